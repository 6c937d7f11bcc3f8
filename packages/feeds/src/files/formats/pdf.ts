// The text of a PDF as lines, with a table's cells put back under their headings.
import { messageOf } from "@fireground/model";
import { getDocumentProxy } from "unpdf";
import { FILE_LIMITS } from "../limits.ts";
import type { Settings } from "../settings.ts";
import type { FileSink } from "../sink.ts";
import { headingOf, isHeader } from "../table/columns.ts";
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
/** What a browser prints at the edges of a page: when it was printed, and from where. */
const PRINT_MARK = /^(?:\d+\/\d+\/\d\d, \d+:\d\d\s?[AP]M(?:\t[^\t]*)?$|(?:file|https?):\/\/)/;
/** Of the page's height, at its top and foot. */
const MARGIN = 0.07;
/** In heights of the type: wider than this is the gap between cells, not a space. */
const CELL_GAP = 0.45;
/** Likewise: further than this below a line is not its continuation. */
const WRAP_DROP = 2;
/** The lines that a header's wrapped or stacked cells may come to. */
const HEADER_LINES = 20;
const LABEL = /^(?:[^\d:]|\(24:00\)){1,30}$/;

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
    if (line.isInMargin && PRINT_MARK.test(textOf(line))) return false;
    const isRepeated = line.isInMargin && (counts.get(keyOf(line)) ?? 0) > 1;
    return !isRepeated || headingsOf([line], settings) !== undefined;
  });
}

/** The columns that these lines head, if they do. Words that stand above one another are one heading. */
function headingsOf(lines: Line[], settings: Settings): Piece[] | undefined {
  const pieces = lines.flatMap((line) => line.pieces);
  // On an ICS 309, From and To each span a call sign and a message number.
  const parties = pieces.filter(({ text }) => /^(?:from|to)$/i.test(text));
  const signs = pieces.filter(({ text }) => /sign/i.test(text));
  const spanning = signs.length === parties.length ? parties : [];
  const headings: Piece[] = [];
  const stacked = new Set<Piece>();
  for (const piece of pieces.filter((each) => !spanning.includes(each))) {
    const above = headings.find(({ left, right }) => piece.left < right && piece.right > left);
    if (!above) headings.push({ ...piece });
    else
      stacked.add(
        Object.assign(above, {
          text: `${above.text} ${piece.text}`,
          right: Math.max(above.right, piece.right),
        }),
      );
  }
  headings.sort((a, b) => a.left - b.left);
  for (const heading of headings.filter(({ text }) => /sign/i.test(text)))
    heading.text = spanning.shift()?.text ?? heading.text;
  const isWhole = [...stacked].every(({ text }) => headingOf(text, settings) || text.includes("#"));
  return isWhole &&
    isHeader(
      headings.map(({ text }) => text),
      settings,
    )
    ? headings
    : undefined;
}

/** The longest header that starts at the first of these lines. */
function leadingHeader(
  lines: Line[],
  settings: Settings,
): { headings: Piece[]; length: number } | undefined {
  const [first] = lines;
  const end = lines.findIndex(
    ({ pieces, y, height }) =>
      !pieces.every(({ text }) => LABEL.test(text)) ||
      Math.abs(y - (first?.y ?? y)) > 2 * WRAP_DROP * height,
  );
  for (let length = end < 0 ? lines.length : end; length > 0; length--) {
    const headings = headingsOf(lines.slice(0, length), settings);
    if (headings) return { headings, length };
  }
  return undefined;
}

function withRows(lines: Line[], settings: Settings): string[] {
  const rows: (string | string[])[] = [];
  let headings: Piece[] = [];
  let row: string[] = [];
  let [column, y] = [Infinity, 0];
  let headerEnd = 0;
  for (const [place, line] of lines.entries()) {
    if (place < headerEnd) continue;
    const header = leadingHeader(lines.slice(place, place + HEADER_LINES), settings);
    if (header) [headings, headerEnd, column] = [header.headings, place + header.length, Infinity];
    if (header || headings.length === 0) {
      rows.push((header?.headings ?? line.pieces).map(({ text }) => text).join("\t"));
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
