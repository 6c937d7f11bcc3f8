// How one file writes its times, judged from all of its lines together.

import { DAY_MS, HOUR_MS } from "@fireground/model";
import { quoted } from "../../quoted.ts";
import type { Settings } from "../settings.ts";
import type { Draft } from "../sink.ts";
import {
  type DateOrder,
  leadingStamp,
  midnightOf,
  type Stamp,
  serialStamp,
  serialToMs,
  type WrittenDate,
} from "./stamps.ts";

export interface Conventions {
  dateOrder: DateOrder;
  /** Rewrites a stamp with its bare number or clock reading given the file's meaning. */
  interpret(stamp: Stamp): Stamp;
}

interface Evidence {
  settings: Settings;
  /** Whether any line has a date. */
  dated: boolean;
  /** The time of day at which the traffic is known to start. */
  startClockMs?: number;
  assume(message: string): void;
}

export function conventionsOf(drafts: Draft[], evidence: Evidence): Conventions {
  const ofNumber = numberMeaning(drafts, evidence);
  const elapsed = clocksAreElapsed(drafts, evidence);
  return {
    dateOrder: dateOrderOf(drafts, evidence),
    interpret(stamp) {
      if (stamp.bare !== undefined) return { ...stamp, ...ofNumber(stamp.bare) };
      if (!elapsed || !stamp.clock) return stamp;
      return { date: stamp.date, elapsedMs: stamp.clock.ms / (stamp.clock.short ? 60 : 1) };
    },
  };
}

function dateOrderOf(drafts: Draft[], { settings, assume }: Evidence): DateOrder {
  if (settings.dateOrder) return settings.dateOrder;
  const dates = drafts.flatMap(({ stamp }) => (stamp.date?.swappable ? [stamp.date] : []));
  const [us, other] = [fitOf(dates, "mdy"), fitOf(dates, "dmy")];
  if (us.valid > other.valid || dates.every(({ day, month }) => day === month)) return "mdy";
  if (other.valid > us.valid) {
    assume("dates are read day first, since some fit no other way (--date-order)");
    return "dmy";
  }
  // One night's traffic does not leap a month at midnight.
  const order = other.spanMs <= 2 * DAY_MS && us.spanMs > 27 * DAY_MS ? "dmy" : "mdy";
  const [first, second] = order === "mdy" ? ["month", "day"] : ["day", "month"];
  const example = `${dates[0]?.month}/${dates[0]?.day}`;
  assume(`dates such as ${example} are read as ${first}/${second} (--date-order)`);
  return order;
}

function fitOf(dates: WrittenDate[], order: DateOrder): { valid: number; spanMs: number } {
  const days = dates.flatMap((date) => midnightOf(date, order) ?? []).sort((a, b) => a - b);
  return { valid: days.length, spanMs: (days.at(-1) ?? 0) - (days[0] ?? 0) };
}

function numberMeaning(drafts: Draft[], evidence: Evidence): (digits: string) => Stamp | undefined {
  const { settings, dated, assume } = evidence;
  const numbers = drafts.flatMap(({ stamp }) => stamp.bare ?? []);
  const most = (test: (digits: string) => unknown): boolean =>
    numbers.filter(test).length > numbers.length * 0.8;
  const asSeconds = (digits: string): Stamp => ({ elapsedMs: Math.round(Number(digits) * 1000) });
  if (settings.times === "elapsed") return asSeconds;
  if (most((digits) => serialStamp(+digits)) && numbers.some((digits) => digits.includes("."))) {
    return (digits) => serialStamp(Number(digits));
  }
  if (most((digits) => Number(digits) < 1) && numbers.some((digits) => digits.length > 5)) {
    return (digits) => (Number(digits) < 1 ? { clock: { ms: serialToMs(+digits) } } : undefined);
  }
  // A spreadsheet drops the leading zeros of 0905 and 090500.
  const width = numbers.some((digits) => digits.length > 4) ? 6 : 4;
  const asClock = (digits: string): Stamp | undefined => {
    const read = /^\d+$/.test(digits) ? leadingStamp(digits.padStart(width, "0")) : undefined;
    return read?.rest === "" ? { clock: read.stamp.clock } : undefined;
  };
  const besideDates = drafts.some(({ stamp }) => stamp.bare && stamp.date);
  const fullWidth = (numbers[0]?.length ?? 0) >= width - 1;
  if (most(asClock) && (fullWidth || besideDates || settings.times === "clock")) {
    assume(`numbers such as ${numbers[0]} are read as 24-hour times (--times)`);
    return asClock;
  }
  if (dated && numbers.length < drafts.length / 2) return (digits) => serialStamp(Number(digits));
  if (numbers.length === 0 || (dated && !besideDates)) return () => undefined;
  assume(`numbers such as ${numbers.at(-1)} are read as seconds from the start (--times)`);
  return asSeconds;
}

function clocksAreElapsed(drafts: Draft[], evidence: Evidence): boolean {
  const { settings, dated, startClockMs, assume } = evidence;
  if (settings.times === "clock" || settings.times === "elapsed")
    return settings.times === "elapsed";
  const clocks = drafts.flatMap(({ stamp }) => stamp.clock ?? []);
  const [first] = clocks;
  if (!first || clocks.some((clock) => clock.meridiem)) return false;
  const example = quoted(drafts.find(({ stamp }) => stamp.clock)?.written ?? "");
  const startsAtZero = first.ms < HOUR_MS;
  const startsAwayFromMidnight =
    startClockMs !== undefined && startClockMs >= HOUR_MS && startClockMs < 23 * HOUR_MS;
  const pastMidnight = clocks.filter((clock) => clock.short && clock.ms > DAY_MS).length;
  const elapsed =
    pastMidnight > clocks.length / 4 ||
    (!dated && startsAtZero && (!!first.short || startsAwayFromMidnight));
  if (elapsed) {
    const parts = first.short ? "minutes and seconds" : "time";
    assume(`times such as ${example} are read as ${parts} from the start (--times)`);
  } else if (first.short && !dated) {
    assume(`times such as ${example} are read as hours and minutes of the day (--times)`);
  }
  return elapsed;
}

/** Whether the lines run newest first, as many loggers list them. */
export function runsBackwards(stamps: Stamp[], order: DateOrder): boolean {
  let [forward, backward] = [0, 0];
  let previous: number | undefined;
  for (const { date, clock } of stamps) {
    if (!clock) continue;
    const wallMs = ((date && midnightOf(date, order)) ?? 0) + clock.ms;
    // Steps of many hours may be midnight, and say nothing of the direction.
    const stepMs = wallMs - (previous ?? wallMs);
    if (stepMs > 0 && stepMs < 6 * HOUR_MS) forward++;
    if (stepMs < 0 && stepMs > -6 * HOUR_MS) backward++;
    previous = wallMs;
  }
  return backward >= 2 && backward > forward * 3;
}

/** Whether one date stands on every line though the times run once through midnight. */
export function keepsDatePastMidnight(stamps: Stamp[]): boolean {
  const first = stamps[0]?.date;
  if (!first || stamps.some(({ date }) => date?.day !== first.day || date.month !== first.month)) {
    return false;
  }
  const clocks = stamps.map(({ clock }) => clock?.ms ?? 0);
  const steps = clocks.slice(1).map((ms, index) => ms - (clocks[index] ?? ms));
  const leaps = steps.filter((stepMs) => Math.abs(stepMs) > HOUR_MS);
  return leaps.length === 1 && (leaps[0] ?? 0) < -23 * HOUR_MS;
}
