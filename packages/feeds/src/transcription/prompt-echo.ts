// Given no speech, a recogniser may give back its prompt: whole, over and over, or in part.
// A part can also be what was really said, so only the sound can settle it.
import { wordsOf } from "./invented-speech.ts";
import { joinWords, type SpokenSegment } from "./segments.ts";
import { type AudioClip, readWav } from "./wav.ts";

/** An echo may have a word or two wrong. */
const ECHOED_SHARE = 0.75;
/** So many of the prompt's words in a row, among real speech, may be an echo too. */
const ECHOED_RUN = 4;
/** Of 32,768. No voice is this faint. */
const SILENT_PEAK = 64;

const phrase = (words: string[]): string => ` ${words.join(" ")} `;

function mayEcho(said: string[], prompt: string[]): boolean {
  const prompted = said.filter((word) => prompt.includes(word));
  if (prompted.length >= said.length * ECHOED_SHARE) return true;
  const whole = phrase(prompt);
  return said
    .slice(ECHOED_RUN - 1)
    .some((_, start) => whole.includes(phrase(said.slice(start, start + ECHOED_RUN))));
}

/** Nobody recites a whole prompt, unless it is short enough to be one call. */
function recites(said: string[], prompt: string[]): boolean {
  if (prompt.length < 2 * ECHOED_RUN || !phrase(said).includes(phrase(prompt))) return false;
  return said.every((word) => prompt.includes(word));
}

function isSilent({ bytes }: AudioClip): boolean {
  const samples = readWav(bytes)?.samples;
  if (!samples) return false;
  for (let at = 0; at + 1 < samples.length; at += 2) {
    if (Math.abs(samples.readInt16LE(at)) > SILENT_PEAK) return false;
  }
  return true;
}

/** What was said in `clip`. Words that may have come from the prompt are heard again without it. */
export async function withoutEcho(
  speech: SpokenSegment[],
  promptText: string,
  clip: AudioClip,
  hearUnprompted: () => Promise<SpokenSegment[]>,
): Promise<SpokenSegment[]> {
  const [said, prompt] = [wordsOf(joinWords(speech)), wordsOf(promptText)];
  if (said.length === 0 || !mayEcho(said, prompt)) return speech;
  if (isSilent(clip)) return [];
  // A server may have the same prompt among its own settings.
  const heard = await hearUnprompted();
  const isRecital = (some: SpokenSegment[]): boolean => recites(wordsOf(joinWords(some)), prompt);
  return isRecital(heard) ? [] : heard.filter((segment) => !isRecital([segment]));
}
