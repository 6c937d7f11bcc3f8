// How long a seek takes within a four-hour incident, beside playing from the start to that time.
import { replay } from "@fireground/engine";
import type { FiregroundEvent } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { simulate } from "@fireground/simulator";
import { createPlayback } from "../src/index.ts";

const LENGTH_MS = 4 * 3_600_000;
const TARGET_MS = 100;
const SEEKS = 300;
const profile = loadProfile("carroll-2025");

/** The busiest drill's fireground traffic, said over and over and never ending the incident. */
function longIncident(): FiregroundEvent[] {
  const drill = [...simulate({ profile, drill: "mayday-heavy-traffic", seed: 1 })];
  const timeOf = (event?: FiregroundEvent): number => Date.parse(event?.at ?? "");
  const startMs = timeOf(drill[0]);
  const round = drill.slice(0, Math.floor(drill.length * 0.85));
  const roundMs = timeOf(round.at(-1)) - startMs + 10_000;
  return Array.from({ length: Math.ceil(LENGTH_MS / roundMs) }, (_, number) =>
    round.map((event) => {
      const at = new Date(timeOf(event) + number * roundMs).toISOString();
      return { ...event, at, id: `${event.id}-${number}` };
    }),
  )
    .flat()
    .filter((event) => timeOf(event) - startMs <= LENGTH_MS);
}

/** CPU time counts the collector's and compiler's threads too, but not a wait for a busy machine. */
async function timed<Result>(
  work: () => Result | Promise<Result>,
): Promise<{ wallMs: number; cpuMs: number; result: Result }> {
  const [startMs, usage] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(usage);
  return { wallMs: performance.now() - startMs, cpuMs: (user + system) / 1000, result };
}

function summary(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): string =>
    `${sorted[Math.floor((sorted.length - 1) * share)]?.toFixed(1)} ms`;
  return `median ${at(0.5)}, 99th percentile ${at(0.99)}, worst ${at(1)}`;
}

const events = longIncident();
const opening = await timed(() => createPlayback(events, profile));
const playback = opening.result;
const [incident, ...others] = playback.run.incidents;
if (!incident || others.length > 0) throw new Error("the traffic is not one incident");

// The golden ratio scatters the moments, so that no seek is a short step from the last.
const moments = Array.from(
  { length: SEEKS },
  (_, index) =>
    Date.parse(incident.view.openedAt) + Math.floor(((index * 0.618_034) % 1) * LENGTH_MS),
);
const seeks = [];
for (const timeMs of moments) seeks.push(await timed(() => playback.at(timeMs)));
const plays = [];
for (const timeMs of moments.slice(1, 11)) {
  const earlier = events.filter(({ at }) => Date.parse(at) <= timeMs);
  plays.push(await timed(() => replay(earlier, profile)));
}

console.log(`four-hour incident: ${events.length} events, ${incident.findings.length} findings`);
for (const [name, key] of [
  ["wall clock", "wallMs"],
  ["CPU time", "cpuMs"],
] as const) {
  console.log(name);
  console.log(`  open it:                       ${opening[key].toFixed(0)} ms`);
  console.log(
    `  seek (target ${TARGET_MS} ms):          ${summary(seeks.map((seek) => seek[key]))}`,
  );
  console.log(`  baseline, play from the start: ${summary(plays.map((play) => play[key]))}`);
}
