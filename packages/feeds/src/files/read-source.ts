// Reads one file with the reader that its content calls for.
import type { Buffer } from "node:buffer";
import { basename } from "node:path";
import { keyOf } from "../name-key.ts";
import { quoted } from "../quoted.ts";
import { readCallEventLog } from "../recorders/call-event-log.ts";
import { RECORDER_LIMITS } from "../recorders/limits.ts";
import { isSdrtrunkRecording, sdrtrunkCall } from "../recorders/sdrtrunk-recording.ts";
import { createTextDecoder, decodeText } from "./decode-text.ts";
import { delimitedReader } from "./delimited.ts";
import { detectFormat, type Format } from "./detect.ts";
import type { Intake, LineReader } from "./intake.ts";
import { jsonReader } from "./json.ts";
import { FILE_LIMITS } from "./limits.ts";
import { feedLines } from "./lines.ts";
import { peek, readWhole, type Source } from "./sources.ts";
import { Table } from "./table.ts";
import { subtitleReader } from "./transcripts.ts";
import { typedLogReader, untimedReader } from "./typed-log.ts";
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

export async function readSource(
  source: Source,
  chunks: AsyncGenerator<Uint8Array>,
  intake: Intake,
): Promise<Unread | undefined> {
  const { head, all } = await peek(chunks, HEAD_BYTES);
  const { timezone } = intake.settings;
  const text = decodeText(head.subarray(0, HEAD_BYTES));
  const format = detectFormat(head, text, intake.settings);
  if (format.kind === "unknown") {
    const isWords = format.isText && head.length < HEAD_BYTES;
    return {
      reason: format.reason,
      isRadioList: format.isRadioList,
      words: isWords ? text : undefined,
    };
  }
  if (format.kind === "audio") {
    if (!isSdrtrunkRecording(source.name)) {
      const reason = "a recording needs its call JSON, or a timed transcript of the same name";
      return { reason, isAudio: true };
    }
    const bytes = await readWhole(all, RECORDER_LIMITS.audioBytes);
    const call = await sdrtrunkCall(basename(source.name), bytes, timezone);
    intake.recorded([{ ...call, audio: source.path }]);
  } else if (format.kind === "call-events") {
    const log = readCallEventLog(
      decodeText(await readWhole(all, FILE_LIMITS.documentChars)),
      timezone,
    );
    intake.recorded(log.activity);
    for (const { line, reason } of log.rejected) intake.reject(line, reason);
  } else if (format.kind === "zip") {
    const { BUNDLE_LIMITS, isBundle, readBundle } = await import("@fireground/review/bundle");
    if (isBundle(head)) intake.bundle(await readBundle(await readWhole(all, BUNDLE_LIMITS.bytes)));
    else await readWorkbook(await readWhole(all, FILE_LIMITS.workbookBytes), intake);
  } else {
    const decoder = createTextDecoder(head);
    const limit = format.kind === "json" ? FILE_LIMITS.documentChars : FILE_LIMITS.lineChars;
    await feedLines(all, decoder, limit, lineReader(format, intake), intake);
    for (const message of decoder.assumptions()) intake.assume(message);
  }
  if (format.kind === "audio" || format.kind === "call-events") {
    intake.assume(`times with no zone are read as ${timezone} (--timezone)`);
  }
  return undefined;
}

function lineReader(format: Format, intake: Intake): LineReader {
  if (format.kind === "delimited") return delimitedReader(intake, format.separator);
  if (format.kind === "untimed") return untimedReader(intake);
  if (format.kind === "subtitles") return subtitleReader(intake);
  return format.kind === "json" ? jsonReader(intake) : typedLogReader(intake);
}

async function readWorkbook(bytes: Buffer, intake: Intake): Promise<void> {
  const { openWorkbook } = await import("./workbook.ts");
  const damaged = (error: Error): never => {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile(`the workbook is damaged: ${error.message}`);
  };
  const all = await openWorkbook(bytes).catch(damaged);
  const wanted = intake.settings.sheet;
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
    const table = new Table(intake);
    intake.beginSheet(name);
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
    intake.assume(`sheet ${quoted(name)} is not read: ${message}`);
  }
}
