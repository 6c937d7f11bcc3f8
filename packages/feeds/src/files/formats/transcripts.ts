// Timed transcripts of a recording: SRT, VTT, and the JSON of Whisper and whisper.cpp.

import { LIMITS } from "@fireground/model";
import { soundsLike } from "@fireground/phrases";
import { z } from "zod";
import { quoted } from "../../quoted.ts";
import { isInventedSpeech } from "../../transcription/invented-speech.ts";
import type { FileSink, LineReader } from "../sink.ts";
import { parseDurationMs } from "../time/stamps.ts";
import { callSignIn, eventOfWords, isName, isNobody, splitLabels } from "./labels.ts";

export interface Segment {
  line: number;
  startMs: number;
  endMs: number;
  text: string;
  speaker?: string;
  /** The recogniser itself judged it to be silence. */
  silent?: boolean;
  /** It starts inside the word that the segment before ended in. */
  midWord?: boolean;
}

/** Also as Whisper prints it: "[00:00.000 --> 00:04.000] words". */
export const CUE_TIMES = /^\s*(\[)?([\d:.,]{4,16})\s*-{1,2}>\s*([\d:.,]{4,16})\]?(.*)/;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", nbsp: " ", quot: '"' };
/** A sentence that runs on across a shorter gap than this is one transmission. */
const RUN_ON_GAP_MS = 300;
const RUN_ON_LONGEST_MS = 30_000;
/** No segment lasts this many seconds, and few last so few milliseconds. */
const LONGEST_SECONDS = 100;

