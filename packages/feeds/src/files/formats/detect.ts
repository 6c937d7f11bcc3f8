// Tells a file's format from its first bytes and lines. Its name is not consulted.
import type { Buffer } from "node:buffer";
import { isCallEventLog } from "../../recorders/call-event-log.ts";
import { radioListKind } from "../../recorders/radio-lists.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Settings } from "../settings.ts";
import { hasTime, isHeader } from "../table/columns.ts";
import { cellsOfLine, SEPARATOR_LINE, SEPARATORS } from "./delimited.ts";
import { isNobody, splitLabels } from "./labels.ts";
import { LINE_END, withoutLitter } from "./lines.ts";
import { CUE_TIMES } from "./transcripts.ts";
import { areTurns } from "./turns.ts";
import { parseTypedLine } from "./typed-log.ts";

export type Format =
  | { kind: "json" | "subtitles" | "turns" | "typed" | "untimed" | "call-events" }
  | { kind: "zip" | "pdf" | "audio" }
  | { kind: "delimited"; separator: string }
  | { kind: "unknown"; reason: string; isText?: boolean; isRadioList?: boolean };

const SAMPLE_LINES = 100;
const SAMPLE_LINE_CHARS = 4_000;
const OTHER_FILES: [RegExp, string][] = [
  [
    /^\xd0\xcf.\xe0/,
    "this is an old or password-protected Office file: save it as xlsx, docx or CSV",
  ],
  [/^(?:.\x8b|BZh\d|7z\xbc|\xfd7zXZ|Rar!)/s, "this file is compressed: unpack it first"],
  [/^\{\\rtf/, "this is rich text: save it as plain text"],
  [/^\s*<(?:\?xml|!doctype|html|table)/i, "this is XML or HTML: save it as CSV or xlsx"],
];

const unknown = (reason: string): Format => ({ kind: "unknown", reason });

export function detectFormat(head: Buffer, text: string, settings: Settings): Format {
  const magic = head.toString("latin1", 0, 16);
  if (head.toString("hex", 0, 4) === "504b0304") return { kind: "zip" };
  if (magic.startsWith("%PDF")) return { kind: "pdf" };
  if (/^(?:RIFF....WAVE|ID3[^ -~]|....ftyp|OggS|fLaC|\xff[\xe2-\xfb])/s.test(magic)) {
    return { kind: "audio" };
  }
  const other = OTHER_FILES.find(([pattern]) => pattern.test(magic));
  if (other) return unknown(other[1]);
  const lines = withoutLitter(text)
    .split(LINE_END, 10 * SAMPLE_LINES)
    .map((line) => line.slice(0, SAMPLE_LINE_CHARS))
    .filter((line) => line.trim())
    .slice(0, SAMPLE_LINES);
  if (lines.length === 0 && !text.includes("\0")) return unknown("the file is empty");
  if (isJson(lines)) return { kind: "json" };
  const controls = text.slice(0, 4096).match(/[^\P{Cc}\t\r\n]/gu)?.length ?? 0;
  if (controls > 2 + Math.min(text.length, 4096) / 20)
    return unknown("this is binary data, not text");
  return textFormat(lines, settings);
}

function isJson(lines: string[]): boolean {
  const content = lines.map((line) => line.trim()).filter((line) => !/^(?:#|\/\/|```)/.test(line));
  if (/^(?:\{|\[\s*(?:$|[{["\]]))/.test(content[0] ?? "")) return true;
  // The first lines may be damaged, or a title.
  const objects = content.filter((line) => /^\{\s*"/.test(line));
  return objects.length >= content.length / 3
    ? objects.length > 0
    : objects.some((line) => line.includes('"at"'));
}

function textFormat(lines: string[], settings: Settings): Format {
  if (lines[0]?.startsWith("WEBVTT") || lines.slice(0, 20).some((line) => CUE_TIMES.test(line))) {
    return { kind: "subtitles" };
  }
  if (settings.times === "order") return { kind: "untimed" };
  const sample = lines.join("\n");
  if (isCallEventLog(sample)) return { kind: "call-events" };
  const declared = SEPARATOR_LINE.exec(lines[0] ?? "")?.[1];
  const tables = (declared ? [declared] : SEPARATORS).map((separator) => {
    const rows = lines.map((line) => cellsOfLine(line, separator));
    const timed = rows.filter((cells) => cells.length > 1 && cells.some(hasTime)).length;
    const headers = rows
      .slice(0, FILE_LIMITS.headerRows)
      .filter((cells) => isHeader(cells, settings));
    const headings = Math.max(0, ...headers.map((cells) => cells.length));
    const full = headings && rows.filter((cells) => cells.length >= headings - 1).length;
    return { separator, timed, headings, full };
  });
  const [table] = tables.sort((a, b) => b.headings - a.headings || b.timed - a.timed);
  const list = table?.timed ? undefined : radioListKind(sample);
  if (list) {
    const reason = `this lists ${list}, not traffic: use \`fireground profile import\``;
    return { kind: "unknown", reason, isRadioList: true };
  }

  const typed = lines.filter((line) => parseTypedLine(line, settings)).length;
  // "14:00:05,123 E91: words" is a typed line whose time has a comma in it.
  const decimalCommas = lines.filter((line) => /^[^,]{0,24}:\d\d,\d{3}[ \]]/.test(line)).length;
  if (table?.headings && Math.max(table.timed, table.full) >= typed / 2)
    return { kind: "delimited", ...table };
  if (areTurns(lines, settings)) return { kind: "turns" };
  if (table && table.timed - decimalCommas > typed / 2) return { kind: "delimited", ...table };
  if (typed > 0 && (typed >= 3 || typed >= lines.length / 8)) return { kind: "typed" };
  const labelled = lines.filter(
    (line) => splitLabels(line, settings).from || isNobody(line.split(":")[0] ?? ""),
  ).length;
  if (labelled >= Math.max(2, lines.length / 2)) return { kind: "untimed" };
  const reason =
    "no times were found: expected JSON, a table with a time column (--column), subtitles, " +
    'or lines such as "14:00:05 E91: words" (or give --times order)';
  return { kind: "unknown", reason, isText: true };
}
