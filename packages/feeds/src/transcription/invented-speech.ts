// Whisper fills tones, Morse and silence with text from the videos it learned on.

/** Words that are never thrown away, however they are repeated or whatever surrounds them. */
const LIFE_SAFETY =
  /may[ -]?day|help|trapped|evacuat|emergency|urgent|collaps|abandon|get out|down\b|lost\b|\bair\b/i;

const SOUND_LABEL =
  /[[(*]\s?(?:blank[_ ]audio|music|silence|static|noise|inaudible|applause|(?:beep|tone|siren)(?:s|ing)?)\s?[\])*]|[♪♫]/gi;

const VIDEO_TALK =
  /for watching|\bsubscribe\b|(?:back|welcome) to my channel|(?:this|next|my) video|thumbs up|subtitles? by|amara\.org/i;
const PLEASANTRY = /^(?:thank you(?: very much)?|thanks|bye(?: bye)?|goodbye|you|the end)$/;
const SHORTEST_LOOP = 8;

export const mayBeLifeSafety = (text: string): boolean => LIFE_SAFETY.test(text);

export const withoutSoundLabels = (text: string): string => text.replace(SOUND_LABEL, " ");

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}']+/gu) ?? [];

/** Whether the whole text is a recogniser's invention. `prompt` is what it was primed with. */
export function isInventedSpeech(text: string, prompt = ""): boolean {
  if (mayBeLifeSafety(text) || text.trim() === "") return false;
  const sentences = withoutSoundLabels(text)
    .split(/[.!?](?:\s|$)|\n/)
    .filter((sentence) => wordsOf(sentence).length > 0);
  const isFiller = (sentence: string): boolean =>
    VIDEO_TALK.test(sentence) || PLEASANTRY.test(wordsOf(sentence).join(" "));
  if (sentences.every(isFiller)) return true;
  const words = wordsOf(text);
  const isLoop = words.length >= SHORTEST_LOOP && new Set(words).size === 1;
  return isLoop || words.join(" ") === wordsOf(prompt).join(" ");
}
