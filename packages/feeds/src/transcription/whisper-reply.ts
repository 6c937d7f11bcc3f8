// The `json` and `verbose_json` replies of OpenAI-compatible servers and of whisper.cpp.
import type { Profile } from "@fireground/model";
import { soundsLike } from "@fireground/phrases";
import { z } from "zod";
import { isInventedSpeech, withoutSoundLabels } from "./invented-speech.ts";
import { joinWords, type SpokenSegment } from "./segments.ts";

/** Past these, the timings are dropped and the plain text is used. */
const MOST_SEGMENTS = 1_000;
const MOST_WORDS = 10_000;

const figure = z.number().optional().catch(undefined);
const timed = { start: figure, end: figure };
const wordsSchema = z
  .array(z.object({ ...timed, word: z.string() }))
  .max(MOST_WORDS)
  .catch([]);
const segmentSchema = z.object({
  ...timed,
  text: z.string(),
  words: wordsSchema,
  avg_logprob: figure,
  compression_ratio: figure,
  no_speech_prob: figure,
});
const replySchema = z.object({
  text: z.string(),
  segments: z.array(segmentSchema).max(MOST_SEGMENTS).catch([]),
  words: wordsSchema,
});

type Segment = z.infer<typeof segmentSchema>;

// Whisper's own thresholds for a failed decode and for silence.
const LOWEST_LOG_PROBABILITY = -1;
const HIGHEST_COMPRESSION = 2.4;
const SILENCE_PROBABILITY = 0.6;
export const LOOPING_CONFIDENCE = 0.3;
/** How far a segment's words may run ahead of the segment's own times. */
const WORD_DRIFT_MS = 750;
const MOST_WORDS_EARLY = 10;

/** What was said, less the recogniser's inventions; undefined if this is not a transcript. */
export function readWhisperReply(value: unknown, profile?: Profile): SpokenSegment[] | undefined {
  const reply = replySchema.safeParse(value).data;
  if (!reply) return undefined;
  const segments = reply.segments.length > 0 ? reply.segments : [{ ...reply, words: [] }];
  const topLevelWords = reply.words.map(({ word, ...times }) => timedText(word, times));
  const heard = segments.filter((each) => !isSilence(each, profile));
  const spoken = mendBrokenWords(heard.map((each) => spokenSegment(each, profile)))
    .map((segment) => withTimedWords(segment, topLevelWords))
    .map(withoutLabels)
    .filter(({ text }) => text !== "");
  return isInventedSpeech(joinWords(spoken), profile) ? [] : spoken;
}

function isSilence(
  { text, no_speech_prob = 0, avg_logprob = 0 }: Segment,
  profile?: Profile,
): boolean {
  const isFaint = no_speech_prob > SILENCE_PROBABILITY && avg_logprob < LOWEST_LOG_PROBABILITY;
  return isFaint && !soundsLike("fragment", text, profile);
}

function confidenceOf(
  { text, avg_logprob = 0, compression_ratio = 0 }: Segment,
  profile?: Profile,
): number | undefined {
  if (avg_logprob < LOWEST_LOG_PROBABILITY) return Math.exp(avg_logprob);
  // "Mayday, mayday, mayday" is repetitive by design.
  const isLoop = compression_ratio > HIGHEST_COMPRESSION && !soundsLike("fragment", text, profile);
  return isLoop ? LOOPING_CONFIDENCE : undefined;
}

function timedText(text: string, { start, end }: { start?: number; end?: number }): SpokenSegment {
  return { text, startMs: start && start * 1000, endMs: end && end * 1000 };
}

function spokenSegment(segment: Segment, profile?: Profile): SpokenSegment {
  return {
    ...timedText(segment.text, segment),
    confidence: confidenceOf(segment, profile),
    words: segment.words.map(({ word, ...times }) => timedText(word, times)),
  };
}

/** OpenAI lists the words beside the segments; whisper.cpp lists parts of words within them. */
function withTimedWords(segment: SpokenSegment, topLevelWords: SpokenSegment[]): SpokenSegment {
  const own = segment.words?.length ? mendBrokenWords(segment.words) : undefined;
  const words = spelling(segment, own ?? topLevelWords);
  if (!words || !areWellTimed(words, segment)) return { ...segment, words: [] };
  return { ...segment, startMs: segment.startMs ?? words[0]?.startMs, words };
}

/**
 * The run of `words` that spells the segment, since a word with no length can lie on either side of
 * its edge. Cutting a segment by an incomplete list of its words would lose the others.
 */
function spelling(segment: SpokenSegment, words: SpokenSegment[]): SpokenSegment[] | undefined {
  const letters = lettersOf(segment.text);
  const fromMs = (segment.startMs ?? -Infinity) - WORD_DRIFT_MS;
  const first = words.findIndex(({ startMs = -Infinity }) => startMs >= fromMs);
  for (let start = first; start >= 0 && start < first + MOST_WORDS_EARLY; start++) {
    let spelt = "";
    for (let end = start; end < words.length && letters.startsWith(spelt); end++) {
      spelt += lettersOf(words[end]?.text ?? "");
      if (spelt === letters) return words.slice(start, end + 1);
    }
  }
  return undefined;
}

/** whisper.cpp times its words without the pauses that its voice detector cut, but not its segments. */
function areWellTimed(words: SpokenSegment[], { endMs = 0 }: SpokenSegment): boolean {
  const startsMs = words.map(({ startMs = Number.NaN }) => startMs);
  const lastMs = words.at(-1)?.endMs ?? startsMs.at(-1) ?? 0;
  // One word may have no length. Three at one instant were not timed at all.
  const advances = (ms: number, index: number): boolean =>
    ms >= (startsMs[index - 1] ?? 0) && ms > (startsMs[index - 2] ?? -1);
  return startsMs.every(advances) && endMs - lastMs <= WORD_DRIFT_MS;
}

function withoutLabels(segment: SpokenSegment): SpokenSegment {
  const text = withoutSoundLabels(segment.text).trim();
  return text === segment.text.trim() ? { ...segment, text } : { ...segment, text, words: [] };
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Where words start with a space, a piece without one continues the last word: " may" "day". */
function mendBrokenWords(pieces: SpokenSegment[]): SpokenSegment[] {
  if (!pieces.some(({ text }) => text.startsWith(" "))) return pieces;
  const mended: SpokenSegment[] = [];
  for (const piece of pieces) {
    const last = mended.at(-1);
    if (!last || /^\s/.test(piece.text)) mended.push({ ...piece });
    else {
      last.text += piece.text;
      last.endMs = piece.endMs;
      last.words = [...(last.words ?? []), ...(piece.words ?? [])];
    }
  }
  return mended;
}
