import { expect, it } from "vitest";
import { only, profile } from "../../test/rig.ts";
import { parseDrill } from "../drills/parse-drill.ts";
import { happenings } from "../index.ts";
import { MISTAKES } from "./mistakes.ts";

const UNITS = ["E11", "E21", "T3", "E41", "BC101", "M59", "E61", "T7", "E81"];

/** A fire at which nothing goes wrong but what is given. */
function run(incident, settings = {}, seed = 1) {
  const yaml = JSON.stringify({
    title: "Test",
    settings: { mistakeRate: 0, eagerTalkerRate: 0, ...settings },
    incidents: [{ units: UNITS, ...incident }],
  });
  const all = [...happenings({ profile, drill: parseDrill(yaml, "test"), seed })];
  const sent = only("transmission", all).map(({ transmission }) => transmission);
  return {
    sent,
    events: only("event", all).map(({ event }) => event),
    trace: only("control", all).map(({ message }) => message),
    planted: only("planted", all).map(({ planted }) => planted),
    saying: (kind, radio?) =>
      sent
        .filter((each) => !radio || each.radio === radio)
        .flatMap((each) =>
          each.reports
            .filter((report) => report.kind === kind)
            .map((report) => ({ ...each, report })),
        ),
  };
}

it("tries again when bonked, until it gets through", () => {
  const shutOut = { type: "access_list", units: ["E21"], seconds: 100, forSeconds: 200 };
  const { trace, saying } = run({ events: [shutOut] });
  const bonks = trace.filter(({ detail, radio }) => detail === "not_permitted" && radio === "T3-A");
  expect(bonks.length).toBeGreaterThan(3);
  expect(saying("benchmark", "T3-A")[0].startMs).toBeGreaterThan(bonks.at(-1).atMs);
});

it("repeats a MAYDAY that Command does not answer, and stops once it does", () => {
  const { saying } = run({ mistakes: ["mayday.unacknowledged"], events: [{ type: "mayday" }] });
  const calls = saying("mayday", "T3-B");
  const [answer] = saying("mayday_readback", "BC101");
  expect(calls.length).toBeGreaterThan(1);
  expect(calls.at(-1).endMs).toBeLessThanOrEqual(answer.startMs);
  expect(saying("mayday_mention", "ECC")).toHaveLength(1);
});

it("does the ECC's duties in a MAYDAY, and clears it only after a PAR", () => {
  const { saying, events } = run({ events: [{ type: "mayday" }] });
  const alerts = events.filter(({ tone }) => tone === "alert").map(({ talkgroup }) => talkgroup);
  expect(alerts.sort()).toEqual(["A1", "A7"]);
  expect(events.filter(({ alarm }) => alarm === 2)).toHaveLength(1);
  expect(saying("par_complete")[0].endMs).toBeLessThan(
    saying("mayday_cleared", "BC101")[0].startMs,
  );
  expect(
    saying("mayday_cleared", "ECC")
      .flatMap(({ talkgroups }) => talkgroups)
      .sort(),
  ).toEqual(["A1", "A7"]);
});

it("sends a different crew to each of two MAYDAYs", () => {
  const events = [
    { type: "mayday", seconds: 90 },
    { type: "mayday", crew: "attack", seconds: 100 },
  ];
  const rescues = run({ events })
    .saying("rescue_progress")
    .filter(({ report }) => report.stage === "extricated");
  expect(new Set(rescues.map(({ radio }) => radio)).size).toBe(2);
  expect(rescues.map(({ report }) => report.unit).sort()).toEqual(["E11", "T3"]);
});

it("answers a PAR with the true count, and Command declares the MAYDAY", () => {
  const { saying } = run({ events: [{ type: "evacuation", missing: "attack" }] });
  const [entry] = saying("entry", "E11-A");
  const [short, whole] = saying("par", "E11-A");
  expect(short.report).toMatchObject({ personnel: entry.report.personnel - 1, missing: 1 });
  expect(saying("mayday")).toMatchObject([{ radio: "BC101", report: { unit: "E11" } }]);
  expect(whole.report.personnel).toBe(entry.report.personnel);
});

it("stays inside through an evacuation order that it did not hear", () => {
  const { saying } = run({
    events: [
      { type: "dead_spot", crew: "attack", seconds: 30, forSeconds: 60 },
      { type: "evacuation", seconds: 40 },
    ],
  });
  const [missed, repeated] = saying("evacuation", "BC101");
  expect(missed.heardBy).not.toContain("E11-A");
  expect(saying("exit", "T3-A")[0].startMs).toBeLessThan(repeated.startMs);
  expect(saying("exit", "E11-A")[0].startMs).toBeGreaterThan(repeated.endMs);
});

it("calls on talk-around unheard by anyone, until the member checks the selector", () => {
  const { planted, saying } = run({ events: [{ type: "mayday", on: "talk_around" }] });
  expect(saying("mayday", "T3-B").map(({ talkgroups }) => talkgroups[0])).toEqual([
    "A15",
    "A15",
    "A7",
  ]);
  expect(
    planted.filter(({ rule }) => rule === "mayday.declared").map(({ audible }) => audible),
  ).toEqual([false, false, true]);
});

it("holds routine traffic under a spoken restriction", () => {
  const { saying, sent } = run({ events: [{ type: "restriction", seconds: 5, forSeconds: 240 }] });
  const [restricted, lifted] = saying("restriction", "BC101");
  const during = sent.filter(
    ({ startMs, talkgroups }) =>
      talkgroups[0] === "A7" && startMs > restricted.endMs && startMs < lifted.startMs,
  );
  expect(during.filter(({ radio }) => radio !== "ECC")).toEqual([]);
});

it("owns up to an accidental button and resets it, with no MAYDAY", () => {
  const { events, saying } = run({ events: [{ type: "button" }] });
  const radio = events
    .filter(({ type }) => type.startsWith("emergency"))
    .map(({ type, from }) => `${type} ${from}`);
  expect(radio).toEqual(["emergency_button T3-B", "emergency_reset T3-B"]);
  expect(saying("mayday")).toEqual([]);
});

it("keeps the search out from above a basement fire until there is water on it", () => {
  const { saying } = run({ building: { basement: "walk_out" }, fire: { floor: -1 } });
  const water = saying("benchmark").find(({ report }) => report.name === "water_on_fire");
  const [attack, ...others] = saying("entry");
  expect(attack.report).toMatchObject({ floor: -1, side: "C" });
  expect(Math.min(...others.map(({ startMs }) => startMs))).toBeGreaterThan(water.endMs);
});

it.each(MISTAKES)("makes the mistake %s when a drill asks for it", (mistake) => {
  const events = [
    { type: "par" },
    { type: mistake.match(/^(evacuation|priority)/) ? "collapse" : "mayday", seconds: 240 },
  ];
  if (mistake.match(/^(evacuation|priority)/)) Object.assign(events[1], { afterwards: "reenter" });
  const incident =
    mistake === "phrase.transport-incomplete"
      ? { kind: "medical", units: ["M59"] }
      : {
          events,
          building: { basement: "walk_out" },
          fire: { floor: mistake === "entry.above-fire" ? -1 : 1 },
        };
  expect(run({ ...incident, mistakes: [mistake] }).planted.map(({ rule }) => rule)).toContain(
    mistake,
  );
});
