// Wall-clock time in a named zone. A "wall" time is what `Date.UTC` gives for the clock's reading.
import { DAY_MS, MINUTE_MS, zoneOffsetMs } from "@fireground/model";

/** A line may be this far out of order without being taken for the repeated hour. */
const DISORDER_MS = 5 * MINUTE_MS;

export function epochToWallMs(epochMs: number, timeZone: string): number {
  return epochMs + zoneOffsetMs(epochMs, timeZone);
}

/** When the clock showed this, earliest first: twice as clocks go back, never as they go forward. */
export function instantsOf(wallMs: number, timeZone: string): number[] {
  const offsets = new Set([-DAY_MS, DAY_MS].map((away) => zoneOffsetMs(wallMs + away, timeZone)));
  return [...offsets]
    .map((offset) => wallMs - offset)
    .filter((epochMs) => epochToWallMs(epochMs, timeZone) === wallMs);
}

/**
 * In the repeated hour, gives the first instant that keeps the order after `previousMs`. In the
 * skipped hour, takes the clock as not yet put forward.
 */
export function wallToEpochMs(wallMs: number, timeZone: string, previousMs = -Infinity): number {
  const instants = instantsOf(wallMs, timeZone);
  return (
    instants.find((epochMs) => epochMs >= previousMs - DISORDER_MS) ??
    instants.at(-1) ??
    wallMs - zoneOffsetMs(wallMs - DAY_MS, timeZone)
  );
}
