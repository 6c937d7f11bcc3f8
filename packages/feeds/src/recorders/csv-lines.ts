// Recorders write one row to a line, so a damaged line is read alone and costs no other.

import { messageOf } from "@fireground/model";
import { splitCells } from "../cells.ts";
import { keyOf } from "../name-key.ts";
import { RECORDER_LIMITS } from "./limits.ts";

export interface RejectedLine {
  line: number;
  reason: string;
}

export const DELIMITERS = [",", ";", "\t", "|"];
/** A title and blank rows may stand above a header. */
const HEAD_LINES = 20;
const HEAD_CHARS = 20_000;

export const linesOf = (text: string): string[] => text.split(/\r\n|\n|\r/);

export const headOf = (text: string): string[] =>
  linesOf(text.slice(0, HEAD_CHARS)).slice(0, HEAD_LINES);

/** The trimmed cells of one line. Throws if it is too long or ends inside a quoted cell. */
export function cellsOf(line: string, delimiter: string): string[] {
  if (line.length > RECORDER_LIMITS.csvLineChars) {
    throw new Error(`the line is longer than ${RECORDER_LIMITS.csvLineChars} characters`);
  }
  const cells = splitCells(line, delimiter);
  if (!cells) throw new Error("a quoted cell is not closed properly; the line may be cut short");
  return cells.map((cell) => cell.trim());
}

const MOST_LINES_IN_A_CELL = 10;
const hasOddQuotes = (line: string): boolean => line.split('"').length % 2 === 0;

/** Rejoins cells that people typed a line break into, leaving blanks to keep the lines' numbers. */
export function withBrokenCellsJoined(original: string[]): string[] {
  const lines = [...original];
  for (const [index, line] of lines.entries()) {
    if (!hasOddQuotes(line) || !/(?:^|[,;\t|]) ?"[^"]*$/.test(line)) continue;
    const following = lines.slice(index + 1, index + MOST_LINES_IN_A_CELL);
    const rest = following.slice(0, following.findIndex((each) => each.includes('"')) + 1);
    if (!hasOddQuotes(rest.at(-1) ?? "")) continue;
    lines[index] = [line, ...rest].join(" ");
    lines.fill("", index + 1, index + 1 + rest.length);
  }
  return lines;
}

/** A spreadsheet may have written 12168 as `12,168`, `12 168`, `12168.0` or `1.2168E+04`. */
export function wholeNumber(cell: string): string | undefined {
  const written = cell.normalize("NFKC").replace(/[.,]0{1,2}$/, "");
  const isGrouped = /^\d{1,3}(?:[,. ']\d{3}){1,2}$/.test(written);
  const digits = isGrouped ? written.replace(/\D/g, "") : written;
  const [, decimals = "", exponent] = /^\d(?:\.(\d+))?E\+0?(\d)$/i.exec(digits) ?? [];
  // An exponent form that has lost digits would name another radio.
  const isExact = exponent !== undefined && decimals.length === Number(exponent);
  return /^\d{1,9}$/.test(digits) || isExact ? `${Number(digits)}` : undefined;
}

export interface Header {
  /** Counted from 0. */
  index: number;
  delimiter: string;
  keys: string[];
}

/** The first line near the top whose headings, as keys, satisfy `isHeader`. */
export function findHeader(
  text: string,
  isHeader: (keys: string[]) => boolean,
): Header | undefined {
  for (const [index, line] of headOf(text).entries()) {
    for (const delimiter of DELIMITERS) {
      const keys = line.split(delimiter).map(keyOf);
      if (isHeader(keys)) return { index, delimiter, keys };
    }
  }
  return undefined;
}

/** Calls `read` on every line from `firstIndex` that is not blank, and collects what it throws. */
export function readLines(
  lines: string[],
  firstIndex: number,
  read: (line: string, lineNumber: number) => void,
): RejectedLine[] {
  const rejected: RejectedLine[] = [];
  for (const [index, line] of lines.entries()) {
    if (index < firstIndex || !/[^\s,;|"]/.test(line)) continue;
    try {
      read(line, index + 1);
    } catch (error) {
      rejected.push({ line: index + 1, reason: messageOf(error) });
    }
  }
  return rejected;
}
