import type { FiregroundEvent } from "@fireground/model";
import type { Drill } from "./drills/schema.ts";
import type { Happening } from "./happenings.ts";
import { loadDrill } from "./load-drill.ts";
import { Simulation, type SimulationOptions } from "./simulation.ts";

const STEP_MS = 10_000;
const MAX_HOURS = 87_600;

/** One drill, by name, path or value; or some hours of a county's traffic. */
export type RunOptions = Omit<SimulationOptions, "drill" | "seats"> &
  ({ drill: string | Drill; hours?: undefined } | { hours: number; drill?: undefined });

/** A whole run, lazily. Events come sorted by their time; other happenings come as they happen. */
export function* happenings(options: RunOptions): Generator<Happening> {
  const { hours } = options;
  if (hours !== undefined && !(hours > 0 && hours <= MAX_HOURS)) {
    throw new Error(`hours must be more than 0 and at most ${MAX_HOURS}`);
  }
  const drill = typeof options.drill === "string" ? loadDrill(options.drill) : options.drill;
  const simulation = new Simulation({ ...options, drill });
  const endMs = hours === undefined ? Number.POSITIVE_INFINITY : Math.ceil(hours * 3_600_000);
  let held: Extract<Happening, { type: "event" }>[] = [];
  while (!simulation.finished && simulation.nowMs < endMs) {
    for (const happening of simulation.advanceTo(Math.min(endMs, simulation.nowMs + STEP_MS))) {
      if (happening.type === "event") held.push(happening);
      else yield happening;
    }
    const { settledMs } = simulation;
    held.sort((a, b) => a.atMs - b.atMs);
    yield* held.filter(({ atMs }) => atMs < settledMs);
    held = held.filter(({ atMs }) => atMs >= settledMs);
  }
  yield* held;
}

/** What the ECC could hear of a run, as ordinary events in order of time. Memory stays flat. */
export function* simulate(options: RunOptions): Generator<FiregroundEvent> {
  for (const happening of happenings(options))
    if (happening.type === "event") yield happening.event;
}
