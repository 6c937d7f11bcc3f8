import { reportSchema, stateViewSchema } from "@fireground/model";
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  CLEARED,
  ENGINE_OUT,
  EVACUATE,
  fullPar,
  mayday,
  TRUCK_OUT,
  working,
} from "../test/house-fire.ts";
import { carroll, eventsOf } from "../test/script.ts";
import { createEngine, replay } from "./index.ts";

const SETTINGS = { seed: 20260314, numRuns: 60 };

const party = fc.constantFrom(
  "E21-A",
  "E21-B",
  "T5-A",
  "E53",
  "BC102",
  "ECC",
  "Command",
  "RIC",
  "__proto__",
  undefined,
);
const unit = fc.constantFrom("E21", "T5", "E53", "constructor", undefined);
const talkgroup = fc.constantFrom("A7", "A7", "A8", "A1", "A15", "B7", "toString");

const report = fc.record({
  kind: fc.constantFrom(...reportSchema.options.map((option) => option.shape.kind.value)),
  unit,
  personnel: fc.option(fc.nat(6), { nil: undefined }),
  missing: fc.option(fc.nat(6), { nil: undefined }),
  floor: fc.option(fc.integer({ min: -1, max: 2 }), { nil: undefined }),
  inside: fc.option(fc.boolean(), { nil: undefined }),
  stage: fc.constantFrom("deployed", "extricated"),
  action: fc.constantFrom("restrict", "lift"),
});

const knownLine = fc.constantFrom(
  ...[working, mayday, CLEARED, EVACUATE, ENGINE_OUT, TRUCK_OUT, fullPar].flat(
    Number.POSITIVE_INFINITY,
  ),
);

const line = fc.oneof(
  knownLine,
  knownLine,
  fc.record({
    type: fc.constant("voice"),
    talkgroup,
    from: party,
    to: party,
    reports: fc.array(report, { maxLength: 3 }),
  }),
  fc.record({
    type: fc.constantFrom("emergency_button", "emergency_reset"),
    talkgroup,
    from: party,
  }),
  fc.record({
    type: fc.constant("mdt"),
    from: fc.constantFrom("E21", "T5"),
    status: fc.constantFrom("E", "A", "AOR", "??"),
  }),
  fc.record({
    type: fc.constant("correction"),
    target: fc.nat(40).map((n) => `line-${n}`),
    from: party,
    text: fc.constantFrom("Say again.", undefined),
  }),
  fc.constantFrom(5, 200, 8000),
);

/** Any traffic, in any order of delivery. */
const log = fc
  .tuple(fc.constantFrom([], working), fc.array(line, { maxLength: 50, size: "max" }))
  .map((lines) => eventsOf(lines))
  .chain((events) =>
    fc.oneof(fc.constant(events), fc.shuffledSubarray(events, { minLength: events.length })),
  );

const holds = (...property) => fc.assert(fc.property(...property), SETTINGS);

it("runs through any events in any order, and never counts fewer than nobody inside", () => {
  holds(log, (events) => {
    const engine = createEngine(carroll);
    for (const event of events) {
      const step = engine.apply(event);
      expect(step.faults).toEqual([]);
      const counts = step.incidents.flatMap((id) =>
        engine.incident(id).units.map(({ inside }) => inside),
      );
      expect(Math.min(0, ...counts)).toBe(0);
    }
    stateViewSchema.parse(engine.state());
  });
});

it("gives the same output for the same log, and for the log as it was stored", () => {
  holds(log, (events) => {
    const engine = createEngine(carroll);
    const stored = events.map((event) => JSON.parse(JSON.stringify(engine.apply(event).event)));
    const first = JSON.stringify(replay(events, carroll));
    expect(JSON.stringify(replay(events, carroll))).toBe(first);
    expect(replay(stored, carroll)).toEqual(JSON.parse(first));
  });
});

it("is not changed by a duplicate id", () => {
  holds(log, fc.nat(), (events, pick) => {
    fc.pre(events.length > 0);
    const again = { ...events[pick % events.length], at: "2026-03-15T00:00:00Z" };
    expect(replay([...events, again], carroll)).toEqual(replay(events, carroll));
  });
});

it("carries on from a snapshot as if it had never stopped", () => {
  holds(log, fc.nat(), (events, pick) => {
    const cut = pick % (events.length + 1);
    const running = createEngine(carroll);
    for (const event of events.slice(0, cut)) running.apply(event);
    const restored = createEngine(carroll, {
      snapshot: JSON.parse(JSON.stringify(running.snapshot())),
    });
    for (const event of events.slice(cut))
      expect(restored.apply(event)).toEqual(running.apply(event));
    expect(restored.state()).toEqual(running.state());
  });
});

it("leaves a snapshot as it was, whatever comes after", () => {
  holds(log, fc.nat(), (events, pick) => {
    const cut = pick % (events.length + 1);
    const engine = createEngine(carroll);
    for (const event of events.slice(0, cut)) engine.apply(event);
    const snapshot = engine.snapshot();
    const taken = JSON.stringify(snapshot);
    for (const event of events.slice(cut)) engine.apply(event);
    expect(JSON.stringify(snapshot)).toBe(taken);
  });
});

it("ends no MAYDAY without Command's clearance", () => {
  const clears = (each) =>
    each === CLEARED || each.reports?.some(({ kind }) => kind === "mayday_cleared");
  const notCommand = fc
    .constantFrom("T5-A", "E53", "ECC", "?")
    .map((from) => `${from}: The mayday is cleared.`);
  const traffic = fc.array(
    fc.oneof(
      line.filter((each) => !clears(each)),
      knownLine.filter((each) => !clears(each)),
    ),
    { maxLength: 50, size: "max" },
  );
  holds(fc.array(notCommand, { maxLength: 3 }), traffic, (impostors, lines) => {
    const events = eventsOf(mayday, impostors, lines);
    // Correcting who gave a clearance can make it Command's.
    const { findings } = replay(
      events.filter(({ type, from }) => type !== "correction" || !from),
      carroll,
    );
    expect(
      findings.some(({ rule, clearedAt }) => rule === "mayday.declared" && clearedAt === null),
    ).toBe(true);
  });
});
