// CSV and its relatives.
import { splitCells } from "../../cells.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { FileSink, LineReader } from "../sink.ts";
import { hasTime } from "../table/columns.ts";
import { Table } from "../table/table.ts";

export const SEPARATORS = ["\t", ";", ",", "|"];
export const SEPARATOR_LINE = /^"?sep=(.)"?[\t;,|]*$/i;

/** One line on its own, even if its last cell goes on in the next. */
export function cellsOfLine(text: string, separator: string): string[] {
  return splitCells(text, separator) ?? splitCells(`${text}"`, separator) ?? [];
}

/** A row of a document's table as a line that `delimitedReader` gives back whole. */
export function tabbedLine(cells: string[]): string {
  const plain = cells.map((cell) => cell.replace(/\s+/g, " ").trim());
  return plain
    .map((cell) => (cell.startsWith('"') ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join("\t");
}

export function delimitedReader(sink: FileSink, separator: string): LineReader {
  const table = new Table(sink, separator);
  /** The lines of a row whose quoted cell has not closed yet. */
  let open: { text: string; line: number; count: number } | undefined;
  /** Held back, since the last row may turn out to be cut short. */
  let last: { cells: string[]; line: number } | undefined;
  let width = 0;

  function add(cells: string[], line: number): void {
    if (last) table.add(last.cells, last.line);
    width = last?.cells.length ?? 0;
    last = { cells, line };
  }

  function giveUpOpenRow(): void {
    if (open) sink.reject(open.line, "a quote is never closed: the row is cut short or damaged");
    open = undefined;
  }

  function startsRow(text: string): boolean {
    const cells = cellsOfLine(text, separator);
    return cells.length >= Math.max(2, last?.cells.length ?? 0) && cells.some(hasTime);
  }

  return {
    line(text, line) {
      if (line === 1 && SEPARATOR_LINE.test(text)) return;
      if (open && (open.count >= FILE_LIMITS.cellLines || startsRow(text))) giveUpOpenRow();
      const row = open
        ? { ...open, text: `${open.text}\n${text}`, count: open.count + 1 }
        : { text, line, count: 1 };
      const cells = splitCells(row.text, separator);
      open = cells ? undefined : row;
      if (cells) add(cells, row.line);
    },
    pause() {
      if (last) table.add(last.cells, last.line);
      last = undefined;
      table.pause();
    },
    end(torn) {
      if (last && torn && !open && last.cells.length < width && last.cells.some(hasTime)) {
        sink.reject(last.line, `the last row is cut short: ${last.cells.length} of ${width} cells`);
      } else if (last) table.add(last.cells, last.line);
      giveUpOpenRow();
      table.end();
    },
  };
}
