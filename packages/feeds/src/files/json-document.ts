// JSON that is more than one event: a list, a wrapper around one, or several values in a row.
import { parseCallJson } from "../recorders/call-json.ts";
import { isRecorderJson } from "../recorders/recorder-json.ts";
import { hasTime } from "./columns.ts";
import { fieldNamed } from "./fields.ts";
import type { Intake } from "./intake.ts";
import { isObject, type JsonObject, type JsonRecords } from "./json-record.ts";
import { lineCounter, nestingOf, type Span, spansIn } from "./json-spans.ts";
import { FILE_LIMITS, quoted } from "./limits.ts";
import { markSplitWords, type Segment, whisperSegment } from "./transcripts.ts";

const WHISPER_LIST = /"(?:segments|transcription)"\s*:\s*$/i;
const EVENT_LIST =
  /"(?:events|data|items|records|results|rows|log|messages|transmissions|calls)"\s*:\s*$/i;
/** What a wrapper may say once for all of its events. */
const SHARED = ["talkgroup", "incident", "date"];

const isEvent = (value: JsonObject): boolean => "at" in value && "type" in value;

export function readDocument(
  text: string,
  firstLine: number,
  records: JsonRecords,
  intake: Intake,
): void {
  const lineAt = lineCounter(text, firstLine);
  const inside = ({ start, end, closed }: Span): Generator<Span> =>
    spansIn(text, start + 1, closed ? end - 1 : end);
  const keyBefore = ({ start }: Span): string => text.slice(Math.max(0, start - 60), start);

  function parse(span: Span): unknown {
    const source = text.slice(span.start, span.end);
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

  function holdsEvents(value: unknown): boolean {
    if (Array.isArray(value))
      return value.some((item) => records.hasTime(item) || holdsEvents(item));
    return isObject(value) && (isEvent(value) || Object.values(value).some(holdsEvents));
  }

  function readList(from: number, to: number, inherited: JsonObject): void {
    let offset = from;
    const rejectBetween = (end: number): void => {
      const between = text.slice(offset, end);
      const at = between.search(/[^\s,\]]/);
      if (at < 0) return;
      intake.reject(
        lineAt(offset + at),
        `${quoted(between.slice(at).trim())} is not a JSON object`,
      );
    };
    for (const span of spansIn(text, from, to)) {
      rejectBetween(span.start);
      readSpan(span, inherited);
      offset = span.end;
    }
    rejectBetween(to);
  }

  function readSegments(list: Span): void {
    const segments: Segment[] = [];
    for (const span of inside(list)) {
      const [value, line] = [parse(span), lineAt(span.start)];
      const segment = whisperSegment(value, line);
      if (segment) segments.push(segment);
      else if (value instanceof Error) intake.reject(line, "the segment is cut short or damaged");
      else if (isObject(value) && hasOwnDate(value)) records.read(value, line);
      else intake.reject(line, 'a segment needs a "start" in seconds and a "text"');
    }
    intake.transcript(markSplitWords(segments));
  }

  function readSpan(span: Span, inherited: JsonObject): void {
    if (text[span.start] === "[") {
      readList(span.start + 1, span.closed ? span.end - 1 : span.end, inherited);
      return;
    }
    const [value, line] = [parse(span), lineAt(span.start)];
    if (value instanceof Error || !isObject(value)) salvage(span, value, line);
    else if (isRecorderJson(value) || !isWrapper(value)) {
      const alone = Object.keys(inherited).length === 0;
      if (!alone || !records.readExact(value, line)) records.read(value, line, inherited);
    } else unwrap(span, { ...inherited, ...sharedFields(value) });
  }

  function isWrapper(value: JsonObject): boolean {
    // A logger's call may carry its recogniser's timed segments or words beside its own text.
    const hasWords = Object.entries(value).some(
      ([key, field]) => typeof field === "string" && /^(?:text|transcript|message)/i.test(key),
    );
    if (isEvent(value) || (hasWords && records.hasTime(value))) return false;
    return (
      Array.isArray(value.segments) || Array.isArray(value.transcription) || holdsEvents(value)
    );
  }

  function unwrap(wrapper: Span, inherited: JsonObject): void {
    const spans = [...inside(wrapper)];
    const whisper = spans.find((span) => WHISPER_LIST.test(keyBefore(span)));
    if (whisper) readSegments(whisper);
    else for (const span of spans) if (holdsEvents(parse(span))) readSpan(span, inherited);
  }

  /** Keeps the whole events in a damaged wrapper, and the lines that a torn one ran into. */
  function salvage(damaged: Span, error: unknown, line: number): void {
    const spans = [...inside(damaged)];
    const whisper = spans.find((span) => WHISPER_LIST.test(keyBefore(span)));
    const list = whisper ?? spans.find((span) => EVENT_LIST.test(keyBefore(span)));
    if (whisper) readSegments(whisper);
    else if (list) readSpan(list, {});
    else {
      const cause = damaged.closed ? (error as Error).message.slice(0, 100) : "it is cut short";
      intake.reject(line, `not valid JSON: ${cause}`);
      for (const span of spans) if (text[span.start - 1] === "\n") readSpan(span, {});
    }
  }

  const { open, deepest } = nestingOf(text);
  if (deepest > FILE_LIMITS.jsonDepth) {
    intake.reject(firstLine, `the JSON is nested over ${FILE_LIMITS.jsonDepth} deep`);
    return;
  }
  readList(0, text.length, {});
  if (
    open > 0 &&
    /[},]$/.test(text.trimEnd().slice(-1)) &&
    /^\s*\[|\[\s*\{/.test(text.slice(0, 500))
  ) {
    intake.assume("the JSON list is never closed, so the file may be cut short");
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
