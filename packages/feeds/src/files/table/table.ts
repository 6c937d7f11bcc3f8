// The rows of a CSV file or worksheet: titles, then a header, then traffic, then perhaps a footer.

import { FILE_LIMITS } from "../limits.ts";
import type { FileSink } from "../sink.ts";
import { findDate, parseStamp, type Stamp } from "../time/stamps.ts";
import { NotATable } from "../unreadable.ts";
import { type Column, columnsOf, hasTime, isHeader } from "./columns.ts";
import { TIME_FIELDS } from "./fields.ts";
import { readRow } from "./rows.ts";
import { type SegmentReader, segmentReader } from "./table-transcript.ts";

interface TableRow {
  cells: string[];
  line: number;
}

const SAMPLE_ROWS = 200;
const NOT_TRAFFIC =
  /^(?:#|(?:grand |sub)?totals?\b|page \d|end of|printed|generated|exported|\(?\d+ (?:rows?|records?))/i;
/** An export writes ="0930" so that a spreadsheet will not turn it into a number. */
const KEPT_AS_TEXT = /^="([^"]*)"$/;
const UNITS_ROW =
  /^(?:[([].{1,20}[)\]]|(?:hh?:mm|yyyy|mm\/dd|iso).*|utc|local|s|sec|seconds|ms|-|text)$/i;

export class Table {
  /** Rows wait here until there are enough to tell the columns by. */
  private waiting: TableRow[] = [];
  private header: string[] = [];
  private columns?: Column[];
  private segmentOf?: SegmentReader;
  private rowsRead = 0;
  private titleDate?: Stamp["date"];
  private titleZone?: string;
  private readonly sink: FileSink;
  private readonly separator?: string;

  /** `separator` rejoins words that were split for want of quotes. */
  constructor(sink: FileSink, separator?: string) {
    this.sink = sink;
    this.separator = separator;
  }

  add(written: string[], line: number): void {
    const cells = written.map((cell) => KEPT_AS_TEXT.exec(cell)?.[1] ?? cell);
    if (cells.every((cell) => /^(?:[\s:=_*-]*|```\w*)$/.test(cell))) return;
    if (cells.length > FILE_LIMITS.columns) {
      this.sink.reject(line, `the row has over ${FILE_LIMITS.columns} columns`);
    } else if (this.columns) this.read({ cells, line }, this.columns);
    else if (this.waiting.push({ cells, line }) >= SAMPLE_ROWS) this.begin();
  }

  end(): void {
    while (!this.columns && this.waiting.length > 0) this.begin();
  }

  private begin(): void {
    const rows = this.waiting;
    this.waiting = [];
    const headerAt = this.findHeader(rows);
    const firstAt = headerAt >= 0 ? headerAt + 1 : rows.findIndex(({ cells }) => isData(cells));
    if (firstAt < 0) throw new NotATable("no header or row with a time was found (--column)");
    // Headings that are all unknown are still headings.
    const above = rows[firstAt - 1];
    const headed = headerAt >= 0 || (above && above.cells.filter(Boolean).length > 1);
    this.header = headed ? (above?.cells.map((cell) => cell.trim()) ?? []) : [];
    for (const { cells } of rows.slice(0, headed ? firstAt - 1 : firstAt)) this.title(cells);
    const body = rows.slice(firstAt);
    const nextAt = body.findIndex(({ cells }) => isHeader(cells, this.sink.settings));
    const sample = body.slice(0, nextAt > 0 ? nextAt : undefined).map(({ cells }) => cells);
    this.segmentOf = segmentReader(this.header, sample);
    try {
      this.columns = columnsOf(this.header, sample, this.sink);
    } catch (error) {
      if (!(error instanceof NotATable)) throw error;
      throw new NotATable(error.message, above?.line ?? 1);
    }
    for (const { cells, line } of body) this.add(cells, line);
  }

  /** The last heading-like row before the traffic: a title block may look like one too. */
  private findHeader(rows: TableRow[]): number {
    const top = rows.slice(0, FILE_LIMITS.headerRows);
    const looksSo = top.map(({ cells }) => isHeader(cells, this.sink.settings));
    const first = looksSo.indexOf(true);
    const dataAt = top.findIndex(({ cells }, index) => index > first && isData(cells));
    const found = looksSo.lastIndexOf(true, dataAt < 0 ? first + 1 : dataAt);
    const dataAbove = top.slice(0, Math.max(found, 0)).filter(({ cells }) => isData(cells));
    return dataAbove.some(({ cells }) => hasTime(cells[0] ?? "")) ? -1 : found;
  }

  private title(cells: string[]): void {
    const text = cells.join(" ");
    if (/\btimes?\b.{0,20}\b(?:utc|gmt|zulu)\b/i.test(text)) this.titleZone = "utc";
    if (/printed|generated|exported|created/i.test(text)) return;
    this.titleDate ??= findDate(text)?.date;
  }

  private read({ cells, line }: TableRow, columns: Column[]): void {
    const times = columns.filter(({ field }) => TIME_FIELDS.includes(field));
    const written = times.map(({ index }) => cells[index]?.trim() ?? "");
    const filled = cells.filter((cell) => cell.trim());
    if (filled.length === 1 || !written.some((cell) => /\d/.test(cell) && parseStamp(cell))) {
      if (isHeader(cells, this.sink.settings)) {
        // Exports joined end to end need not have the same columns.
        if (cells.join() === this.header.join()) return;
        this.columns = undefined;
        this.waiting = [{ cells, line }];
        return;
      }
      const first = filled[0]?.trim() ?? "";
      const day = filled.length === 1 && !hasTime(first) ? parseStamp(first)?.date : undefined;
      if (day) this.titleDate = day;
      const isUnits = this.rowsRead === 0 && filled.every((cell) => UNITS_ROW.test(cell.trim()));
      if (day || NOT_TRAFFIC.test(first) || isUnits) {
        this.sink.assume(`line ${line} and any like it are headings or totals`, "not traffic");
        return;
      }
    }
    this.rowsRead++;
    const whole = this.rejoined(cells, columns);
    const segment = this.segmentOf?.(whole, line);
    if (segment) {
      this.sink.transcript([segment]);
      return;
    }
    const named = columns.map(({ field, rank, unitMs, zone = this.titleZone, index }) => {
      return { field, rank, unitMs, zone, value: whole[index] ?? "" };
    });
    readRow({ line, cells: named, titleDate: this.titleDate }, this.sink);
    this.titleDate = undefined;
  }

  /** A row wider than its header has separators in its words. */
  private rejoined(cells: string[], columns: Column[]): string[] {
    const textAt = columns.find(({ field }) => field === "text")?.index;
    if (textAt === undefined || !this.separator) return cells;
    const width = this.header.length || Math.max(...columns.map(({ index }) => index)) + 1;
    const spare = cells.findLastIndex((cell) => cell.trim()) + 1 - width;
    if (spare <= 0 || (this.header.length === 0 && textAt < width - 1)) return cells;
    this.sink.assume("rows with more cells than columns are taken to have unquoted words");
    const words = cells.slice(textAt, textAt + spare + 1).join(this.separator);
    return cells.toSpliced(textAt, spare + 1, words);
  }
}

function isData(cells: string[]): boolean {
  return cells.filter((cell) => cell.trim()).length > 1 && cells.some(hasTime);
}
