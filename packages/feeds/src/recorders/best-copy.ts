// Which of a transmission's copies to believe: for its sound, its words and its talkgroup.
import type { EventOf, Profile } from "@fireground/model";
import { soundsLike } from "@fireground/phrases";
import { wordsOf } from "../transcription/invented-speech.ts";
import { isAudible } from "./activity.ts";
import { type Heard, isTimed, SAME_START_MS } from "./copies.ts";

type Voice = EventOf<"voice">;

/** A transcript, and the copy that it was made from. */
export interface Words {
  transcript: Voice;
  copy: Heard;
}

/** Compares by the first figure that differs. */
export function outranks(one: number[], other: number[]): boolean {
  const place = one.findIndex((figure, index) => figure !== other[index]);
  return (one[place] ?? 0) > (other[place] ?? 0);
}

const errorRate = ({ errors = Number.NaN, durationMs }: Heard): number =>
  errors / (durationMs || 1000);

const endOf = ({ atMs, durationMs = 0 }: Heard): number => atMs + durationMs;

function isLonger({ durationMs = 0 }: Heard, { durationMs: otherMs = 0 }: Heard): boolean {
  return durationMs > otherMs + Math.max(500, otherMs / 10);
}

/** Whether `copy` has the audio, the exact timing, the length or the clean signal that `known` lacks. */
export function isBetterCopy(copy: Heard, known: Heard): boolean {
  if (isAudible(copy.call) !== isAudible(known.call)) return isAudible(copy.call);
  if (!isAudible(copy.call)) return isTimed(copy) && !isTimed(known);
  return isLonger(copy, known) || (!isLonger(known, copy) && errorRate(copy) < errorRate(known));
}

/** Only the recorder's error counts can show that a copy holds nothing more. */
export function mayAddWords(copy: Heard, { transcript, copy: heard }: Words): boolean {
  if (!transcript.text || transcript.confidence !== undefined) return true;
  const isCovered = !isLonger(copy, heard) && endOf(copy) <= endOf(heard) + SAME_START_MS;
  return !(isCovered && errorRate(copy) >= errorRate(heard));
}

/** An alarm is never replaced by words that have none, however clean their copy. */
export function areBetterWords(next: Words, shown: Words, profile: Profile): boolean {
  const [text = "", shownText = ""] = [next.transcript.text, shown.transcript.text];
  if (`${wordsOf(text)}` === `${wordsOf(shownText)}`) return false;
  const merit = ({ transcript, copy }: Words, other: Words): number[] => {
    const { text: said = "", confidence = 1 } = transcript;
    return [
      Number(said !== ""),
      Number(/may\W{0,3}day/i.test(said)),
      Number(soundsLike("alarm", said, profile)),
      Number(isBetterCopy(copy, other.copy)),
      confidence,
      wordsOf(said).length,
    ];
  };
  return outranks(merit(next, shown), merit(shown, next));
}
