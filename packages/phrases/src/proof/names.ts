// Telling a surname from a word that is merely unknown.
import { LEXICON } from "../lexicon/concepts.ts";
import { MACROS } from "../lexicon/macros.ts";
import type { Range, Token } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";
import { harmlessAs } from "./harmless-words.ts";
import { FACTS, JOINTS, NO_NAMES, PEOPLE } from "./vocabulary.ts";

let knownWords: ReadonlySet<string> | undefined;

function isEnglish(turn: Turn, at: number): boolean {
  const wordings = (): string => JSON.stringify([LEXICON, MACROS, FACTS, PEOPLE, JOINTS, NO_NAMES]);
  knownWords ??= new Set(
    wordings()
      .replaceAll("\\n", " ")
      .match(/[a-z]+/g),
  );
  const word = turn.word(at);
  const isOwnWord = turn.over("dispatcher", at) ?? turn.over("talkgroup_name", at);
  return knownWords.has(word) || harmlessAs(word, false) !== undefined || isOwnWord !== undefined;
}

/** A small letter where the text has capitals shows that a word is no name. */
const isSmall = ({ text }: Turn, { start }: Token): boolean =>
  /\p{Ll}/u.test(text.charAt(start)) && /\p{Lu}/u.test(text);

/** A name known to the incident, one given with its rank, or a capital in mid-sentence. */
export function isSureName(turn: Turn, at: number): boolean {
  const token = turn.token(at);
  if (!token || token.symbol) return false;
  if (turn.context.names?.includes(token.word)) return true;
  if (token.article || isEnglish(turn, at)) return false;
  const isCapital = /^\p{Lu}.*\p{Ll}/u.test(turn.text.slice(token.start, token.end));
  const hasRank =
    !token.pause && turn.wordIn(at - 1, "firefighter lieutenant lt captain capt sergeant");
  return (hasRank && !isSmall(turn, token)) || (isCapital && at > 0 && token.pause < 2);
}

export function mayBeName(turn: Turn, at: number): boolean {
  const token = turn.token(at);
  if (!token || isSureName(turn, at)) return token !== undefined;
  const isWordLike = token.symbol || token.article || /(?:ing|ly|ed)$|\d/.test(token.word);
  return !isSmall(turn, token) && !isWordLike && !isEnglish(turn, at);
}

/** Whether some word of a place's name is one that no place is called. */
export function holdsNoName(turn: Turn, name: Range): boolean {
  const isStreet = turn.has("street", name);
  const words = turn.tokens.slice(name.start, name.end).map(({ word }) => word);
  const isVerbLike = !isStreet && words.some((word) => /(?:ing|ed)$/.test(word));
  return isVerbLike || turn.says(NO_NAMES, name) || turn.has("cue", name);
}
