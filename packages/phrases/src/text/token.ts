export const NO_PAUSE = 0;
export const COMMA = 1;
export const FULL_STOP = 2;

/** The symbols by which a wording matches any number, ordinal or call sign. */
export const NUMBER = "#";
export const ORDINAL = "%";
export const UNIT = "@";

export interface Token {
  /** In normal form: lower case, numbers as digits, "am" and "are" as "is". */
  word: string;
  /** Offsets into the text. */
  start: number;
  end: number;
  /** The punctuation before it. A hint only: recognisers omit it and misplace it. */
  pause: number;
  /** No space stands before it: the "91" of "E91" or "E-91". */
  glued: boolean;
  /** The article that was dropped before it. */
  article: "a" | "the" | undefined;
  /** Its clause ends in a question mark. */
  asked: boolean;
  symbol: typeof NUMBER | typeof ORDINAL | typeof UNIT | undefined;
  /** The value of a number or ordinal. */
  number: number;
  /** A number that was written in words. */
  spelled: boolean;
  /** A call sign in canonical form. */
  unit: string | undefined;
  /** A correction put it here, so in the text it does not follow the token before it. */
  spliced?: true;
  /** The text has other words here, which only sound like it. */
  misheard?: true;
}

/** Token indexes: `start` is the first, `end` is one past the last. */
export interface Range {
  start: number;
  end: number;
}

/** A value with the tokens that gave it. */
export interface Found<Value> extends Range {
  value: Value;
}

export function found<const Value>(range: Range, value: Value): Found<Value> {
  return { start: range.start, end: range.end, value };
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
