// What the learned reader sees of a text. It shares nothing with the grammar, so that a change to
// the lexicon never makes the weights stale. Any change here does: run `npm run generate`.
import type { Span } from "@fireground/model";
import { WORD_CLASSES } from "./word-classes.ts";

const ROW_BITS = 18;
/** Features are hashed into this many rows of weights. */
export const ROWS = 2 ** ROW_BITS;
/** How far back a word looks for another word, and for another word's class. */
const WORD_REACH = 2;
const CLASS_REACH = 12;
const GRAM_LETTERS = 5;
const LONGEST_WORD_LETTERS = 24;
const MOST_WORDS_KEPT = 20_000;

export interface Word {
  hash: number;
  /** Its class's hash, or its own if it has none. */
  part: number;
  hasClass: boolean;
  /** The rows of the word itself, its class and its runs of letters. */
  rows: number[];
}

const PIECE = /[a-z]+(?:['’][a-z]+)?|\d+/gi;
const IDLE = new Set("a an the uh um er".split(" "));
/** "One" and "two" are left as words: they count people more often than they name a unit. */
const NUMBER =
  /^(\d+|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|(twen|thir|for|fif|six|seven|eigh|nine)ty)$/;
const CLASS_OF = new Map(
  Object.entries(WORD_CLASSES).flatMap(([name, words]) =>
    words.split(/\s+/).map((word) => [word, name] as const),
  ),
);

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** `kind` keeps apart two kinds of feature that are made of the same words. */
function rowOf(kind: number, first: number, second = 0): number {
  const mixed = Math.imul(Math.imul(first + kind, 0x9e3779b1) ^ second, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> (32 - ROW_BITS);
}

function describe(plain: string): Word {
  const hash = hashOf(plain);
  const name = CLASS_OF.get(plain);
  const part = name === undefined ? hash : hashOf(`{${name}}`);
  const rows = name === undefined ? [rowOf(0, hash)] : [rowOf(0, hash), rowOf(0, part)];
  const edged = `<${plain}>`;
  for (let at = 0; at + GRAM_LETTERS <= edged.length; at++)
    rows.push(rowOf(1, hashOf(edged.slice(at, at + GRAM_LETTERS))));
  return { hash, part, hasClass: name !== undefined, rows };
}

const NUMERAL = describe("#");
const START = describe("^");
const END = describe("$");
/** Radio talk has few words, and describing one costs more than all the rest. Null is an idle one. */
const known = new Map<string, Word | null>();

function wordOf(written: string): Word | null {
  let word = known.get(written);
  if (word === undefined) {
    const plain = written.toLowerCase().replace(/['’]/, "").slice(0, LONGEST_WORD_LETTERS);
    word = IDLE.has(plain) ? null : NUMBER.test(plain) ? NUMERAL : describe(plain);
    if (known.size >= MOST_WORDS_KEPT) known.clear();
    if (written.length <= LONGEST_WORD_LETTERS) known.set(written, word);
  }
  return word;
}

/** Capitals, punctuation, articles and the value of a number make no difference. */
export function wordsOf(text: string, spans?: Span[]): Word[] {
  const words: Word[] = [];
  let end = 0;
  for (const written of text.match(PIECE) ?? []) {
    if (spans) end = text.indexOf(written, end) + written.length;
    const word = wordOf(written);
    if (!word || (word === NUMERAL && words.at(-1) === NUMERAL)) continue;
    words.push(word);
    spans?.push([end - written.length, end]);
  }
  return words;
}

/** Calls `visit` with each feature's row, and the places of the first and last words that make it. */
export function eachFeature(
  words: readonly Word[],
  visit: (row: number, first: number, last: number) => void,
): void {
  let earlier = START;
  let previous = START;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as Word;
    for (const row of word.rows) visit(row, at, at);
    visit(rowOf(2, previous.hash, word.hash), Math.max(0, at - 1), at);
    visit(rowOf(3, rowOf(3, earlier.part, previous.part), word.part), Math.max(0, at - 2), at);
    const reach = word.hasClass ? CLASS_REACH : WORD_REACH;
    for (let back = Math.max(0, at - reach); back < at; back++) {
      const other = words[back] as Word;
      if (at - back <= WORD_REACH) visit(rowOf(4, other.part, word.part), back, at);
      if (other.hasClass && word.hasClass) visit(rowOf(5, other.part, word.part), back, at);
    }
    if (at === words.length - 1) visit(rowOf(2, word.part, END.hash), at, at);
    earlier = previous;
    previous = word;
  }
}
