// The cells of an xlsx workbook as text, streamed so that no declared size is ever trusted.
import type { Buffer } from "node:buffer";
import { DAY_MS } from "@fireground/model";
import { SaxesParser } from "saxes";
import yauzl from "yauzl";
import { FILE_LIMITS } from "../limits.ts";
import { serialToMs } from "../time/stamps.ts";
import { UnreadableFile } from "../unreadable.ts";
import { withoutLitter } from "./lines.ts";

export interface Sheet {
  name: string;
  hidden: boolean;
  read(onRow: (cells: string[], line: number) => void): Promise<void>;
}

type Attributes = Record<string, string | undefined>;
interface XmlHandlers {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stood directly before the closing tag. */
  close?(name: string, text: string): void;
}
type ReadPart = (path: string, handlers: XmlHandlers) => Promise<void>;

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
const XML_DEPTH = 64;

export async function openWorkbook(bytes: Buffer): Promise<Sheet[]> {
  const readPart = await openParts(bytes);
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
      const read: Sheet["read"] = (onRow) => readPart(path, rowHandlers(lookups, onRow));
      sheets.push({ name, hidden: state !== "visible", read });
    },
  });
  return sheets;
}

async function openParts(bytes: Buffer): Promise<ReadPart> {
  const zip = await yauzl.fromBufferPromise(bytes);
  if (zip.entryCount > FILE_LIMITS.workbookParts) {
    throw new UnreadableFile(`the workbook has over ${FILE_LIMITS.workbookParts} parts`);
  }
  const parts = new Map<string, yauzl.Entry>();
  let unpackedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    parts.set(entry.fileName.toLowerCase(), entry);
    unpackedBytes += entry.uncompressedSize;
  }
  if (!parts.has("xl/workbook.xml")) {
    throw new UnreadableFile("this archive is not an xlsx workbook: unpack it, or save it as CSV");
  }
  // The unpacker stops at any part that outgrows its declared size.
  if (unpackedBytes > FILE_LIMITS.workbookUnpackedBytes) throw tooLarge();
  return async (path, handlers) => {
    const entry = parts.get(path.toLowerCase());
    if (!entry) return;
    const stream = await zip.openReadStreamPromise(entry);
    await parseXml(stream, handlers);
  };
}

function tooLarge(): UnreadableFile {
  const limit = `${FILE_LIMITS.workbookUnpackedBytes / 1e6} MB`;
  return new UnreadableFile(`the workbook unpacks to over ${limit}: save it as CSV`);
}

async function parseXml(chunks: AsyncIterable<Uint8Array>, handlers: XmlHandlers): Promise<void> {
  const parser = new SaxesParser();
  const decoder = new TextDecoder();
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [text, depth, charsSinceTag] = ["", 0, 0];
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > XML_DEPTH) throw new UnreadableFile("the workbook's XML is nested too deep");
    [text, charsSinceTag] = ["", 0];
    handlers.open?.(localName(name), attributes);
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", ({ name }) => {
    depth--;
    handlers.close?.(localName(name), text);
  });
  for await (const chunk of chunks) {
    parser.write(decoder.decode(chunk, { stream: true }));
    charsSinceTag += chunk.length;
    if (charsSinceTag > 10 * FILE_LIMITS.lineChars) throw new UnreadableFile("a cell is over 1 MB");
  }
  parser.close();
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
      const letters = /^[A-Z]{1,3}/.exec(attributes.r ?? "")?.[0] ?? "";
      const number = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
      [cell, column, value] = [attributes, number || column + 1, ""];
    },
    close(tag, text) {
      if (tag === "v" || tag === "t") value += text;
      if (tag === "c" && value) {
        cells[Math.min(column - 1, FILE_LIMITS.columns)] = cellText(value, cell, lookups);
      }
      if (tag === "row" && cells.length > 0)
        onRow(
          Array.from(cells, (each = "") => each),
          line,
        );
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
    lookups.charsLeft -= text.length;
    if (lookups.charsLeft < 0) throw tooLarge();
    return withoutLitter(text).replace(/_x([\dA-F]{4})_/g, (_, hex) =>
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
