// Telling a surname from a word that is merely unknown.
import { LEXICON } from "../lexicon/concepts.ts";
import { MACROS } from "../lexicon/macros.ts";
import type { Range } from "../text/token.ts";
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

/** A name known to the incident, one given with its rank, or a capital in mid-sentence. */
export function isSureName(turn: Turn, at: number): boolean {
  const token = turn.token(at);
  if (!token || token.symbol) return false;
  if (turn.context.names?.includes(token.word)) return true;
  if (token.article || isEnglish(turn, at)) return false;
  const isCapital = /^\p{Lu}.*\p{Ll}/u.test(turn.text.slice(token.start, token.end));
  const hasRank =
    !token.pause && turn.wordIn(at - 1, "firefighter lieutenant lt captain capt sergeant");
  return hasRank || (isCapital && at > 0 && token.pause < 2);
}

/** A small letter where the text has capitals shows that a word is no name. */
export function mayBeName(turn: Turn, at: number): boolean {
  const token = turn.token(at);
  if (!token || isSureName(turn, at)) return token !== undefined;
  const isSmall = /\p{Ll}/u.test(turn.text.charAt(token.start)) && /\p{Lu}/u.test(turn.text);
  const isWordLike = token.symbol || token.article || /(?:ing|ly|ed)$|\d/.test(token.word);
  return !isSmall && !isWordLike && !isEnglish(turn, at);
}

/** Whether some word of a place's name is one that no place is called. */
export function holdsNoName(turn: Turn, name: Range): boolean {
  const isStreet = turn.has("street", name);
  const words = turn.tokens.slice(name.start, name.end).map(({ word }) => word);
  const isVerbLike = !isStreet && words.some((word) => /(?:ing|ed)$/.test(word));
  return isVerbLike || turn.says(NO_NAMES, name) || turn.has("cue", name);
}
