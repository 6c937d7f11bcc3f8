import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { only, profile } from "../../test/rig.ts";
import { SEAT_ROLES } from "../happenings.ts";
import { loadDrill } from "../index.ts";
import { Simulation } from "../simulation.ts";

const LONGEST_MS = 3 * 3_600_000;

/** A drill with people in some seats, who do each cue as it comes while `obeying` is set. */
function drillWith(seats, name = "clean-house-fire", seed = 1) {
  const settings = { mistakeRate: 0, eagerTalkerRate: 0 };
  const simulation = new Simulation({ profile, drill: loadDrill(name), seats, seed, settings });
  const all = [];
  function obey(seat) {
    const [cue] = seat.cues();
    if (!cue || seat.radio().ptt !== "idle") return;
    if (cue.action === "select") seat.select(cue.talkgroup);
    if (cue.action === "button") seat.pressButton();
    if (cue.action === "alarm") seat.sendAlarm(cue.alarm);
    if (cue.action !== "say" && cue.action !== "tone") return;
    const isFree = (id) =>
      !simulation
        .site()
        .channels.some(({ state, call }) => state === "talking" && call.talkgroups.includes(id));
    const spoken = only("transmission", all.slice(-200)).map(({ transmission }) => transmission);
    const isDone = (id) =>
      spoken.some(
        (sent) =>
          sent.text === cue.text && sent.startMs >= cue.openedAtMs && sent.reach.includes(id),
      );
    const talkgroup = cue.talkgroups.find((id) => !isDone(id));
    if (!talkgroup || !isFree(talkgroup)) return;
    if (cue.action === "tone") return seat.sound(cue.tone, cue.talkgroups);
    seat.select(talkgroup);
    seat.transmit({ text: cue.text, ...cue.message });
  }
  return {
    simulation,
    sent: () => only("transmission", all).map(({ transmission }) => transmission),
    cues: (status) =>
      only("cue", all)
        .map(({ cue }) => cue)
        .filter((cue) => cue.status === status),
    indications: (role) =>
      only("indication", all)
        .filter(({ seat }) => seat === role)
        .map(({ indication }) => indication.tone),
    wait: (durationMs) => all.push(...simulation.advanceTo(simulation.nowMs + durationMs)),
    obeyUntil(done = () => simulation.finished) {
      while (!done() && simulation.nowMs < LONGEST_MS) {
        for (const role of seats) obey(simulation.seat(role));
        all.push(...simulation.advanceTo(simulation.nowMs + 500));
      }
    },
  };
}

const crewsInside = (simulation) => simulation.truth()[0].crews.filter(({ inside }) => inside);
const hasCommand =
  ({ simulation }) =>
  () =>
    simulation.truth()[0].commander.startsWith("BC") && crewsInside(simulation).length >= 2;

describe.each(SEAT_ROLES)("the %s seat", (role) => {
  it.each(["double-mayday", "evacuation-missing-member"])("can meet every cue of %s", (name) => {
    const drill = drillWith([role], name);
    drill.obeyUntil();
    expect(drill.cues("missed")).toEqual([]);
    expect(drill.cues("met").length).toBeGreaterThan(5);
    expect(drill.simulation.nowMs).toBeLessThan(3_600_000);
  });

  it("says nothing for a silent person, and the drill still ends", () => {
    const drill = drillWith([role], "mayday-heavy-traffic");
    const { name } = drill.simulation.seat(role).radio();
    drill.wait(LONGEST_MS);
    expect(drill.sent().filter(({ radio }) => radio === name)).toEqual([]);
    expect(drill.cues("missed").length).toBeGreaterThan(3);
    expect(drill.simulation.finished).toBe(true);
  });
});

describe("crews answer a person", () => {
  function commanderSays(utterance) {
    const drill = drillWith(["commander"]);
    drill.obeyUntil(hasCommand(drill));
    const [{ unit, personnel, inside }] = crewsInside(drill.simulation);
    const seat = drill.simulation.seat("commander");
    const isOut = () => drill.sent().some(({ text }) => text === utterance.text);
    while (!isOut()) {
      seat.transmit({ to: unit, ...utterance });
      drill.wait(500);
    }
    const before = drill.sent().length;
    drill.wait(20_000);
    const reply = drill
      .sent()
      .slice(before)
      .find(({ radio }) => radio === `${unit}-A`);
    return { reply, personnel, floor: inside.floor };
  }

  it("with a true CAN report when asked for one", () => {
    const { reply, personnel, floor } = commanderSays({
      text: "how is it going in there",
      reports: [{ kind: "can_request" }],
    });
    expect(reply.reports).toMatchObject([{ kind: "can", personnel, floor }]);
  });

  it('with "go ahead" when only called', () => {
    expect(commanderSays({ text: "Command to Engine 91", reports: [] }).reply.text).toMatch(
      /go ahead/,
    );
  });

  it('with "say again" when the words meant nothing', () => {
    const { reply } = commanderSays({
      text: "Command to the engine, do the thing with the stuff",
      reports: [],
    });
    expect(reply.reports).toEqual([{ kind: "say_again" }]);
  });
});

