import { wallToEpochMs } from "@fireground/model";
import { isBelievableTime } from "./fields.ts";

/** Live, a time this far before now serves as `previousMs`: it picks the nearer reading. */
export const REPEATED_HOUR_MARGIN_MS = 30 * 60_000;

const WRITTEN = /^(\d{4})[:/-]?(\d\d)[:/-]?(\d\d)[:_ T](\d\d):?(\d\d):?(\d\d)(?:\.(\d{3}))?$/;

/**
 * SDRTrunk writes local times with no zone, year first. `previousMs` settles which is meant in the
 * hour that is repeated when the clocks go back.
 */
export function sdrtrunkTime(
  written: string,
  timezone: string,
  previousMs?: number,
): number | undefined {
  const [, year, month, day, hour, minute, second, ms = "000"] = WRITTEN.exec(written) ?? [];
  const iso = `${year}-${month}-${day}T${hour}:${minute}:${second}.${ms}Z`;
  const wallMs = Date.parse(iso);
  // The round trip refuses 30 February, which Date would roll into March.
  if (!isBelievableTime(wallMs) || new Date(wallMs).toISOString() !== iso) return undefined;
  return wallToEpochMs(wallMs, timezone, previousMs);
}
