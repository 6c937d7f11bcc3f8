// Wall-clock time in a named zone. A "wall" time is what `Date.UTC` gives for the clock's reading.

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

/** Clocks change on a quarter of an hour, so one look-up serves that long. */
const STEP_MS = 15 * MINUTE_MS;
const CACHED_STEPS = 10_000;
/** A line may be this far out of order without being taken for the repeated hour. */
const DISORDER_MS = 5 * MINUTE_MS;

const zones = new Map<string, { format: Intl.DateTimeFormat; offsets: Map<number, number> }>();

function offsetMs(epochMs: number, timeZone: string): number {
  let zone = zones.get(timeZone);
  if (!zone) {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    zone = { format, offsets: new Map() };
    zones.set(timeZone, zone);
  }
  const step = Math.floor(epochMs / STEP_MS);
  let offset = zone.offsets.get(step);
  if (offset === undefined) {
    const [, sign, hours = 0, minutes = 0] =
      /GMT([+-])(\d+):(\d+)/.exec(zone.format.format(step * STEP_MS)) ?? [];
    offset = (sign === "-" ? -1 : 1) * (Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS);
    if (zone.offsets.size >= CACHED_STEPS) zone.offsets.clear();
    zone.offsets.set(step, offset);
  }
  return offset;
}

export function epochToWallMs(epochMs: number, timeZone: string): number {
  return epochMs + offsetMs(epochMs, timeZone);
}

/** When the clock showed this, earliest first: twice as clocks go back, never as they go forward. */
export function instantsOf(wallMs: number, timeZone: string): number[] {
  const offsets = new Set([-DAY_MS, DAY_MS].map((away) => offsetMs(wallMs + away, timeZone)));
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
    wallMs - offsetMs(wallMs - DAY_MS, timeZone)
  );
}

export function isTimeZone(name: string): boolean {
  try {
    offsetMs(0, name);
    return true;
  } catch {
    return false;
  }
}
