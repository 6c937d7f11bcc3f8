// JSON that is more than one event: a list, a wrapper around one, or several values in a row.

import { messageOf } from "@fireground/model";
import { isObject, type JsonObject } from "../../json-object.ts";
import { quoted } from "../../quoted.ts";
import { parseCallJson } from "../../recorders/call-json.ts";
import { isRecorderJson } from "../../recorders/recorder-json.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { FileSink } from "../sink.ts";
import { hasTime } from "../table/columns.ts";
import { fieldNamed } from "../table/fields.ts";
import type { JsonRecords } from "./json-record.ts";
import { lineCounter, nestingOf, type Span, spansIn } from "./json-spans.ts";
import { inTrueUnit, markSplitWords, type Segment, whisperSegment } from "./transcripts.ts";

const SEGMENT_LISTS = ["segments", "transcription", "chunks", "utterances"];
const WHISPER_LIST = new RegExp(`"(?:${SEGMENT_LISTS.join("|")})"\\s*:\\s*$`, "i");
const EVENT_LIST =
  /"(?:events|data|items|records|results|rows|log|messages|transmissions|calls)"\s*:\s*$/i;
/** What a wrapper may say once for all of its events. */
const SHARED = ["talkgroup", "incident", "date"];

const isEvent = (value: JsonObject): boolean => "at" in value && "type" in value;

export function readDocument(
  text: string,
  firstLine: number,
  records: JsonRecords,
  sink: FileSink,
): void {
  const { open, deepest } = nestingOf(text);
  if (deepest > FILE_LIMITS.jsonDepth) {
    sink.reject(firstLine, `the JSON is nested over ${FILE_LIMITS.jsonDepth} deep`);
    return;
  }
  new JsonDocument(text, firstLine, records, sink).readList(0, text.length, {});
  // A list cut between two events has no damaged event to reject.
  if (open > 0 && /\},?$/.test(text.trimEnd().slice(-2))) {
    sink.assume("the JSON list is never closed, so the file may be cut short");
  }
}

class JsonDocument {
  private readonly text: string;
  private readonly lineAt: (offset: number) => number;
  private readonly records: JsonRecords;
  private readonly sink: FileSink;

  constructor(text: string, firstLine: number, records: JsonRecords, sink: FileSink) {
    this.text = text;
    this.lineAt = lineCounter(text, firstLine);
    this.records = records;
    this.sink = sink;
  }

  private parse(span: Span): unknown {
    const source = this.text.slice(span.start, span.end);
    try {
      return JSON.parse(source);
    } catch (error) {
      try {
        if (source.includes('"call_length"')) return parseCallJson(source);
        // Python writes NaN, and hands leave a comma before the bracket.
        return JSON.parse(
          source.replace(/(?<=": ?)(?:NaN|-?Infinity)\b/g, "null").replace(/,(?=\s*[}\]]\s*$)/, ""),
        );
      } catch {
        return error;
      }
    }
  }

  private holdsEvents(value: unknown): boolean {
    if (Array.isArray(value))
      return value.some((item) => this.records.hasTime(item) || this.holdsEvents(item));
    return (
      isObject(value) &&
      (isEvent(value) || Object.values(value).some((inner) => this.holdsEvents(inner)))
    );
  }

  readList(from: number, to: number, inherited: JsonObject): void {
    let offset = from;
    const rejectBetween = (end: number): void => {
      const between = this.text.slice(offset, end);
      const at = between.search(/[^\s,\]]/);
      if (at < 0) return;
      this.sink.reject(
        this.lineAt(offset + at),
        `${quoted(between.slice(at).trim())} is not a JSON object`,
      );
    };
    for (const span of spansIn(this.text, from, to)) {
      rejectBetween(span.start);
      this.readSpan(span, inherited);
      offset = span.end;
    }
    rejectBetween(to);
  }

  private readSegments(list: Span): void {
    const segments: Segment[] = [];
    for (const span of this.inside(list)) {
      const [value, line] = [this.parse(span), this.lineAt(span.start)];
      const segment = whisperSegment(value, line);
      if (segment) segments.push(segment);
      else if (value instanceof Error)
        this.sink.reject(line, "the segment is cut short or damaged");
      else if (isObject(value) && (hasOwnDate(value) || "transcript" in value))
        this.records.read(value, line);
      else this.sink.reject(line, 'a segment needs a "start" in seconds and a "text"');
    }
    this.sink.transcript(markSplitWords(inTrueUnit(segments, this.sink)));
  }

  private readSpan(span: Span, inherited: JsonObject): void {
    if (this.text[span.start] === "[") {
      this.readList(span.start + 1, span.closed ? span.end - 1 : span.end, inherited);
      return;
    }
    const [value, line] = [this.parse(span), this.lineAt(span.start)];
    if (value instanceof Error || !isObject(value)) this.salvage(span, value, line);
    else if (isRecorderJson(value) || !this.isWrapper(value)) {
      const alone = Object.keys(inherited).length === 0;
      if (!alone || !this.records.readExact(value, line)) this.records.read(value, line, inherited);
    } else this.unwrap(span, { ...inherited, ...sharedFields(value) });
  }

  private isWrapper(value: JsonObject): boolean {
    // A logger's call may carry its recogniser's timed segments or words beside its own text.
    const hasWords = Object.entries(value).some(
      ([key, field]) => typeof field === "string" && /^(?:text|transcript|message)/i.test(key),
    );
    if (isEvent(value) || (hasWords && this.records.hasTime(value))) return false;
    return SEGMENT_LISTS.some((key) => Array.isArray(value[key])) || this.holdsEvents(value);
  }

  private unwrap(wrapper: Span, inherited: JsonObject): void {
    const spans = [...this.inside(wrapper)];
    const whisper = spans.find((span) => WHISPER_LIST.test(this.keyBefore(span)));
    if (whisper) this.readSegments(whisper);
    else
      for (const span of spans)
        if (this.holdsEvents(this.parse(span))) this.readSpan(span, inherited);
  }

  /** Keeps the whole events in a damaged wrapper, and the lines that a torn one ran into. */
  private salvage(damaged: Span, error: unknown, line: number): void {
    const spans = [...this.inside(damaged)];
    const whisper = spans.find((span) => WHISPER_LIST.test(this.keyBefore(span)));
    const list = whisper ?? spans.find((span) => EVENT_LIST.test(this.keyBefore(span)));
    if (whisper) this.readSegments(whisper);
    else if (list) this.readSpan(list, {});
    else {
      const cause = damaged.closed ? messageOf(error).slice(0, 100) : "it is cut short";
      this.sink.reject(line, `not valid JSON: ${cause}`);
      for (const span of spans) if (this.text[span.start - 1] === "\n") this.readSpan(span, {});
    }
  }

  private inside({ start, end, closed }: Span): Generator<Span> {
    return spansIn(this.text, start + 1, closed ? end - 1 : end);
  }

  private keyBefore({ start }: Span): string {
    return this.text.slice(Math.max(0, start - 60), start);
  }
}

/** Some exports call their own dated events "segments". */
function hasOwnDate(value: JsonObject): boolean {
  return Object.entries(value).some(
    ([key, field]) =>
      fieldNamed(key)?.field === "time" && typeof field !== "object" && hasTime(`${field}`),
  );
}

function sharedFields(wrapper: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(wrapper).flatMap(([key, value]) => {
      const field = fieldNamed(key)?.field ?? "";
      return SHARED.includes(field) && typeof value !== "object" ? [[field, value]] : [];
    }),
  );
}
