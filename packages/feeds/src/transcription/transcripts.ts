import { type EventOf, LIMITS } from "@fireground/model";
import { joinWords, type SpokenSegment, segmentsByTurn } from "./segments.ts";

type Voice = EventOf<"voice">;

/** A logged transmission that has audio and no words. */
export interface WordlessTurn {
  /** Its place among the call's transmissions. */
  index: number;
  /** The event that will carry its words, complete but for them. */
  transcript: Voice;
}

/** The ids of the events that stand in for a transcript: the whole call's words, or none. */
export const wholeCallId = (transcriptId = ""): string => `${transcriptId}-all`;
export const failedId = (transcriptId = ""): string => `${transcriptId}-failed`;

export function withWords(transcript: Voice, speech: SpokenSegment[]): Voice {
  const confidence = speech.reduce((best, segment) => Math.max(best, segment.confidence ?? 1), 0);
  const isDoubted = speech.length > 0 && confidence < 1;
  const text = joinWords(speech).slice(0, LIMITS.textChars);
  return { ...transcript, text, ...(isDoubted && { confidence }) };
}

/** The events that give turns their words, from a transcript of the whole call. */
export function transcriptsOf(
  turns: WordlessTurn[],
  offsetsMs: number[],
  speech: SpokenSegment[],
): Voice[] {
  const endsMs = turns.map(
    ({ index, transcript }) => (offsetsMs[index] ?? 0) + (transcript.durationMs ?? 0),
  );
  const byTurn = segmentsByTurn(speech, offsetsMs, Math.max(...endsMs, ...offsetsMs));
  const transcripts = turns.map(({ index, transcript }) =>
    withWords(transcript, byTurn?.[index] ?? []),
  );
  const [first] = transcripts;
  if (byTurn || !first) return transcripts;
  // Words that cannot be shared out among several radios get a line of their own, which names no radio.
  const { type, id, at, talkgroup, source, audio } = first;
  const wholeCall = { type, id: wholeCallId(id), at, talkgroup, source, audio };
  return [withWords(wholeCall, speech), ...transcripts];
}
