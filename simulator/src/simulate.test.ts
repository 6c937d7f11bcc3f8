import { eventSchema } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { only, profile } from "../test/rig.ts";
import { happenings, listDrills, loadDrill, simulate, summarise } from "./index.ts";
import { Simulation } from "./simulation.ts";

const jsonLines = (options) =>
  [...simulate({ profile, ...options })].map((event) => JSON.stringify(event)).join("\n");

describe("a seed", () => {
  it("reproduces a run byte for byte, and another seed does not", () => {
    const runs = fc.record({
      drill: fc.constantFrom(...listDrills()),
      seed: fc.integer(),
      clean: fc.boolean(),
    });
    fc.assert(
      fc.property(runs, (run) => {
        const words = (text) => text.match(/"text":"[^"]*"/g).join();
        const first = jsonLines(run);
        expect(jsonLines(run)).toBe(first);
        expect(words(jsonLines({ ...run, seed: run.seed + 1 }))).not.toBe(words(first));
      }),
      { seed: 5, numRuns: 15 },
    );
  });

  it("gives the same happenings however time is stepped", () => {
    const run = (stepMs) => {
      const simulation = new Simulation({ profile, drill: loadDrill("double-mayday"), seed: 3 });
      const steps = Array.from({ length: 1_400_000 / stepMs }, (_, step) => (step + 1) * stepMs);
      return JSON.stringify(steps.flatMap((untilMs) => simulation.advanceTo(untilMs)));
    };
    expect(run(70)).toBe(run(1_400_000));
  });

  it("keeps event and incident ids apart across seeds, drills, starts and --clean", () => {
    const runs = [{}, { seed: 2 }, { drill: "collapse" }, { clean: true }, { start: new Date(0) }];
    const events = runs.map((run) => [...simulate({ profile, drill: "double-mayday", ...run })]);
    const ids = events.flat().map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(new Set(events.map(([dispatch]) => dispatch.incident)).size).toBe(runs.length);
  });
});

describe.each(["carroll-2025", "carroll-2023", "carroll-legacy", "generic"])("under %s", (name) => {
  it.each(listDrills())("%s gives valid events in order, and ends with command", (drill) => {
    const settings = { mistakeRate: 0.1 };
    const events = [...simulate({ profile: loadProfile(name), drill, seed: 7, settings })];
    expect(events.filter((event) => !eventSchema.safeParse(event).success)).toEqual([]);
    expect(events.map(({ at }) => at)).toEqual(events.map(({ at }) => at).sort());
    expect(events.filter(({ text }) => /undefined|NaN| {2}/.test(text ?? ""))).toEqual([]);
    expect(events.some(({ text }) => /terminat/i.test(text ?? ""))).toBe(true);
  });
});

describe("a county's traffic", () => {
  it.each([1, 2, 3])("has at least 300 events in every hour with seed %i", (seed) => {
    const hours = [...simulate({ profile, hours: 4, seed, clean: true })].map(({ at }) =>
      at.slice(11, 13),
    );
    const counts = ["14", "15", "16", "17"].map(
      (hour) => hours.filter((each) => each === hour).length,
    );
    expect(Math.min(...counts)).toBeGreaterThanOrEqual(300);
    expect(counts.reduce((a, b) => a + b)).toBe(hours.length);
  });

  it("closes its incidents, so that a day leaves no more open than an hour", () => {
    const simulation = new Simulation({ profile, settings: { emergencyRate: 1 } });
    for (let hour = 1; hour <= 24; hour++) {
      simulation.advanceTo(hour * 3_600_000);
      const agesMs = simulation
        .truth()
        .map(({ dispatchedAtMs }) => simulation.nowMs - dispatchedAtMs);
      expect(agesMs.length).toBeLessThan(30);
      expect(Math.max(...agesMs)).toBeLessThan(3_600_000);
    }
  });

  it("refuses a length that is no length", () => {
    expect(() => [...simulate({ profile, hours: 0 })]).toThrow("hours must be more than 0");
  });
});

it.each(listDrills())("a clean run of %s has no mistakes or emergencies", (drill) => {
  const all = [
    ...happenings({
      profile,
      drill,
      clean: true,
      settings: { mistakeRate: 1, eagerTalkerRate: 1 },
    }),
  ];
  expect(only("planted", all)).toEqual([]);
  expect(only("transmission", all).filter(({ transmission }) => !transmission.whole)).toEqual([]);
});

it("gets a MAYDAY through heavy traffic sooner with preemption than without", () => {
  for (const seed of [1, 2, 3]) {
    const [on, off] = ["ruthless", "off"].map((preemption) =>
      summarise(
        happenings({ profile, drill: "mayday-heavy-traffic", seed, settings: { preemption } }),
      ),
    );
    expect([on.preemptions > 0, off.preemptions]).toEqual([true, 0]);
    expect(on.maydays[0].delayMs).toBeLessThan(off.maydays[0].delayMs);
  }
});
