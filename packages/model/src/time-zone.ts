// Clocks in a named zone. A "wall" time is what `Date.UTC` gives for the clock's reading.
import { DateTime, IANAZone } from "luxon";
import { DAY_MS, MINUTE_MS } from "./time.ts";

/** Clocks change on a quarter of an hour, so one look-up serves that long. */
const STEP_MS = 15 * MINUTE_MS;
const CACHED_STEPS = 10_000;
/** A line may be this far out of order without being taken for the repeated hour. */
const DISORDER_MS = 5 * MINUTE_MS;

/** Luxon asks Intl for each offset, which more than halves the speed of a CSV in `read.bench.ts`. */
class CachedZone extends IANAZone {
  readonly #offsets = new Map<number, number>();

  override offset(epochMs: number): number {
    const step = Math.floor(epochMs / STEP_MS);
    if (this.#offsets.size >= CACHED_STEPS) this.#offsets.clear();
    const minutes = this.#offsets.get(step) ?? super.offset(step * STEP_MS);
    this.#offsets.set(step, minutes);
    return minutes;
  }
}

const zones = new Map<string, CachedZone>();

function zoneNamed(name: string): CachedZone {
  const zone = zones.get(name) ?? new CachedZone(name);
  if (!zone.isValid) throw new RangeError(`${name} is not a time zone`);
  zones.set(name, zone);
  return zone;
}

function clockShowing(wallMs: number, timeZone: string): DateTime {
  const wall = DateTime.fromMillis(wallMs, { zone: "utc" });
  return wall.setZone(zoneNamed(timeZone), { keepLocalTime: true });
}

export function isTimeZone(name: string): boolean {
  return IANAZone.isValidZone(name);
}

export function epochToWallMs(epochMs: number, timeZone: string): number {
  return epochMs + Math.round(zoneNamed(timeZone).offset(epochMs) * MINUTE_MS);
}

/** When the clock showed this, earliest first: twice as clocks go back, never as they go forward. */
export function instantsOf(wallMs: number, timeZone: string): number[] {
  return clockShowing(wallMs, timeZone)
    .getPossibleOffsets()
    .map((time) => time.toMillis())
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
    clockShowing(wallMs, timeZone).toMillis()
  );
}

/** The instant at which a day, given as "2025-11-21", begins in the zone. */
export function startOfDayMs(day: string, timeZone: string, daysLater = 0): number {
  return wallToEpochMs(Date.parse(day) + daysLater * DAY_MS, timeZone);
}
