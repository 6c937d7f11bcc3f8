// A CAD export's row for one unit, with a column for each of its times.
import { DAY_MS, HOUR_MS } from "@fireground/model";
import { quoted } from "../../quoted.ts";
import type { FileSink } from "../sink.ts";
import { leadingStamp, parseStamp, serialToMs } from "../time/stamps.ts";
import { MILESTONES } from "./fields.ts";
import type { Cell, Cells } from "./row-cells.ts";

/** Zeros, nines or an empty mask: 0000-00-00, 99:99, __:__. */
const FILLER = /^(?:[^1-9]*[/-][^1-9]*|[^1-8]*9\D?9\D?9\D?9[^1-8]*|\D*)$/;
/** The ends of databases' calendars: 0001, 1753, 1899 to 1904, 1970 in any zone, 2999 and 9999. */
const NO_YEAR = /(?:^|[/.-])(?:0001|1753|1899|190[014]|1969|1970|2999|9999)(?=$|[\sT/-])/;

/** Whether a cell is dated to the first or last day that a database can hold. */
export function hasNoYear(written: string): boolean {
  return written.length > 4 && NO_YEAR.test(written);
}

/** The time of day, also of 0215 and of a spreadsheet's part of a day. */
export function clockMsOf(written = ""): number | undefined {
  const { clock, bare } = parseStamp(written) ?? {};
  if (bare === undefined) return clock?.ms;
  if (bare.includes(".")) return serialToMs(Number(bare)) % DAY_MS;
  return leadingStamp(bare.padStart(bare.length > 4 ? 6 : 4, "0"))?.stamp.clock?.ms;
}

/** The times that the unit really has, without what stands for "never". */
export function milestonesOf(cells: Cells, sink: FileSink): Cell[] {
  const written = MILESTONES.flatMap((field) => cells[field] ?? []);
  // Some databases date every time of day to their first day.
  const isDated = written.some(({ value }) => parseStamp(value)?.date && !hasNoYear(value));
  const isNever = ({ value }: Cell): boolean =>
    FILLER.test(value) || (hasNoYear(value) && (isDated || !/1899|190[04]/.test(value)));
  const timed = written.filter((cell) => !isNever(cell) && parsesOrIsSpoiled(cell));
  const real = timed.filter((cell) => clockMsOf(cell.value) !== 0 || isMidnight(cell, timed));
  const never = written.find((cell) => !real.includes(cell) && /\d/.test(cell.value));
  if (never) {
    const example = `times such as ${quoted(never.value)} under ${never.field}`;
    sink.assume(`${example} are taken to mean that it never happened`, "never");
  }
  return real;
}

/** A spoiled time is kept, to be rejected by name. The first day with no time of day is none. */
function parsesOrIsSpoiled({ value }: Cell): boolean {
  return !hasNoYear(value) || clockMsOf(value) !== undefined;
}

/** 00:00:00 is a time only where the unit's other times pass through it. */
function isMidnight(cell: Cell, row: Cell[]): boolean {
  const others = (cells: Cell[]): Cell[] => cells.filter(({ value }) => clockMsOf(value));
  const before = others(row.slice(0, row.indexOf(cell))).at(-1);
  const [after] = others(row.slice(row.indexOf(cell) + 1));
  const afterMs = clockMsOf(after?.value) ?? Infinity;
  if (!before) return cell.field === "dispatched" && afterMs < HOUR_MS;
  const [day, dayBefore] = [cell, before].map(({ value }) => parseStamp(value)?.date);
  if (day && dayBefore && !hasNoYear(cell.value))
    return day.day !== dayBefore.day || day.month !== dayBefore.month;
  const beforeMs = clockMsOf(before.value) ?? 0;
  return beforeMs >= 23 * HOUR_MS && afterMs < beforeMs;
}
