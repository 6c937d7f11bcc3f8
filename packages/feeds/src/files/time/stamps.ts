// Dates and times as they are written. What they mean in a given file is decided in timeline.ts.
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@fireground/model";

export type DateOrder = "mdy" | "dmy";

export interface WrittenDate {
  year?: number;
  month: number;
  day: number;
  /** Month and day may be the other way round, as in 10/04/2025. */
  swappable?: boolean;
}

export interface WrittenClock {
  /** Since midnight, taking two parts as hours and minutes. */
  ms: number;
  /** Two parts only, so it may be minutes and seconds. */
  short?: boolean;
  meridiem?: boolean;
}

export interface Stamp {
  date?: WrittenDate;
  clock?: WrittenClock;
  utcOffsetMs?: number;
  /** Time since the start of a recording. */
  elapsedMs?: number;
  /** Digits that may be seconds, a 24-hour time or a part of a day. */
  bare?: string;
  /** The date is from another cell, and may be that of the incident's start. */
  hasRowDate?: boolean;
  isNextDay?: boolean;
  /** Should it be in the hour that is repeated when clocks go back: the first time, or the second. */
  turn?: 0 | 1;
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const MONTH =
  "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\\.?";
const DAY = "(\\d\\d?)(?:st|nd|rd|th)?";
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? +/i;
const YEAR_FIRST = /^(\d{4})([-/.:])(\d\d?)\2(\d\d?)(?!\d)/;
const COMPACT_DATE = /^((?:19|20)\d\d)([01]\d)([0-3]\d)(?=$|\D|\d{6}(?!\d))/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)|^(\d\d?)\/(\d\d?)(?= +\d\d?:)/;
const MONTH_FIRST = new RegExp(`^${MONTH}[ -]+${DAY}(?![\\d:])(?:[, -]+(\\d{4})(?!\\d))?`, "i");
const DAY_FIRST = new RegExp(`^${DAY}[ /-]?${MONTH}[, /-]*(\\d{4}|\\d\\d)(?![\\d:])`, "i");
const DATE_THEN_CLOCK = /^(?:,? +(?:at +|[-@] +)?|[T_:,-])?/i;
const CLOCK = /^(\d{1,3}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?|\.(\d{1,3}))?(?![\d]|:\d)/;
const DOTTED_CLOCK = /^(\d\d?)[.-](\d\d)[.-](\d\d)(?:\.(\d{1,9}))?(?!\d)/;
const COMPACT_CLOCK = /^([01]\d|2[0-3])([0-5]\d)(?::?([0-5]\d)(?:\.(\d{1,9}))?)?(?!\d)/;
const CLOCK_SUFFIX = /^ ?(?:([ap])\.?m\b\.?|h(?:rs?|ours)?\b\.?)/i;
const NAMED_ZONE = /^ ?\(?(Z|UTC|GMT|(?:[ECMPH]|AK)[SD]T)\b(?![+-]\d)\)?/i;
const NUMERIC_ZONE = /^ ?(?:UTC|GMT)?([+−-])(\d\d?)(?::?([0-5]\d))?(?![\d:])(?: \([A-Za-z ]+\))?/;
const STANDARD_HOURS: Record<string, number> = { E: -5, C: -6, M: -7, P: -8, AK: -9, H: -10 };
/** Spreadsheets count days from the end of 1899. */
const SERIAL_OF_1970 = 25_569;
const LONGEST_SPAN_MS = 366 * DAY_MS;
const EPOCH_SECONDS = { from: 5e8, to: 4e9 };