export function subtitleReader(sink: FileSink): LineReader {
  const segments: Segment[] = [];
  let cue: Segment | undefined;
  /** Lines outside any cue: a cue's number or name if times follow, else a damaged cue. */
  let stray: { text: string; line: number }[] = [];
  /** SRT and VTT have their own ways to name a speaker. */
  let isStandard = false;
  const firstLines = new Map<Segment, string>();
  let lineAbove = "";

  /** Teams puts the speaker's name on the first line of every cue. */
  function takeSpeakers(): void {
    const named = [...firstLines].filter(
      ([{ text }, name]) => text.startsWith(`${name} `) && isName(name, sink.settings),
    );
    if (isStandard || named.length <= segments.length / 2) return;
    for (const [segment, speaker] of named)
      Object.assign(segment, { speaker, text: segment.text.slice(speaker.length + 1) });
  }

  function endBlock(): void {
    const [first] = stray;
    const isTitle =
      segments.length === 0 && !stray.some(({ text }) => /^\d+$|->|:\d\d[.,]\d/.test(text));
    const isKnown = !first || /^(?:WEBVTT|NOTE|STYLE|REGION|```)/i.test(first.text);
    if (!isKnown && isTitle) sink.assume("the lines above the first cue are headings, not traffic");
    else if (!isKnown) {
      sink.reject(first.line, `${quoted(first.text)} starts a cue with no readable times`);
    }
    if (cue && !cue.text && !first) segments.pop();
    [cue, stray] = [undefined, []];
  }

  function addWords(to: Segment, written: string): void {
    const speaker = /<v(?:\.\S+)? ([^>]{1,60})>/.exec(written)?.[1];
    const text = written
      .replace(/<\/?(?:[biuvc]|font|lang|\d[\d:.]+)\b[^<>]{0,80}>|\{\\[^{}]{0,40}\}/g, "")
      .replace(/&(amp|lt|gt|nbsp|quot);/g, (_, name: string) => ENTITIES[name] ?? "")
      .replace(/^(?:-|>>)\s+/, "");
    if (to.text && (speaker || splitLabels(text, sink.settings).from)) {
      cue = { ...to, text, speaker };
      segments.push(cue);
    } else Object.assign(to, { text: `${to.text} ${text}`.trim(), speaker: speaker ?? to.speaker });
  }

  return {
    line(written, line) {
      const text = written.trim();
      const isBelowNumber = /^\d+$/.test(lineAbove);
      lineAbove = text;
      isStandard ||= text.startsWith("WEBVTT");
      const [, bracket, from = "", to = "", words = ""] = CUE_TIMES.exec(text) ?? [];
      const [startMs, endMs] = [parseDurationMs(from), parseDurationMs(to)];
      if (startMs !== undefined && endMs !== undefined) {
        // With no blank line between cues, this one's number has joined the words before.
        if (cue && isBelowNumber) cue.text = cue.text.replace(/(?:^| )\d+$/, "");
        cue = { line, startMs, endMs, text: "" };
        isStandard ||= from.includes(",");
        stray = [];
        segments.push(cue);
        if (bracket) addWords(cue, words.trim());
      } else if (!text) {
        if (cue?.text !== "" && !/^\d+$/.test(stray.at(-1)?.text ?? "")) endBlock();
      } else if (cue && !text.includes("-->") && cue.text.length <= LIMITS.textChars) {
        if (!cue.text) firstLines.set(cue, text);
        for (const voice of text.split(/(?<=\S)\s*(?=<v[ .])/)) addWords(cue, voice);
      } else {
        cue = undefined;
        if (stray.length < 2) stray.push({ text, line });
      }
    },
    end(torn) {
      if (torn && cue?.text === "") sink.reject(cue.line, "the last cue is cut short");
      endBlock();
      takeSpeakers();
      sink.transcript(segments);
    },
  };
}

const speaker = z
  .union([z.string(), z.number().transform(String)])
  .optional()
  .catch(undefined);
const offset = z
  .union([z.number(), z.string().min(1).transform(Number)])
  .pipe(z.number().min(0).max(1e9));
const whisperSegmentSchema = z.union([
  z
    .object({
      start: offset,
      end: offset.catch(0),
      text: z.string(),
      speaker,
      avg_logprob: z.number().nullish().catch(undefined),
      no_speech_prob: z.number().nullish().catch(undefined),
    })
    .transform(({ start, end, text, speaker, avg_logprob, no_speech_prob }) => ({
      startMs: Math.round(start * 1000),
      endMs: Math.round(Math.max(start, end) * 1000),
      text,
      speaker,
      silent: (no_speech_prob ?? 0) > 0.6 && (avg_logprob ?? 0) < -1,
    })),
  z
    .object({ timestamp: z.tuple([offset, offset.catch(0)]), text: z.string(), speaker })
    .transform(({ timestamp: [start, end], ...said }) => ({
      startMs: Math.round(start * 1000),
      endMs: Math.round(Math.max(start, end) * 1000),
      ...said,
    })),
  z
    .object({ offsets: z.object({ from: offset, to: offset }), text: z.string(), speaker })
    .transform(({ offsets, ...said }) => ({ startMs: offsets.from, endMs: offsets.to, ...said })),
]);

/** One entry of Whisper's `segments` or `chunks`, or of whisper.cpp's `transcription`. */
export function whisperSegment(value: unknown, line: number): Segment | undefined {
  const parsed = whisperSegmentSchema.safeParse(value);
  return parsed.success ? { ...parsed.data, line } : undefined;
}

/** Whether these lengths, given with no unit, are milliseconds rather than seconds. */
export function areMilliseconds(lengths: number[]): boolean {
  return lengths.filter((length) => length > LONGEST_SECONDS).length > lengths.length / 2;
}

/** Some recognisers count milliseconds where Whisper counts seconds. */
export function inTrueUnit(segments: Segment[], sink: FileSink): Segment[] {
  if (!areMilliseconds(segments.map(({ startMs, endMs }) => (endMs - startMs) / 1000))) {
    return segments;
  }
  sink.assume("the segments' times are read as milliseconds, since they are too long for seconds");
  return segments.map((each) => ({
    ...each,
    startMs: Math.round(each.startMs / 1000),
    endMs: Math.round(each.endMs / 1000),
  }));
}

/** Whisper starts each new word with a space, and whisper.cpp may wrap a segment inside one. */
export function markSplitWords(segments: Segment[]): Segment[] {
  if (!segments[0]?.text.startsWith(" ")) return segments;
  return segments.map((segment) => ({ ...segment, midWord: /^\S/.test(segment.text) }));
}

/** Leaves out what the recogniser made up, and joins what it wrapped. */
export function spokenSegments(segments: Segment[], sink: FileSink): Segment[] {
  const punctuated = segments.filter(({ text }) => /^\s*\p{Lu}/u.test(text)).length > 0;
  const joined: Segment[] = [];
  for (const segment of segments) {
    const before = joined.at(-1);
    if (before && runsOn(before, segment, punctuated)) {
      before.text += segment.midWord ? segment.text : ` ${segment.text.trim()}`;
      before.endMs = segment.endMs;
    } else joined.push({ ...segment });
  }
  const { profile } = sink.settings;
  return joined.filter(({ text, silent, line }) => {
    const invented =
      isInventedSpeech(text, profile) || (silent && !soundsLike("alarm", text, profile));
    if (invented && text.trim()) {
      const example = `line ${line}, ${quoted(text.trim())},`;
      sink.assume(`${example} and any like it are left out as noise, not speech`, "invented");
    }
    return !invented && text.trim();
  });
}

function runsOn(before: Segment, next: Segment, punctuated: boolean): boolean {
  const adjoins = Math.abs(next.startMs - before.endMs) <= RUN_ON_GAP_MS;
  if (!adjoins || (next.speaker && next.speaker !== before.speaker)) return false;
  if (next.midWord) return before.text.length < LIMITS.textChars / 2;
  const unfinished = !/[.!?\]]\s*$/.test(before.text) && /^\s*\p{Ll}[^:]*$/u.test(next.text);
  return punctuated && unfinished && next.endMs - before.startMs <= RUN_ON_LONGEST_MS;
}

/** Each segment is one transmission, timed from the start of the recording. */
export function draftSegments(segments: Segment[], sink: FileSink): void {
  const audio = sink.audioBeside();
  for (const { line, startMs, endMs, text, speaker } of segments) {
    const labelled = splitLabels(text, sink.settings);
    if (speaker && !isNobody(speaker) && !/^\w$/.test(speaker))
      labelled.from ??= callSignIn(speaker, sink.settings);
    const durationMs = Math.min(Math.max(endMs - startMs, 0), LIMITS.transmissionMs);
    const fields = { ...eventOfWords(labelled), durationMs, audio };
    sink.draft({ line, written: `${startMs} ms`, stamp: { elapsedMs: startMs }, fields });
  }
}
