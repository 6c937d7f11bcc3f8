import { soundsLike } from "@fireground/phrases";
import type { SpokenSegment } from "../transcription/segments.ts";
import { LOOPING_CONFIDENCE } from "../transcription/whisper-reply.ts";

/** A phrase of two to eight words, four times or more. */
const LOOP = /\b([\w']+(?:[ ,.]+[\w']+){1,7}?)(?:[ ,.]+\1\b){3,}/gi;

/** A small model can go on repeating what it heard once. The words are kept once, and doubted. */
export function withoutLoops(text: string): SpokenSegment {
  // An alarm must keep its words and its weight, however often it is cried.
  const once = text.replace(LOOP, (all, phrase) => (soundsLike("fragment", all) ? all : phrase));
  return once === text ? { text } : { text: once, confidence: LOOPING_CONFIDENCE };
}