/** Reads a cell that holds nothing but a date, a time or both. */
export function parseStamp(written: string): Stamp | undefined {
  if (written.length > 80) return undefined;
  const text = written
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .replace(/^[ '[(]+|[ \]]+$/g, "")
    // The order of `date`: Sat Oct 4 14:00:05 EDT 2025.
    .replace(/^(.*[a-z] \d\d?) (\d\d:\d\d:\d\d(?: [a-z]+)?) (\d{4})$/i, "$1 $3 $2");
  if (/^\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i.test(text)) return numberStamp(text.replace(",", "."));
  if (/^\d{1,3}([,. ])\d{3}(?:\1\d{3}){2,}(?:[.,]\d+)?$/.test(text)) {
    return numberStamp(text.replaceAll(/\D/.exec(text)?.[0] ?? "", "").replace(",", "."));
  }
  if (/^(?:T ?)?\+/.test(text)) return elapsedStamp(text.replace(/^(?:T ?)?\+/, ""));
  if (/^[\d.]+ ?(?:ms|s|secs?)$/i.test(text)) return elapsedStamp(text);
  const { stamp, rest } = leadingStamp(text) ?? {};
  return rest === "" || rest === ")" ? stamp : undefined;
}

/** Reads the date or time that a line starts with. */
export function leadingStamp(text: string): { stamp: Stamp; rest: string } | undefined {
  const dated = leadingDate(text.replace(WEEKDAY, ""));
  const timed = leadingClock(dated ? dated.rest.replace(DATE_THEN_CLOCK, "") : text, !!dated);
  if (!timed) return dated && { stamp: { date: dated.date }, rest: dated.rest };
  const after = dated ? undefined : leadingDate(timed.rest.replace(/^,? +(?:on +)?/, ""));
  timed.stamp.date = (dated ?? after)?.date;
  return after ? { stamp: timed.stamp, rest: after.rest } : timed;
}

/** Finds a date, with its time if it has one, anywhere in a title or a file's name. */
export function findDate(text: string): Stamp | undefined {
  const title = text.slice(0, 300);
  for (const { index } of title.matchAll(/(?<![A-Za-z\d])[A-Za-z\d]/g)) {
    const stamp = leadingStamp(title.slice(index))?.stamp;
    if (stamp?.date?.year && (midnightOf(stamp.date, "mdy") ?? midnightOf(stamp.date, "dmy"))) {
      return stamp;
    }
  }
  return undefined;
}

/** "4.5", "4.5 s", "4500 ms", "0:04.5" or "00:00:04,500". A bare number counts `unitMs`. */
export function parseDurationMs(written: string, unitMs = 1000): number | undefined {
  const text = written.trim().toLowerCase().replace(",", ".");
  const [, amount, unit] =
    /^(\d+(?:\.\d*)?(?:e[+-]?\d\d?)?|\.\d+) ?(ms|s|secs?|seconds?|mins?)?$/.exec(text) ?? [];
  if (amount) {
    const scale = !unit ? unitMs : unit === "ms" ? 1 : unit.startsWith("m") ? MINUTE_MS : 1000;
    const ms = Math.round(Number(amount) * scale);
    return ms <= LONGEST_SPAN_MS ? ms : undefined;
  }
  if (!/^\d{1,4}(?::[0-5]?\d){1,2}(?:\.\d+)?$/.test(text)) return undefined;
  return Math.round(text.split(":").reduce((sum, part) => sum * 60 + Number(part), 0) * 1000);
}

/** The wall time at which a date begins; undefined if there is no such date. */
export function midnightOf(date: WrittenDate, order: DateOrder, year = 2000): number | undefined {
  const swap = date.swappable && order === "dmy";
  const [month, day] = swap ? [date.day, date.month] : [date.month, date.day];
  const wallMs = Date.UTC(date.year ?? year, month - 1, day);
  return day >= 1 && new Date(wallMs).getUTCMonth() === month - 1 ? wallMs : undefined;
}

export function stampOfWall(wallMs: number): Stamp {
  const at = new Date(wallMs);
  const date = { year: at.getUTCFullYear(), month: at.getUTCMonth() + 1, day: at.getUTCDate() };
  return { date, clock: { ms: wallMs % DAY_MS } };
}

/** A spreadsheet's days are exact only to a few milliseconds once printed. */
export function serialToMs(days: number): number {
  const ms = days * DAY_MS;
  const second = Math.round(ms / 1000) * 1000;
  const decimals = `${days}`.split(".")[1]?.length ?? 0;
  return Math.abs(ms - second) <= Math.max(1, DAY_MS / 2 / 10 ** decimals)
    ? second
    : Math.round(ms);
}

function elapsedStamp(text: string): Stamp | undefined {
  const elapsedMs = parseDurationMs(text);
  return elapsedMs === undefined ? undefined : { elapsedMs };
}

function numberStamp(digits: string): Stamp | undefined {
  // A spreadsheet's 1.75959E+09 has lost the time of day.
  if (/^\d(?:\.\d{0,8})?e/i.test(digits)) return undefined;
  const value = Number(digits);
  if (/^(?:19|20)\d{6}(?:\d{6})?$/.test(digits)) return leadingStamp(digits)?.stamp;
  for (const perSecond of [1, 1e3, 1e6, 1e9]) {
    const seconds = value / perSecond;
    if (seconds >= EPOCH_SECONDS.from && seconds < EPOCH_SECONDS.to) {
      return { ...stampOfWall(Math.round(seconds * 1000)), utcOffsetMs: 0 };
    }
  }
  return value < EPOCH_SECONDS.from ? { bare: digits } : undefined;
}

/** A number as a spreadsheet's date and time, if it falls between 1982 and 2091. */
export function serialStamp(days: number): Stamp | undefined {
  if (!(days >= 30_000 && days < 70_000)) return undefined;
  return stampOfWall(serialToMs(days) - SERIAL_OF_1970 * DAY_MS);
}

interface LeadingDate {
  date: WrittenDate;
  rest: string;
}

function leadingDate(text: string): LeadingDate | undefined {
  const found = (
    match: string[],
    year?: string,
    month = "",
    day = "",
    swappable = false,
  ): LeadingDate => ({
    date: {
      year: year === undefined ? undefined : fullYear(year),
      month: MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1 || Number(month),
      day: Number(day),
      swappable,
    },
    rest: text.slice(match[0]?.length),
  });
  const iso = YEAR_FIRST.exec(text);
  if (iso && /^(?:19|20)/.test(text)) return found(iso, iso[1], iso[3], iso[4]);
  const compact = COMPACT_DATE.exec(text);
  if (compact) return found(compact, compact[1], compact[2], compact[3]);
  const numeric = YEAR_LAST.exec(text);
  if (numeric?.[2] === ".") {
    // Dots mean day first, but 14.00.05 is a time.
    const isTime = numeric[4]?.length === 2 && !/^ +\d\d?:/.test(text.slice(numeric[0].length));
    return isTime ? undefined : found(numeric, numeric[4], numeric[3], numeric[1]);
  }
  if (numeric) {
    return found(numeric, numeric[4], numeric[1] ?? numeric[5], numeric[3] ?? numeric[6], true);
  }
  const monthFirst = MONTH_FIRST.exec(text);
  if (monthFirst) return found(monthFirst, monthFirst[3], monthFirst[1], monthFirst[2]);
  const dayFirst = DAY_FIRST.exec(text);
  return dayFirst ? found(dayFirst, dayFirst[3], dayFirst[2], dayFirst[1]) : undefined;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
}

function leadingClock(text: string, dated: boolean): { stamp: Stamp; rest: string } | undefined {
  const compact = COMPACT_CLOCK.exec(text);
  const match = CLOCK.exec(text) ?? DOTTED_CLOCK.exec(text) ?? compact;
  if (!match) return undefined;
  const [whole, first = "", second = "", third, fraction = "0", shortFraction] = match;
  let rest = text.slice(whole.length);
  if (shortFraction) {
    const stamp = dated ? undefined : elapsedStamp(whole);
    return stamp && { stamp, rest };
  }
  const [suffix = "", half] = CLOCK_SUFFIX.exec(rest) ?? [];
  rest = rest.slice(suffix.length);
  const [written, minutes, seconds] = [Number(first), Number(second), Number(third ?? 0)];
  const afternoon = half?.toLowerCase() === "p";
  if (minutes > 59 || seconds > 60 || (half && written > (afternoon ? 23 : 12))) return undefined;
  const hours = half ? (written % 12) + (afternoon ? 12 : 0) : written;
  const ms = ((hours * 60 + minutes) * 60 + seconds) * 1000 + Math.round(+`0.${fraction}` * 1000);
  const short = third === undefined && !suffix && !dated && match !== compact;
  const zone = leadingZone(rest, dated);
  return {
    stamp: { clock: { ms, short, meridiem: !!half }, utcOffsetMs: zone?.utcOffsetMs },
    rest: zone?.rest ?? rest,
  };
}

function leadingZone(
  text: string,
  dated: boolean,
): { utcOffsetMs: number; rest: string } | undefined {
  const named = NAMED_ZONE.exec(text);
  if (named) {
    const name = named[1]?.toUpperCase() ?? "";
    const hours = (STANDARD_HOURS[name.slice(0, -2)] ?? 0) + (name.endsWith("DT") ? 1 : 0);
    return { utcOffsetMs: hours * HOUR_MS, rest: text.slice(named[0].length) };
  }
  // With no date, 14:00-14:05 is a span.
  const [whole, sign, hours, minutes = 0] = (dated && NUMERIC_ZONE.exec(text)) || [];
  if (!whole || Number(hours) > 14) return undefined;
  const sizeMs = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS;
  return { utcOffsetMs: sign === "+" ? sizeMs : -sizeMs, rest: text.slice(whole.length) };
}
