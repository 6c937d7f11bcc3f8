// Text to findings, per event, beside one transition of a bare XState actor with ten regions;
// then the same with ten times the events, and with ten times the open incidents.
import type * as Engine from "@fireground/engine";
import type { FiregroundEvent } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { createActor, createMachine } from "xstate";
import { simulate } from "../src/index.ts";

// The built library, as shipped: running from source wraps every closure to keep its name.
const built = new URL("../../dist/lib/library.js", import.meta.url);
const { createEngine }: typeof Engine = await import(built.href);

const PASSES = 3;
const [FEW_FIRES, MANY_FIRES] = [6, 60];
const START = new Date("2026-01-05T00:00:00Z");
const profile = loadProfile("carroll-2025");

/**
 * CPU time of all threads, garbage collection included. No collection is forced between runs: that
 * throws compiled code away, and the next run would time the compiler.
 */
function cpuMicroseconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** Each event moves one region of ten from one state to another, and does nothing else. */
function bareTransition(): number {
  const names = Array.from({ length: 10 }, (_, index) => `flip${index}`);
  const region = (name: string) => ({
    initial: "off",
    states: { off: { on: { [name]: "on" } }, on: { on: { [name]: "off" } } },
  });
  const states = Object.fromEntries(names.map((name) => [name, region(name)]));
  const actor = createActor(createMachine({ type: "parallel", states })).start();
  const events = Array.from({ length: 20_000 }, (_, index) => ({ type: `flip${index % 10}` }));
  return (
    cpuMicroseconds(() => {
      for (const event of events) actor.send(event);
    }) / events.length
  );
}

function perEvent(events: FiregroundEvent[], engine = createEngine(profile)): number {
  const applyAll = (): void => {
    for (const event of events) engine.apply(event);
  };
  return cpuMicroseconds(applyAll) / events.length;
}

const tenth = (events: FiregroundEvent[], index: number): FiregroundEvent[] =>
  events.slice((events.length * index) / 10, (events.length * (index + 1)) / 10);

/** `count` house fires at once, as a region's CAD would send them: each names its own incident and talkgroup. */
function concurrentFires(count: number, firstSeed: number): FiregroundEvent[] {
  const fires = Array.from({ length: count }, (_, index) =>
    [
      ...simulate({
        profile,
        drill: "clean-house-fire",
        seed: firstSeed + index,
        clean: true,
        start: START,
      }),
    ].map((event) => {
      const own = "talkgroup" in event && event.talkgroup === "A7";
      const text = JSON.stringify({
        ...event,
        incident: `fire-${firstSeed + index}`,
        ...(own || event.type === "dispatch" ? { talkgroup: `TAC${index}` } : {}),
      });
      return JSON.parse(text) as FiregroundEvent;
    }),
  );
  return fires.flat().sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}

const day = [...simulate({ profile, hours: 24, seed: 1, start: START })];
const tenDays = [...simulate({ profile, hours: 240, seed: 1, start: START })];
const fewFires = Array.from({ length: 10 }, (_, batch) =>
  concurrentFires(FEW_FIRES, batch * FEW_FIRES),
);
const manyFires = concurrentFires(MANY_FIRES, 0);

const NOTHING = { bare: 0, day: 0, tenDays: 0, few: 0, many: 0 };
type Measure = keyof typeof NOTHING;

/** A machine's speed drifts, so the long runs go a tenth at a time, in turn with their baselines. */
function pass(): Record<Measure, number> {
  const means = { ...NOTHING };
  const [longRun, busyRun] = [createEngine(profile), createEngine(profile)];
  for (const [index, fires] of fewFires.entries()) {
    means.few += perEvent(fires) / 10;
    means.many += perEvent(tenth(manyFires, index), busyRun) / 10;
    means.bare += bareTransition() / 10;
    means.day += perEvent(day) / 10;
    means.tenDays += perEvent(tenth(tenDays, index), longRun) / 10;
  }
  return means;
}

// These only warm the compiler.
perEvent(day);
perEvent(manyFires);
const passes = Array.from({ length: PASSES }, pass);
const median = (name: Measure): number =>
  passes.map((means) => means[name]).sort((a, b) => a - b)[PASSES >> 1] ?? Number.NaN;

function row(work: string, name: Measure, baseline: Measure, limit?: number): object {
  const ratio = median(name) / median(baseline);
  if (limit !== undefined && !(ratio <= limit)) process.exitCode = 1;
  const round = (value: number): number => Number(value.toFixed(2));
  return {
    work,
    "µs per event": round(median(name)),
    "baseline µs": round(median(baseline)),
    ratio: round(ratio),
    limit: limit ?? "none",
  };
}

console.table([
  row(`A county day (${day.length} events) against a bare transition`, "day", "bare", 6),
  row(`Ten days (${tenDays.length} events) against one`, "tenDays", "day", 1.2),
  row(`${MANY_FIRES} fires at once against ${FEW_FIRES}`, "many", "few", 1.2),
  row("House fires alone against a bare transition", "few", "bare"),
]);
