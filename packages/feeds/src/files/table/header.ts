// Where a table's header is, and what it calls each column when it takes two rows to say so.
import { FILE_LIMITS } from "../limits.ts";
import type { Settings } from "../settings.ts";
import { parseStamp } from "../time/stamps.ts";
import { hasTime, headingOf, isHeader } from "./columns.ts";
import { TIME_FIELDS } from "./fields.ts";

export interface Header {
  names: string[];
  /** Its first row, and the first row below it. */
  start: number;
  end: number;
}

const UNIT = /^(?:[([].{1,20}[)\]]|(?:hh?:mm|yyyy|mm\/dd|iso).*|utc|local|s|sec|seconds|ms|-)$/i;
const NUMBERING = /#|\b(?:no|number|id)\b/i;
const PARTY = /call ?sign|station|unit|name|\bid\b/i;

export function isData(cells: string[]): boolean {
  return cells.filter((cell) => cell.trim()).length > 1 && cells.some(hasTime);
}

/** The last heading-like row before the traffic: a title block may look like one too. */
export function findHeader(rows: string[][], settings: Settings): Header | undefined {
  const top = rows.slice(0, FILE_LIMITS.headerRows);
  const headers = top.map((_, index) => headerAt(rows, index, settings));
  const headsTimes = (header?: Header): boolean =>
    !!header?.names.some((name, column) => {
      const field = headingOf(name, settings)?.field;
      return field && TIME_FIELDS.includes(field) && parseStamp(rows[header.end]?.[column] ?? "");
    });
  const first = headers.find(Boolean);
  if (!first) return undefined;
  const dataAt = top.findIndex((cells, index) => index >= first.end && isData(cells));
  const beforeData = headers.slice(0, dataAt < 0 ? first.end + 1 : dataAt).findLast(Boolean);
  const isTraffic = (cells: string[]): boolean => isData(cells) && hasTime(cells[0] ?? "");
  return [headers.find(headsTimes), beforeData].find(
    (header) => header && !top.slice(0, header.start).some(isTraffic),
  );
}

function headerAt(rows: string[][], index: number, settings: Settings): Header | undefined {
  const [cells = [], below = []] = [rows[index], rows[index + 1]];
  const fieldsIn = (names: string[]): number =>
    new Set(names.flatMap((name) => headingOf(name, settings)?.field ?? [])).size;
  if (cells.some(hasTime) || cells.filter((cell) => cell.trim()).length < 2) return undefined;
  const names = isSubheader(below, settings) ? joinedNames(cells, below, settings) : [];
  // Labels in a title block, over a header that is whole by itself, add nothing to it.
  const isWhole = fieldsIn(below) >= fieldsIn(names) && new Set(below).size >= new Set(names).size;
  const adds = fieldsIn(names) >= fieldsIn(cells) && !isWhole;
  if (adds && fieldsIn(names) >= 2 && !cells.some((cell) => /:\s*$/.test(cell)))
    return { names, start: index, end: index + 2 };
  if (!isHeader(cells, settings)) return undefined;
  return { names: cells.map((cell) => cell.trim()), start: index, end: index + 1 };
}

function isSubheader(cells: string[], settings: Settings): boolean {
  const filled = cells.map((cell) => cell.trim()).filter(Boolean);
  if (filled.some((cell) => parseStamp(cell) && !UNIT.test(cell))) return false;
  const isHeading = (cell: string): unknown =>
    headingOf(cell, settings) || UNIT.test(cell) || NUMBERING.test(cell);
  return filled.filter(isHeading).length > filled.length / 2;
}

/** A heading that spans several columns is written in the first of them. */
function joinedNames(upper: string[], lower: string[], settings: Settings): string[] {
  let spanning = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [own = "", below = ""] = [upper[index]?.trim(), lower[index]?.trim()];
    spanning = own || spanning;
    if (!below || below === own) return own;
    const both = `${spanning} ${below}`.trim();
    if (/^(?:from|to)$/i.test(spanning)) return PARTY.test(below) ? spanning : both;
    return [both, below, own].find((name) => headingOf(name, settings)) ?? both;
  });
}
