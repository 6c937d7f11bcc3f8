// The cells of one row: which one stands for each field, and the time that they give.

import { quoted } from "../../quoted.ts";
import { callSignIn, isNobody } from "../formats/labels.ts";
import type { FileSink } from "../sink.ts";
import { parseDurationMs, parseStamp, type Stamp, serialStamp } from "../time/stamps.ts";
import type { Field, Heading } from "./fields.ts";
import { isEmptyCell } from "./row-values.ts";

export interface Cell extends Heading {
  value: string;
}

export interface Row {
  line: number;
  /** Surest heading first. */
  cells: Cell[];
  /** The date of a title above, for a row that has none. */
  titleDate?: Stamp["date"];
  /** Fields to pass on as they are. */
  extra?: Record<string, unknown>;
}

export type Cells = Partial<Record<Field, Cell>>;

const RADIO_ID = /^\d{4,}$/;

export function chooseCells(all: Cell[], { settings }: FileSink): Cells {
  const cells: Cells = {};
  const isKnown = (cell?: Cell): boolean => !!cell && !!settings.talkgroupId(cell.value);
  for (const { field, rank, unitMs, zone, value: written } of all) {
    const value = written.normalize(field === "text" ? "NFC" : "NFKC").trim();
    if (field === "text" ? value === "" : isEmptyCell(value)) continue;
    const cell = {
      field,
      rank,
      unitMs,
      zone,
      value: field === "text" ? value : wholeNumber(value),
    };
    if (field === "from" && isNobody(value)) continue;
    if (field === "from") cell.value = callSignIn(cell.value, settings);
    const isRadio = cell.field === "from" && RADIO_ID.test(cell.value);
    if (isRadio && settings.signs.canonical(cell.value) === cell.value) {
      cells.radioId ??= cell;
      if (settings.signs.ofRadio(cell.value) || cell.value.length > 4) continue;
    }
    if (cell.field === "talkgroup" && !isKnown(cells.talkgroup) && isKnown(cell)) {
      cells.talkgroup = cell;
    }
    cells[cell.field] ??= cell;
  }
  return cells;
}

/** Data frames write the id 1201 as 1201.0. */
function wholeNumber(value: string): string {
  return value.replace(/^(\d+)\.0$/, "$1");
}

/** Some exports give AM or PM, or the zone, a column of its own. */
export function wholeTime(
  time: string,
  { meridiem, zone }: Cells,
  row: Row,
  sink: FileSink,
): string {
  let whole = time;
  for (const cell of [meridiem, zone]) {
    if (!cell || parseStamp(whole)?.utcOffsetMs !== undefined) continue;
    const longer = `${whole} ${cell.value}`;
    whole = optional(cell, () => parseStamp(longer) && longer, row, sink) ?? whole;
  }
  return whole;
}

export function stampOf(time: Cell, date?: Cell): Stamp | undefined {
  const stamp = parseStamp(time.value);
  if (time.field === "elapsed" || (time.unitMs && stamp?.bare)) {
    const elapsedMs = parseDurationMs(time.value.replace(/^\+/, ""), time.unitMs);
    if (elapsedMs !== undefined && !stamp?.date) return { elapsedMs };
  }
  if (!stamp) return undefined;
  if (time.zone) stamp.utcOffsetMs ??= parseStamp(`00:00 ${time.zone}`)?.utcOffsetMs;
  // A database's time of day comes with the day that its calendar starts on.
  if ((stamp.date?.year ?? Infinity) <= 1904) stamp.date = undefined;
  if (!date || date === time || stamp.date) return stamp;
  const day = parseStamp(date.value);
  stamp.date = day?.date ?? serialStamp(Number(day?.bare))?.date;
  stamp.hasRowDate = true;
  // "Day" may hold only "Saturday", and a call's "Time" only the time.
  return stamp.date || day?.clock || !/\d/.test(date.value) ? stamp : undefined;
}

/** A spoiled detail costs only that detail, not the transmission. */
export function optional<Value>(
  cell: Cell | undefined,
  read: (written: string) => Value | undefined,
  { line }: Row,
  sink: FileSink,
): Value | undefined {
  const value = cell && read(cell.value);
  if (cell && value === undefined) {
    const message = `line ${line}: ${cell.field} ${quoted(cell.value)} is not understood`;
    sink.assume(`${message}, so it and any like it are left out`, cell.field);
  }
  return value;
}
