// Whole incidents, from the radio's words to findings, through the built command.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { stateViewSchema } from "@fireground/model";
import { beforeAll, describe, expect, test } from "vitest";
import { runCli } from "../../../fixtures/support/run-cli.ts";

const fixture = (name) => fileURLToPath(new URL(`../../../fixtures/${name}`, import.meta.url));
const eventsOf = (name) =>
  readFileSync(fixture(name), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

function replay(events, ...flags) {
  const input = events.map((event) => JSON.stringify(event)).join("\n");
  const { status, stdout } = runCli(["replay", "-", "--json", ...flags], { input });
  expect(status).toBe(0);
  return stateViewSchema.parse(JSON.parse(stdout));
}

const named = ({ rule, unit }) => (unit ? `${rule} ${unit}` : rule);
const ofSeverity = ({ findings }, ...severities) =>
  findings.filter(({ severity }) => severities.includes(severity));
const alarms = (state) => ofSeverity(state, "emergency", "warning").map(named).sort();

/** An incident's events and state, and ways to tie a finding to the words behind it. */
function incident(name, ...flags) {
  const events = eventsOf(name);
  const said = (words) => events.find(({ text }) => text?.includes(words));
  const played = {
    events,
    said,
    finding: (wanted) => played.state.findings.find((each) => named(each) === wanted),
    /** The time at which some words began, or so many seconds after. */
    at: (words, seconds = 0) =>
      new Date(Date.parse(said(words).at) + Math.round(seconds * 1000)).toISOString(),
    /** The time so many seconds after some words ended. */
    after: (words, seconds) => played.at(words, said(words).durationMs / 1000 + seconds),
    until: (words) => replay(events.slice(0, events.indexOf(said(words)) + 1), ...flags),
  };
  beforeAll(() => {
    played.state = replay(events, ...flags);
  });
  return played;
}

describe("a house fire run by the book", () => {
  const fire = incident("incidents/house-fire.jsonl");

  test("raises no alarm, and no note but that one chief had over five crews", () => {
    expect(ofSeverity(fire.state, "emergency", "warning", "note").map(named)).toEqual([
      "command.span BC102",
    ]);
  });

  test("counts each crew inside at the PAR", () => {
    const { incidents } = fire.until("PAR is complete");
    const inside = incidents[0].units.filter((unit) => unit.inside > 0);

    expect(Object.fromEntries(inside.map((unit) => [unit.id, [unit.inside, unit.floor]]))).toEqual({
      E71: [3, 2],
      TW12: [2, 2],
      E121: [3, 2],
      RS14: [3, 1],
    });
    expect(incidents[0]).toMatchObject({
      talkgroup: "A7",
      personnelInside: 11,
      ric: ["E101"],
      pars: [{ complete: true }],
    });
  });

  test("ends closed, with everyone out and every benchmark heard", () => {
    expect(fire.state.incidents).toMatchObject([
      {
        status: "closed",
        commander: "BC102",
        commandName: "larkspur",
        strategy: "offensive",
        personnelInside: 0,
        staffingRequired: 28,
        staffingResponding: 40,
        occupants: "accounted",
        building: { stories: 2, constructionType: 5, basement: "clear" },
        benchmarks: [
          "working_incident",
          "water_supply",
          "water_on_fire",
          "primary_negative",
          "utilities_controlled",
          "under_control",
          "secondary_negative",
          "fire_out",
        ],
      },
    ]);
  });
});

describe("a firefighter through the floor", () => {
  const fire = incident("incidents/mayday.jsonl");

  test("raises the button, one MAYDAY, Command's late answer and the crew that freelanced", () => {
    expect(alarms(fire.state)).toEqual([
      "button.activated RS6",
      "mayday.declared RS6",
      "mayday.self-deployed TW3",
      "mayday.unacknowledged RS6",
    ]);
  });

  test("holds the MAYDAY until Command clears it, and waits for Command's own answer", () => {
    expect(fire.finding("mayday.declared RS6")).toMatchObject({
      at: fire.at("Mayday, mayday"),
      clearedAt: fire.at("The mayday is cleared"),
      evidence: expect.arrayContaining([fire.said("Mayday, mayday").id]),
    });
    expect(fire.finding("mayday.unacknowledged RS6")).toMatchObject({
      at: fire.after("Mayday, mayday", 10),
      clearedAt: fire.at("I copy your mayday"),
    });
  });

  test("fills the worksheet", () => {
    expect(fire.state.incidents[0].maydays).toMatchObject([
      {
        who: expect.stringContaining("Okafor"),
        where: expect.stringContaining("basement"),
        lastKnown: { floor: 1, personnel: 3 },
        ricDeployedAt: fire.at("deploy to the basement"),
        locatedAt: fire.at("we've located the firefighter"),
        extricatedAt: fire.at("the firefighter is out of the building"),
      },
    ]);
  });

  test("restricts the talkgroup during the rescue, and only against routine traffic", () => {
    const during = fire.until("Cutting now");
    const hushed = fire.state.findings.filter(
      ({ rule }) => rule === "talkgroup.restricted-traffic",
    );

    expect(during.talkgroups.filter(({ restricted }) => restricted).map(({ id }) => id)).toEqual([
      "A7",
    ]);
    expect(during.incidents[0].personnelInside).toBe(17);
    expect(hushed.map(({ unit }) => unit)).toEqual(["E41"]);
    expect(fire.state.talkgroups.filter(({ restricted }) => restricted)).toEqual([]);
  });

  test("keeps the medical call apart", () => {
    expect(fire.state.incidents).toMatchObject([
      { id: "F25-1121", alarm: 2, commander: "BC101", personnelInside: 0 },
      { id: "E25-1122", talkgroup: "A3", units: [{ id: "M129" }] },
    ]);
    expect(fire.state.findings.filter((each) => each.incident === "E25-1122")).toEqual([]);
  });
});

describe("an evacuation with a short PAR", () => {
  const fire = incident("incidents/evacuation.jsonl");

  test("raises the order, the slow crew and the missing member, and declares no MAYDAY", () => {
    expect(alarms(fire.state)).toEqual([
      "evacuation.ordered",
      "evacuation.still-inside E111",
      "evacuation.still-inside E51",
      // "I'm short one", and a crew climbing over fallen shelving on its way out.
      "mayday.possible E111",
      "mayday.possible E51",
      "par.mayday-due E111",
      "par.mismatch E111",
      "priority.traffic T2",
    ]);
  });

  test("gives a crew two minutes to come out", () => {
    expect(fire.finding("evacuation.still-inside E51")).toMatchObject({
      at: fire.at("evacuate the building now", 120),
      clearedAt: fire.at("all three of us"),
    });
  });

  test("counts the missing member inside until his officer has him", () => {
    const [short] = fire.until("I have Brandvold").incidents;

    expect(short.personnelInside).toBe(1);
    expect(short.units.filter(({ unaccounted }) => unaccounted > 0)).toMatchObject([
      { id: "E111" },
    ]);
    expect(fire.finding("par.mayday-due E111").clearedAt).toBe(fire.at("I've got him"));
  });

  test("ends defensive, with everyone out", () => {
    expect(fire.state.incidents).toMatchObject([
      { strategy: "defensive", hydrant: false, staffingRequired: 37, personnelInside: 0 },
    ]);
  });
});

describe.each(["house-fire", "mayday", "evacuation"])("%s", (name) => {
  const fire = incident(`incidents/${name}.jsonl`);

  test("leaves the dispatcher no duty that was heard done", () => {
    const ended = fire.events.findLast(({ text }) => text?.includes("final report"));
    const waiting = ofSeverity(fire.state, "prompt").filter(
      ({ clearedAt }) => clearedAt === null || Date.parse(clearedAt) >= Date.parse(ended.at),
    );

    expect(waiting.map(({ message }) => message)).toEqual([]);
  });

  test("raises the same alarms with no capitals or punctuation", () => {
    const rough = fire.events.map((event) => ({
      ...event,
      text: event.text?.toLowerCase().replace(/[,.?]/g, ""),
    }));

    expect(alarms(replay(rough))).toEqual(alarms(fire.state));
  });
});

describe("another department's profile", () => {
  const own = incident(
    "profiles/port-alder.jsonl",
    "--profile",
    fixture("profiles/port-alder.yaml"),
  );
  const generic = incident("profiles/port-alder.jsonl", "--profile", "generic");
  const rules = ({ state }) => state.findings.map(({ rule }) => rule);

  test("changes the talkgroups", () => {
    const [fire] = own.state.incidents;

    expect(fire.talkgroup).toBe("BLUE");
    expect(own.finding("mayday.declared W4")).toMatchObject({
      talkgroup: "BLUE",
      incident: fire.id,
    });
    expect(generic.state.talkgroups.map(({ id }) => id)).toContain("20120");
  });

  test("changes the call signs, radio ids and staffing", () => {
    const [fire] = own.state.incidents;

    expect(fire.units.map(({ id }) => id).sort()).toEqual(["AER2", "D1", "FB1", "W4", "W7"]);
    expect(fire).toMatchObject({ commander: "D1", staffingRequired: 14, staffingResponding: 14 });
    expect(own.state.incidents[0].maydays[0].radio).toBe("W4-B");
    expect(generic.state.incidents[0].commander).not.toBe("D1");
  });

  test("changes the phrases heard and the words to say", () => {
    expect(own.finding("evacuation.ordered").at).toBe(own.at("pipe ashore"));
    expect(own.finding("evacuation.tone-due").say).toBe("Harbor to all hands, pipe ashore.");
    expect(own.state.incidents[0].benchmarks).toEqual(["under_control"]);
    expect(rules(generic)).not.toContain("evacuation.ordered");
    expect(generic.state.incidents[0].benchmarks).toEqual([]);
  });

  test("changes the timers", () => {
    expect(own.finding("mayday.unacknowledged W4").at).toBe(own.after("Mayday, mayday", 5));
    expect(own.finding("evacuation.still-inside W4").at).toBe(own.at("pipe ashore", 45));
    expect(Date.parse(own.finding("idr.due").at) - Date.parse(own.events[0].at)).toBe(420_000);
  });

  test("changes a severity, and switches rules on and off", () => {
    expect(own.finding("entry.solo AER2")).toMatchObject({
      severity: "emergency",
      clause: "SOG 12.3",
    });
    expect(own.finding("phrase.order W7").at).toBe(own.at("Wagon 7 to Harbor"));
    for (const rule of ["mayday.dispatcher-due", "mayday.next-alarm-due"]) {
      expect(rules(generic)).toContain(rule);
      expect(rules(own)).not.toContain(rule);
    }
  });
});
