// Reads one file with the reader that its content calls for.
import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { AUDIO_FILE } from "@fireground/review";
import { readIfPage } from "../cad/page-file.ts";
import { keyOf } from "../name-key.ts";
import { quoted } from "../quoted.ts";
import type { RecordedCall } from "../recorders/activity.ts";
import { readCallEventLog } from "../recorders/call-event-log.ts";
import { RECORDER_LIMITS } from "../recorders/limits.ts";
import { isSdrtrunkRecording, sdrtrunkCall } from "../recorders/sdrtrunk-recording.ts";
import { createTextDecoder, decodeText } from "./formats/decode-text.ts";
import { delimitedReader } from "./formats/delimited.ts";
import { detectFormat, type Format } from "./formats/detect.ts";
import { jsonReader } from "./formats/json.ts";
import { feedLines } from "./formats/lines.ts";
import type { ReadPart } from "./formats/office-parts.ts";
import { subtitleReader } from "./formats/transcripts.ts";
import { turnsReader } from "./formats/turns.ts";
import { typedLogReader, untimedReader } from "./formats/typed-log.ts";
import { FILE_LIMITS } from "./limits.ts";
import type { FileSink, LineReader } from "./sink.ts";
import { peek, readWhole, type Source } from "./sources.ts";
import { Table } from "./table/table.ts";
import { NotATable, UnreadableFile } from "./unreadable.ts";

/** A file that is not traffic by itself, though it may go with one that is. */
export interface Unread {
  reason: string;
  isAudio?: boolean;
  isRadioList?: boolean;
  /** Short text with no times, as a recogniser leaves beside a call. */
  words?: string;
}

const HEAD_BYTES = 65_536;
const LONGEST_CALL_MS = 120_000;
const WORDLESS: Unread = {
  reason: "a recording needs its call JSON or a timed transcript, or to be given by name",
  isAudio: true,
};

export async function readSource(
  source: Source,
  chunks: AsyncGenerator<Uint8Array>,
  sink: FileSink,
): Promise<Unread | undefined> {
  const { head, isWhole, all } = await peek(chunks, HEAD_BYTES, (soFar) => canFollow(soFar, sink));
  const { timezone } = sink.settings;
  const text = decodeText(head.subarray(0, HEAD_BYTES));
  const format = detectFormat(head, text, sink.settings);
  const asPage = await readIfPage({ head, isWhole, text, all }, format, sink);
  if (asPage) return asPage === "read" ? undefined : asPage;
  if (format.kind === "unknown") {
    // It may be damaged, or start with a scrap of a stream: the decoder will say which.
    if (head.length > 0 && AUDIO_FILE.test(source.name)) return WORDLESS;
    const isWords = format.isText && isWhole;
    return {
      reason: format.reason,
      isRadioList: format.isRadioList,
      words: isWords ? text : undefined,
    };
  }
  if (format.kind === "audio") {
    if (!isSdrtrunkRecording(source.name)) return WORDLESS;
    const { sound, talkgroup } = sink.settings;
    if (sound && (source.sizeBytes ?? 0) > RECORDER_LIMITS.audioBytes) return WORDLESS;
    const bytes = await readWhole(all, RECORDER_LIMITS.audioBytes);
    const call = await sdrtrunkCall(basename(source.name), bytes, timezone);
    if (sound && isOnlyNamedAlike(call, talkgroup)) return WORDLESS;
    sink.recorded([{ ...call, audio: source.path }]);
  } else if (format.kind === "call-events") {
    const log = readCallEventLog(
      decodeText(await readWhole(all, FILE_LIMITS.documentChars)),
      timezone,
    );
    sink.recorded(log.activity);
    for (const { line, reason } of log.rejected) sink.reject(line, reason);
  } else if (format.kind === "zip") {
    const { BUNDLE_LIMITS, isBundle, readBundle } = await import("@fireground/review/bundle");
    if (isBundle(head)) sink.bundle(await readBundle(await readWhole(all, BUNDLE_LIMITS.bytes)));
    else return readOffice(source, await readWhole(all, FILE_LIMITS.workbookBytes), sink);
  } else if (format.kind === "pdf") {
    const { pdfLines } = await import("./formats/pdf.ts");
    const lines = await pdfLines(await readWhole(all, FILE_LIMITS.workbookBytes), sink);
    return typeof lines === "string" ? { reason: lines } : readLines(source, lines, sink);
  } else {
    const decoder = createTextDecoder(head);
    const limit = format.kind === "json" ? FILE_LIMITS.documentChars : FILE_LIMITS.lineChars;
    await feedLines(all, decoder, limit, lineReader(format, sink), sink);
    for (const message of decoder.assumptions()) sink.assume(message);
  }
  if (format.kind === "audio" || format.kind === "call-events") {
    sink.assume(`times with no zone are read as ${timezone} (--timezone)`);
  }
  return undefined;
}