it("takes a roll called in any order, and cues no MAYDAY for a crew that was not called", () => {
  const drill = drillWith(["commander"]);
  const seat = drill.simulation.seat("commander");
  const isCall = (cue) =>
    cue.message?.reports[0]?.kind === "par_request" && cue.message.reports[0].units;
  drill.obeyUntil(() => seat.cues().some(isCall));
  const first = seat.cues().find(isCall).message.to;
  const { unit } = crewsInside(drill.simulation).find((crew) => crew.unit !== first);
  seat.transmit({ text: "your PAR", to: unit, reports: [{ kind: "par_request" }] });
  drill.wait(300_000);
  expect(
    drill
      .cues("missed")
      .filter(isCall)
      .map(({ message }) => message.to),
  ).toContain(first);
  expect(
    drill
      .cues("open")
      .filter(isCall)
      .map(({ message }) => message.to),
  ).not.toContain(unit);
  expect(drill.cues("open").filter(({ text }) => /mayday/i.test(text ?? ""))).toEqual([]);
});

it("repeats an ignored MAYDAY while the member's air runs down", () => {
  const drill = drillWith(["commander"]);
  drill.obeyUntil(hasCommand(drill));
  drill.simulation.inject({ type: "mayday" });
  drill.wait(5000);
  const [{ airPsi, radio }] = drill.simulation.truth()[0].distress;
  drill.wait(120_000);
  expect(drill.sent().filter((sent) => sent.radio === radio).length).toBeGreaterThan(3);
  expect(drill.simulation.truth()[0].distress[0].airPsi).toBeLessThan(airPsi - 200);
});

it("lets one person's button cut off another's words", () => {
  const drill = drillWith(["commander", "interior_crew"]);
  const [commander, crew] = ["commander", "interior_crew"].map((role) =>
    drill.simulation.seat(role),
  );
  for (const seat of [commander, crew]) seat.select("A7");
  commander.key();
  drill.wait(3000);
  crew.pressButton();
  crew.transmit({ text: "Mayday mayday mayday", reports: [{ kind: "mayday" }] });
  drill.wait(3000);
  commander.unkey({ text: "one two three four five six", reports: [{ kind: "can_request" }] });
  drill.wait(1);
  expect(drill.indications("commander")).toEqual(["permit", "cut"]);
  expect(drill.sent().at(-1)).toMatchObject({
    text: "one two three",
    cutOff: "preempted",
    reports: [],
  });
});

it("refuses a seat, a control or an injection that does not fit", () => {
  expect(() => drillWith(["interior_crew"], "vehicle-rescue")).toThrow(
    "vehicle-rescue has no interior_crew seat",
  );
  const { simulation } = drillWith(["commander"], "vehicle-rescue");
  expect(() => simulation.seat("commander").sound("alert")).toThrow("only the dispatcher");
  expect(() => simulation.seat("commander").select("Z9")).toThrow("no talkgroup Z9");
  expect(() => simulation.inject({ type: "collapse" })).toThrow("only a structure_fire");
});

it("survives whatever people and an instructor do, and repeats it exactly", () => {
  const kinds = [
    "mayday",
    "evacuation",
    "entry",
    "exit",
    "order",
    "par_request",
    "can_request",
    "withdrawal",
    "say_again",
    "all_clear",
    "command_transferred",
    "restriction",
    "mayday_cleared",
    "priority_traffic",
    "tone_request",
    "command_terminated",
  ];
  const injections = [
    "mayday",
    "collapse",
    "dead_spot",
    "full_system",
    "failsoft",
    "button",
    "channel_loss",
    "withdrawal",
  ];
  const step = fc.record({
    role: fc.constantFrom(...SEAT_ROLES),
    act: fc.constantFrom(
      "transmit",
      "transmit",
      "transmit",
      "key",
      "unkey",
      "select",
      "button",
      "inject",
    ),
    kind: fc.constantFrom(...kinds),
    pick: fc.nat(100),
    gapMs: fc.constantFrom(0, 200, 3000, 30_000),
  });
  function play(steps) {
    const { simulation, wait, sent } = drillWith(SEAT_ROLES);
    for (const { role, act, kind, pick, gapMs } of steps) {
      const seat = simulation.seat(role);
      const [{ crews, closed }] = simulation.truth();
      const to = ["Command", "ECC", "All", ...crews.map(({ unit }) => unit)][pick % 9];
      const utterance = { text: `some words about ${kind}`, to, reports: [{ kind }] };
      if (act === "transmit" || act === "unkey") seat[act](utterance);
      if (act === "key") seat.key();
      if (act === "select") seat.select(["A7", "A7", "A7", "A1", "A15"][pick % 5]);
      if (act === "button" && role !== "dispatcher")
        seat[pick % 2 ? "pressButton" : "resetButton"]();
      if (act === "inject" && !closed)
        simulation.inject({ type: injections[pick % injections.length] });
      wait(gapMs);
    }
    wait(LONGEST_MS);
    expect(simulation.finished).toBe(true);
    return JSON.stringify(sent());
  }
  fc.assert(
    fc.property(fc.array(step, { minLength: 100, maxLength: 200 }), (steps) => {
      expect(play(steps)).toBe(play(steps));
    }),
    { seed: 5, numRuns: 10, endOnFailure: true },
  );
});
