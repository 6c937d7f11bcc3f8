// The cells of an xlsx workbook as text.
import { DAY_MS } from "@fireground/model";
import { FILE_LIMITS } from "../limits.ts";
import { serialToMs } from "../time/stamps.ts";
import { UnreadableFile } from "../unreadable.ts";
import { withoutLitter } from "./lines.ts";
import { type Attributes, type ReadPart, tooLarge, type XmlHandlers } from "./office-parts.ts";

export interface Sheet {
  name: string;
  hidden: boolean;
  read(onRow: (cells: string[], line: number) => void): Promise<void>;
}

interface Lookups {
  strings: string[];
  /** For each cell style, whether it shows a date or time. */
  styles: boolean[];
  /** Cells share strings, so a small workbook can hold far more text than it unpacks to. */
  charsLeft: number;
  /** The wall time of day 0. */
  epochMs: number;
}

const BUILT_IN_DATES = new Set([14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47]);

export async function openWorkbook(readPart: ReadPart): Promise<Sheet[]> {
  const targets = new Map<string | undefined, string>();
  await readPart("xl/_rels/workbook.xml.rels", {
    open: (_, { Id, Target = "" }) => targets.set(Id, `xl/${Target.replace(/^\/?xl\//, "")}`),
  });
  const lookups: Lookups = {
    strings: await readStrings(readPart),
    styles: await readStyles(readPart),
    charsLeft: FILE_LIMITS.workbookUnpackedBytes,
    epochMs: Date.UTC(1899, 11, 30),
  };
  const sheets: Sheet[] = [];
  await readPart("xl/workbook.xml", {
    open(tag, attributes) {
      const { date1904 = "", name = "", state = "visible" } = attributes;
      if (/^(?:1|true)$/.test(date1904)) lookups.epochMs = Date.UTC(1904, 0, 1);
      if (tag !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const path = targets.get(id) ?? "";
      // A part listed twice would be unpacked twice, past the limit on size.
      for (const [key, target] of targets) if (target === path) targets.delete(key);
      const read: Sheet["read"] = async (onRow) => {
        const fill = mergedCellFiller(await readMerges(readPart, path), lookups);
        await readPart(
          path,
          rowHandlers(lookups, (cells, line) => onRow(fill(cells, line), line)),
        );
      };
      sheets.push({ name, hidden: state !== "visible", read });
    },
  });
  return sheets;
}

async function readStrings(readPart: ReadPart): Promise<string[]> {
  const strings: string[] = [];
  let current = "";
  await readPart("xl/sharedStrings.xml", {
    close(tag, text) {
      if (tag === "t") current += text;
      if (tag !== "si") return;
      strings.push(current);
      current = "";
    },
  });
  return strings;
}

async function readStyles(readPart: ReadPart): Promise<boolean[]> {
  const codes = new Map<string | undefined, string>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  await readPart("xl/styles.xml", {
    open(tag, { numFmtId, formatCode = "" }) {
      if (tag === "numFmt") codes.set(numFmtId, formatCode.slice(0, 255));
      if (tag === "cellXfs") inCellStyles = true;
      if (tag !== "xf" || !inCellStyles) return;
      const code = codes.get(numFmtId)?.replace(/"[^"]*"|\[[^\]]{3,}\]|\\./g, "") ?? "";
      const isDate = BUILT_IN_DATES.has(Number(numFmtId)) || /[dhys]/i.test(code);
      styles.push(isDate);
    },
    close(tag) {
      if (tag === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}

function columnNumber(reference = ""): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0] ?? "";
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}

/** For each line, the cells that start there and are merged with those below. */
type Merges = Map<number, { index: number; lastLine: number }[]>;

/** A sheet lists its merged cells after its rows, so it is read twice. */
async function readMerges(readPart: ReadPart, path: string): Promise<Merges> {
  const merges: Merges = new Map();
  let count = 0;
  await readPart(path, {
    open(tag, { ref = "" }) {
      if (tag !== "mergeCell") return;
      const [line = 0, lastLine = 0] = ref.match(/\d+/g)?.map(Number) ?? [];
      const merge = { index: columnNumber(ref) - 1, lastLine };
      if (lastLine <= line || merge.index < 0 || merge.index >= FILE_LIMITS.columns) return;
      if (++count > FILE_LIMITS.mergedCells)
        throw new UnreadableFile(`a sheet has over ${FILE_LIMITS.mergedCells} merged cells`);
      if (!merges.get(line)?.push(merge)) merges.set(line, [merge]);
    },
  });
  return merges;
}

/** A merged cell's value is saved in its first row only, and holds for them all. */
function mergedCellFiller(
  merges: Merges,
  lookups: Lookups,
): (cells: string[], line: number) => string[] {
  const open = new Map<number, { value: string; lastLine: number }>();
  return (cells, line) => {
    for (const [index, { value, lastLine }] of open) {
      if (line > lastLine) open.delete(index);
      else cells[index] ||= counted(value, lookups);
    }
    for (const { index, lastLine } of merges.get(line) ?? [])
      open.set(index, { value: cells[index] ?? "", lastLine });
    return Array.from(cells, (each = "") => each);
  };
}

function counted(text: string, lookups: Lookups): string {
  lookups.charsLeft -= text.length;
  if (lookups.charsLeft < 0) throw tooLarge();
  return text;
}

function rowHandlers(
  lookups: Lookups,
  onRow: (cells: string[], line: number) => void,
): XmlHandlers {
  let cells: string[] = [];
  let cell: Attributes = {};
  let [line, column, value] = [0, 0, ""];
  return {
    open(tag, attributes) {
      if (tag === "row") [cells, line, column] = [[], Number(attributes.r) || line + 1, 0];
      if (tag !== "c") return;
      [cell, column, value] = [attributes, columnNumber(attributes.r) || column + 1, ""];
    },
    close(tag, text) {
      if (tag === "v" || tag === "t") value += text;
      if (tag === "c" && value) {
        cells[Math.min(column - 1, FILE_LIMITS.columns)] = cellText(value, cell, lookups);
      }
      if (tag === "row" && cells.length > 0) onRow(cells, line);
    },
  };
}

function cellText(
  value: string,
  { t: type = "n", s: style }: Attributes,
  lookups: Lookups,
): string {
  if (type === "b") return value === "1" ? "true" : "false";
  if (type !== "n") {
    const text = type === "s" ? (lookups.strings[Number(value)] ?? "") : value;
    return withoutLitter(counted(text, lookups)).replace(/_x([\dA-F]{4})_/g, (_, hex) =>
      String.fromCharCode(Number(`0x${hex}`)),
    );
  }
  const number = Number(value);
  if (!lookups.styles[Number(style ?? 0)] || !(number >= 0 && number < 100_000)) {
    return Number.isNaN(number) ? value : `${Number(number.toPrecision(15))}`;
  }
  const ms = serialToMs(number);
  const written = new Date(lookups.epochMs + ms).toISOString().replace(/(?:\.000)?Z/, "");
  // A time of day counted on past midnight is a little over one day.
  return ms < 2 * DAY_MS ? written.slice(11) : written;
}