/** Whether the start of an open pipe shows it to have an event to a line. */
function canFollow(head: Buffer, sink: FileSink): boolean {
  const { kind } = detectFormat(head, decodeText(head), sink.settings);
  return head.includes("\n") && ["json", "delimited", "typed", "untimed"].includes(kind);
}

/** Phones and scanners name files by the date and time too, but say nothing of a radio system. */
function isOnlyNamedAlike(call: RecordedCall, givenTalkgroup: string | undefined): boolean {
  const [{ radioId, durationMs = 0 }] = call.transmissions;
  if (call.system || call.frequencyHz || radioId || /^\d+$/.test(call.talkgroup)) return false;
  return (
    call.talkgroup === "Unknown" || givenTalkgroup !== undefined || durationMs > LONGEST_CALL_MS
  );
}

function lineReader(format: Format, sink: FileSink): LineReader {
  if (format.kind === "delimited") return delimitedReader(sink, format.separator);
  if (format.kind === "untimed") return untimedReader(sink);
  if (format.kind === "turns") return turnsReader(sink);
  if (format.kind === "subtitles") return subtitleReader(sink);
  return format.kind === "json" ? jsonReader(sink) : typedLogReader(sink);
}

function damaged(error: Error): never {
  if (error instanceof UnreadableFile) throw error;
  throw new UnreadableFile(`the file is damaged: ${error.message}`);
}

async function readOffice(
  source: Source,
  bytes: Buffer,
  sink: FileSink,
): Promise<Unread | undefined> {
  const { openParts } = await import("./formats/office-parts.ts");
  const { names, readPart } = await openParts(bytes).catch(damaged);
  const wordPart = names.find((name) => /^word\/document\d*\.xml$/.test(name));
  if (wordPart) {
    const { wordLines } = await import("./formats/word.ts");
    return readLines(source, await wordLines(readPart, wordPart).catch(damaged), sink);
  }
  if (!names.includes("xl/workbook.xml"))
    throw new UnreadableFile("this archive is not xlsx or docx: unpack it, or save it as CSV");
  await readWorkbook(readPart, sink);
  return undefined;
}

/** A document's text is read as it would be in a text file. */
function readLines(source: Source, lines: string[], sink: FileSink): Promise<Unread | undefined> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    // With the mark, no text can be taken for another document.
    yield Buffer.from(`\uFEFF${lines.join("\n")}\n`);
  }
  return readSource(source, chunks(), sink);
}

async function readWorkbook(readPart: ReadPart, sink: FileSink): Promise<void> {
  const { openWorkbook } = await import("./formats/workbook.ts");
  const all = await openWorkbook(readPart).catch(damaged);
  const wanted = sink.settings.sheet;
  const sheets = all.filter(({ name }) => !wanted || keyOf(name) === keyOf(wanted));
  if (sheets.length === 0 && wanted) {
    const names = all.slice(0, 20).map(({ name }) => quoted(name));
    throw new UnreadableFile(`--sheet: there is no ${quoted(wanted)}, only ${names.join(", ")}`);
  }
  const passedOver = new Map<string, UnreadableFile>();
  for (const { name, hidden, read } of sheets) {
    if (hidden && !wanted) {
      passedOver.set(name, new UnreadableFile("it is hidden (--sheet)"));
      continue;
    }
    const table = new Table(sink);
    sink.beginSheet(name);
    try {
      await read((cells, line) => table.add(cells, line)).catch(damaged);
      table.end();
    } catch (error) {
      if (!(error instanceof NotATable)) throw error;
      passedOver.set(name, error);
    }
  }
  if (passedOver.size > 0 && passedOver.size === sheets.length) throw [...passedOver.values()][0];
  for (const [name, { message }] of passedOver) {
    sink.assume(`sheet ${quoted(name)} is not read: ${message}`);
  }
}
