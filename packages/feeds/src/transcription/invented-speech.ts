// Whisper fills tones, Morse and silence with text from the videos it learned on.
import type { Profile } from "@fireground/model";
import { soundsLike } from "@fireground/phrases";

const SOUND_LABEL =
  /[[(*]\s?(?:blank[_ ]audio|music|silence|static|noise|inaudible|applause|(?:beep|tone|siren)(?:s|ing)?)\s?[\])*]|[♪♫]/gi;

const VIDEO_TALK =
  /for watching|\bsubscribe\b|(?:back|welcome) to my channel|(?:this|next|my) video|thumbs up|subtitles? by|amara\.org/i;
const PLEASANTRY = /^(?:thank you(?: very much)?|thanks|bye(?: bye)?|goodbye|you|the end)$/;
const SHORTEST_LOOP = 8;

export const withoutSoundLabels = (text: string): string => text.replace(SOUND_LABEL, " ");

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}']+/gu) ?? [];

/** Whether the whole text is a recogniser's invention. `prompt` is what it was primed with. */
export function isInventedSpeech(text: string, prompt = "", profile?: Profile): boolean {
  if (soundsLike("fragment", text) || text.trim() === "") return false;
  const sentences = withoutSoundLabels(text)
    .split(/[.!?](?:\s|$)|\n/)
    .filter((sentence) => wordsOf(sentence).length > 0);
  const isFiller = (sentence: string): boolean =>
    VIDEO_TALK.test(sentence) || PLEASANTRY.test(wordsOf(sentence).join(" "));
  const words = wordsOf(text);
  // An echo of the prompt is never parsed: its words would raise an alarm at every silence.
  if (words.join(" ") === wordsOf(prompt).join(" ")) return true;
  const isLoop = words.length >= SHORTEST_LOOP && new Set(words).size === 1;
  return (isLoop || sentences.every(isFiller)) && !soundsLike("fragment", text, profile);
}
