// Whisper fills tones, Morse and silence with text from the videos it learned on.
import type { Profile } from "@fireground/model";
import { soundsLike } from "@fireground/phrases";

/** How subtitles describe a sound: `[Morse code]`, `(phone ringing)`, `*static*`. */
const ASIDE = /\[[^\][\d]{1,60}\]|\([^()\d]{1,60}\)|\*[^*\d]{1,60}\*|<[^<>\d]{1,60}>|[♪♫]/g;
const NOISE =
  /^(?:bl?(?:e{2,}|o{2,})p+(?:s|ing)?|be{3,}|bu?z{2,}(?:er|ing)?|morse|static|music|silence|noises?|inaudible|unintelligible|indistinct|applause|laughter|tones?|sirens?|ring(?:s|ing)?|chim(?:es?|ing)|chirp(?:s|ing)?|click(?:s|ing)?|crackl(?:es?|ing)|ding|dong|dit|dah|dot|dash)$/;
/** These say nothing beside a noise: "electronic beeping", "sound of a phone ringing". */
const OF_A_NOISE =
  /^(?:a|of|the|and|sounds?|code|electronic|(?:tele)?phone|bell|radio|dial|white|background|loud|long|high|pitched|plays|playing|continues|chatter)$/;

const VIDEO_TALK =
  /for watching|\bsubscribe\b|(?:back|welcome) to my channel|(?:this|next|my) video|thumbs up|subtitles? by|amara\.org|leave a comment|in the (?:comments|description)/i;
/** In a video nobody is down, and nobody needs help. */
const VIDEO_IDIOMS = /down below|help(?:s|ed|ful)?(?= (?:out )?(?:the|my|this|our) channel)/gi;
const PLEASANTRY = /^(?:thank you(?: very much)?|thanks|bye(?: bye)?|goodbye|you|the end)$/;
const SHORTEST_LOOP = 8;

export const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/[\p{L}\p{N}']+/gu) ?? [];

const namesNoise = (words: string[]): boolean => words.some((word) => NOISE.test(word));

/** "(man shouting for help)" stays, and "(emergency siren)" goes. */
function tellsOfTrouble(aside: string): boolean {
  if (/may\W{0,3}day/i.test(aside)) return true;
  return !namesNoise(wordsOf(aside)) && (soundsLike("urgent", aside) || /\bhelp\b/i.test(aside));
}

export const withoutSoundLabels = (text: string): string =>
  text.replace(ASIDE, (aside) => (tellsOfTrouble(aside) ? aside : " "));

function isFiller(sentence: string): boolean {
  const words = wordsOf(sentence);
  if (VIDEO_TALK.test(sentence) || PLEASANTRY.test(words.join(" "))) return true;
  return namesNoise(words) && words.every((word) => NOISE.test(word) || OF_A_NOISE.test(word));
}

/** Whether the whole text is a recogniser's invention. */
export function isInventedSpeech(text: string, profile?: Profile): boolean {
  if (text.trim() === "") return false;
  const spoken = withoutSoundLabels(text);
  const sentences = spoken.split(/[.!?](?:\s|$)|\n/).filter((each) => wordsOf(each).length > 0);
  const words = wordsOf(spoken);
  const isLoop = words.length >= SHORTEST_LOOP && new Set(words).size === 1;
  if (!isLoop && !sentences.every(isFiller)) return false;
  return !soundsLike("fragment", spoken.replace(VIDEO_IDIOMS, " "), profile);
}
