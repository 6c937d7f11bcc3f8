import type { Token } from "../text/token.ts";
import { LEXICON } from "./concepts.ts";
import { MACROS } from "./macros.ts";

const WORDS = new Set(JSON.stringify([LEXICON, MACROS]).match(/(?<!\\)[a-z]+/g));

/** A number, a call sign, or a word that some wording holds. Any other may be a mishearing. */
export const isKnown = ({ word, symbol }: Token): boolean => !!symbol || WORDS.has(word);
