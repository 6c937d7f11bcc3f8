// Times and spans for a terminal.
import { clockTime } from "@fireground/model/format";

export interface Clock {
  /** "14:00:05" */
  time(at: string): string;
  /** "Saturday, October 4, 2025 (EDT)": it changes at midnight, and when the clocks do. */
  day(at: string): string;
}

const QUARTER_HOUR_MS = 900_000;

export function clockIn(timeZone: string): Clock {
  const dates = new Intl.DateTimeFormat("en-US", { timeZone, dateStyle: "full" });
  const zones = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "short" });
  let last = { quarter: Number.NaN, day: "" };
  return {
    time: (at) => clockTime(at, timeZone),
    day(at) {
      const ms = Date.parse(at);
      const quarter = Math.floor(ms / QUARTER_HOUR_MS);
      if (quarter !== last.quarter) {
        last = { quarter, day: `${dates.format(ms)} (${zones.format(ms).split(" ").at(-1)})` };
      }
      return last.day;
    },
  };
}

/** "8 s", "12 min 05 s" or "1 h 03 min". */
export function span(from: string, to: string): string {
  const seconds = Math.max(0, Math.round((Date.parse(to) - Date.parse(from)) / 1000));
  const minutes = Math.floor(seconds / 60);
  const rest = (count: number): string => `${count % 60}`.padStart(2, "0");
  if (minutes === 0) return `${seconds} s`;
  if (minutes < 60) return `${minutes} min ${rest(seconds)} s`;
  return `${Math.floor(minutes / 60)} h ${rest(minutes)} min`;
}
