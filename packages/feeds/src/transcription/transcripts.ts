import { type EventOf, LIMITS } from "@fireground/model";
import { joinWords, type SpokenSegment, wordsByTurn } from "./segments.ts";

type Voice = EventOf<"voice">;

/** A logged transmission that has audio and no words. */
export interface WordlessTurn {
  /** Its place among the call's transmissions. */
  index: number;
  /** The event that will carry its words, complete but for them. */
  transcript: Voice;
}

export const withWords = (transcript: Voice, text: string): Voice => ({
  ...transcript,
  text: text.slice(0, LIMITS.textChars),
});

/** The events that give turns their words, from a transcript of the whole call. */
export function transcriptsOf(
  turns: WordlessTurn[],
  offsetsMs: number[],
  speech: SpokenSegment[],
): Voice[] {
  const words = wordsByTurn(speech, offsetsMs);
  if (words) return turns.map(({ index, transcript }) => withWords(transcript, words[index] ?? ""));
  const [first] = turns;
  if (!first) return [];
  // Untimed words of several radios get a line of their own, which names no radio.
  const { type, id, at, talkgroup, source, audio } = first.transcript;
  return [
    withWords({ type, id: `${id}-all`, at, talkgroup, source, audio }, joinWords(speech)),
    ...turns.map(({ transcript }) => withWords(transcript, "")),
  ];
}
