// The rows of a CSV file or worksheet: titles, then a header, then traffic, then perhaps a footer.

import { FILE_LIMITS } from "../limits.ts";
import type { FileSink } from "../sink.ts";
import { findDate, parseStamp, type Stamp } from "../time/stamps.ts";
import { NotATable } from "../unreadable.ts";
import { type Column, columnsOf, hasTime, isHeader, isSentence } from "./columns.ts";
import { TIME_FIELDS } from "./fields.ts";
import { findHeader, type Header, isData } from "./header.ts";
import { readRow } from "./rows.ts";
import { type SegmentReader, segmentReader } from "./table-transcript.ts";

interface TableRow {
  cells: string[];
  line: number;
}

const SAMPLE_ROWS = 200;
const SHOWN_ROWS = 6;
const NOT_TRAFFIC =
  /^(?:#|(?:grand |sub)?totals?\b|page \d|end of|printed|generated|exported|\(?\d+ (?:rows?|records?))/i;
/** An export writes ="0930" so that a spreadsheet will not turn it into a number. */
const KEPT_AS_TEXT = /^="([^"]*)"$/;
/** The boxes around a form's table, as on an ICS 309: "6. Prepared by". */
const FORM_BOX = /^(?:\d\d?\. +\p{L}|prepared by|ics[ -]?(?:form )?\d{3})/iu;
const DITTO = /^\s*(?:["”〃]|'')\s*$/;

export class Table {
  /** Rows wait here until there are enough to tell the columns by. */
  private waiting: TableRow[] = [];
  private header: string[] = [];
  private columns?: Column[];
  private segmentOf?: SegmentReader;
  /** The header and the titles above it, which each printed page repeats. */
  private headerRows = new Set<string>();
  private rowAbove: string[] = [];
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

  /** A header alone says too little, so it waits for a row. */
  pause(): void {
    if (this.waiting.some(({ cells }) => isData(cells))) this.end();
  }

  private begin(): void {
    const rows = this.waiting;
    this.waiting = [];
    const header = this.headerOf(rows.map(({ cells }) => cells));
    const firstAt = header.end;
    const above = rows[firstAt - 1];
    this.header = header.names;
    this.headerRows = new Set(rows.slice(0, firstAt).map(({ cells }) => cells.join()));
    for (const { cells } of rows.slice(0, header.start)) this.title(cells);
    const body = rows.slice(firstAt);
    const nextAt = body.findIndex(({ cells }) => isHeader(cells, this.sink.settings));
    const sample = body.slice(0, nextAt > 0 ? nextAt : undefined).map(({ cells }) => cells);
    this.segmentOf = segmentReader(this.header, sample);
    try {
      this.columns = columnsOf(this.header, sample, this.sink);
    } catch (error) {
      if (!(error instanceof NotATable)) throw error;
      throw new NotATable(error.message, above?.line ?? 1);
    } finally {
      this.show(sample.slice(0, SHOWN_ROWS));
    }
    for (const { cells, line } of body) this.add(cells, line);
  }

  private headerOf(rows: string[][]): Header {
    const known = findHeader(rows, this.sink.settings);
    if (known) return known;
    const end = rows.findIndex(isData);
    if (end < 0) throw new NotATable("no header or row with a time was found (--column)");
    // Headings that are all unknown are still headings.
    const names = rows[end - 1]?.map((cell) => cell.trim()) ?? [];
    return names.filter(Boolean).length > 1
      ? { names, start: end - 1, end }
      : { names: [], start: end, end };
  }

  private show(rows: string[][]): void {
    const length = Math.max(this.header.length, ...rows.map((cells) => cells.length));
    const columns = Array.from({ length }, (_, index) => ({
      heading: this.header[index] ?? "",
      field: this.columns?.find((column) => column.index === index)?.field,
    }));
    this.sink.table({ columns, rows });
  }

  private title(cells: string[]): void {
    const text = cells.join(" ");
    if (/\btimes?\b.{0,20}\b(?:utc|gmt|zulu)\b/i.test(text)) this.titleZone = "utc";
    if (/printed|generated|exported|created/i.test(text)) return;
    this.titleDate ??= findDate(text)?.date;
  }

  private read({ cells: given, line }: TableRow, columns: Column[]): void {
    const above = this.rowAbove;
    const cells = given.map((cell, index) => (DITTO.test(cell) ? (above[index] ?? cell) : cell));
    this.rowAbove = cells;
    if (this.headerRows.has(cells.join())) return;
    const times = columns.filter(({ field }) => TIME_FIELDS.includes(field));
    const written = times.map(({ index }) => cells[index]?.trim() ?? "");
    const filled = cells.filter((cell) => cell.trim());
    if (filled.length === 1 || !written.some((cell) => /\d/.test(cell) && parseStamp(cell))) {
      if (isHeader(cells, this.sink.settings)) {
        // Exports joined end to end need not have the same columns.
        this.columns = undefined;
        this.waiting = [{ cells, line }];
        return;
      }
      const first = filled[0]?.trim() ?? "";
      const day = filled.length === 1 && !hasTime(first) ? parseStamp(first)?.date : undefined;
      if (day) this.titleDate = day;
      const hasWords = columns.some(
        ({ field, index }) => field === "text" && isSentence(cells[index] ?? ""),
      );
      const isInBox = FORM_BOX.test(first) || (FORM_BOX.test(above.join("").trim()) && !hasWords);
      if (day || NOT_TRAFFIC.test(first) || isInBox) {
        this.sink.assume(`line ${line} and any like it are headings or totals`, "not traffic");
        return;
      }
    }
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
