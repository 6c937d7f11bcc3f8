export const SECOND_MS = 1_000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

/** Clocks change on a quarter of an hour, so one look-up serves that long. */
const STEP_MS = 15 * MINUTE_MS;
const CACHED_STEPS = 10_000;

const zones = new Map<string, { format: Intl.DateTimeFormat; offsets: Map<number, number> }>();

/** How far the zone's clock is ahead of UTC at that instant. */
export function zoneOffsetMs(epochMs: number, timeZone: string): number {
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

export function isTimeZone(name: string): boolean {
  try {
    zoneOffsetMs(0, name);
    return true;
  } catch {
    return false;
  }
}
