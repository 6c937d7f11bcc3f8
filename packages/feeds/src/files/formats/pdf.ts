// The text of a PDF as lines, with a table's cells put back under their headings.
import { messageOf } from "@fireground/model";
import { getDocumentProxy } from "unpdf";
import { FILE_LIMITS } from "../limits.ts";
import type { Settings } from "../settings.ts";
import type { FileSink } from "../sink.ts";
import { isHeader } from "../table/columns.ts";
import { tabbedLine } from "./delimited.ts";

/** A run of words on one line, placed in points. */
interface Piece {
  text: string;
  left: number;
  right: number;
}

interface Line {
  pieces: Piece[];
  y: number;
  height: number;
  isInMargin: boolean;
}

const ADVICE = "export the log as CSV or text";
const PAGE_NUMBER = /(?:^|\t)page \d+(?: of \d+)?$|^-? ?\d{1,3}(?: ?(?:-|(?:\/|of) ?\d+))?$/i;
/** Of the page's height, at its top and foot. */
const MARGIN = 0.07;
/** In heights of the type: wider than this is the gap between cells, not a space. */
const CELL_GAP = 0.8;
/** Likewise: further than this below a line is not its continuation. */
const WRAP_DROP = 2;

const textOf = ({ pieces }: Line): string => pieces.map(({ text }) => text).join("\t");

/** Gives the lines, or why there are none. */
export async function pdfLines(bytes: Uint8Array, sink: FileSink): Promise<string[] | string> {
  let pages: Line[][];
  try {
    pages = await readPages(bytes);
  } catch (error) {
    return `this PDF cannot be read (${messageOf(error)}): ${ADVICE}`;
  }
  const blank = pages.flatMap((lines, index) => (lines.length === 0 ? index + 1 : []));
  if (blank.length === pages.length)
    return `this PDF is a scan, with no text: run OCR, or ${ADVICE}`;
  if (blank.length > 0)
    sink.warn(`pages with no text, perhaps scans, are not read: ${blank.slice(0, 20).join(", ")}`);
  return withRows(withoutFurniture(pages.flat(), sink.settings), sink.settings);
}

async function readPages(bytes: Uint8Array): Promise<Line[][]> {
  const options = { isEvalSupported: false, verbosity: 0 };
  const pdf = await getDocumentProxy(new Uint8Array(bytes), options);
  try {
    if (pdf.numPages > FILE_LIMITS.pdfPages)
      throw new Error(`it has over ${FILE_LIMITS.pdfPages} pages`);
    const pages: Line[][] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const view = page.getViewport({ scale: 1 });
      const lines: Line[] = [];
      for (const item of (await page.getTextContent()).items) {
        if (!("str" in item) || !item.str.trim()) continue;
        const [left, y] = view.convertToViewportPoint(item.transform[4], item.transform[5]);
        const isInMargin = Math.min(y, view.height - y) < MARGIN * view.height;
        const piece = { text: item.str, left, right: left + item.width };
        addPiece(lines, piece, { pieces: [], y, height: item.height, isInMargin });
      }
      pages.push(lines);
      page.cleanup();
    }
    return pages;
  } finally {
    await pdf.destroy();
  }
}

/** Text is taken in the order that it is drawn, which keeps a wrapped cell together. */
function addPiece(lines: Line[], piece: Piece, own: Line): void {
  const line = lines.at(-1);
  const last = line?.pieces.at(-1);
  if (!line || !last || Math.abs(own.y - line.y) > own.height / 2) {
    lines.push({ ...own, pieces: [piece] });
    return;
  }
  const gap = (piece.left - last.right) / own.height;
  if (gap > CELL_GAP) line.pieces.push(piece);
  else
    Object.assign(last, {
      text: last.text + (gap > 0.1 ? " " : "") + piece.text,
      right: piece.right,
    });
}

/** Page numbers, and what stands in the margin of several pages, would join the words above. */
function withoutFurniture(lines: Line[], settings: Settings): Line[] {
  const counts = new Map<string, number>();
  const keyOf = (line: Line): string => textOf(line).replace(/\t\d+\/\d+$/, "");
  for (const line of lines.filter(({ isInMargin }) => isInMargin))
    counts.set(keyOf(line), (counts.get(keyOf(line)) ?? 0) + 1);
  return lines.filter((line, index) => {
    const isLastOnPage = (lines[index + 1]?.y ?? 0) < line.y - 10 * line.height;
    if ((line.isInMargin || isLastOnPage) && PAGE_NUMBER.test(textOf(line))) return false;
    const isRepeated = line.isInMargin && (counts.get(keyOf(line)) ?? 0) > 1;
    return !isRepeated || isTableHeader(line, settings);
  });
}

function isTableHeader({ pieces }: Line, settings: Settings): boolean {
  const cells = pieces.map(({ text }) => text);
  return isHeader(cells, settings) && !cells.some((cell) => cell.endsWith(":"));
}

function withRows(lines: Line[], settings: Settings): string[] {
  const rows: (string | string[])[] = [];
  let headings: Piece[] = [];
  let row: string[] = [];
  let [column, y] = [Infinity, 0];
  for (const line of lines) {
    if (isTableHeader(line, settings)) [headings, column] = [line.pieces, Infinity];
    if (headings.length === 0 || headings === line.pieces) {
      rows.push(textOf(line));
      continue;
    }
    const isFarBelow = line.y - y > WRAP_DROP * line.height;
    for (const [index, { text, left }] of line.pieces.entries()) {
      // A cell starts left of where its heading ends, whether that is centred or not.
      const under = headings.findIndex(({ right }) => right > left);
      const own = under < 0 ? headings.length - 1 : under;
      if (own < column || (own === column && index === 0 && isFarBelow)) {
        row = headings.map(() => "");
        rows.push(row);
      }
      row[own] += ` ${text}`;
      column = own;
    }
    y = line.y;
  }
  return rows.map((each) => (typeof each === "string" ? each : tabbedLine(each)));
}
