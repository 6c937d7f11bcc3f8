// Places as they are spoken, typed and misheard.
import { soundsAlike } from "@fireground/phrases";
import { plainWords } from "../doctrine.ts";

const STREET_WORDS = new Set(
  `road rd street st avenue ave av drive dr lane ln court ct place pl way boulevard blvd pike highway
  hwy parkway pkwy circle cir terrace ter route rt`.split(/\s+/),
);
const COMMON = new Set("north south east west n s e w the of at and block apt unit".split(" "));
/** A fire is often a door or two from where it was reported. */
const NEAR_HOUSE_NUMBERS = 10;

const wordsOf = (text: string): string[] => plainWords(text).trim().split(" ");

function partsOf(address: string): { number: string | undefined; names: string[] } {
  const words = wordsOf(address);
  const number = /^\d+$/.test(words[0] ?? "") ? words.shift() : undefined;
  return { number, names: words.filter((word) => !STREET_WORDS.has(word) && !COMMON.has(word)) };
}

export const isStreetName = (name: string): boolean => STREET_WORDS.has(wordsOf(name).at(-1) ?? "");

/** How well two names of a place agree: 2 in a word, 1 in a word's sound, 0 in nothing. */
export const nameLikeness = (a: string, b: string): number =>
  likenessOf(partsOf(a).names, partsOf(b).names);

function likenessOf(first: string[], second: string[]): number {
  if (first.some((name) => second.includes(name))) return 2;
  return Number(first.some((name) => second.some((other) => soundsAlike(name, other))));
}

/** Whether running speech names the address's street. */
export function mentions(text: string, address: string): boolean {
  const words = plainWords(text);
  return partsOf(address).names.some((name) => name.length > 2 && words.includes(` ${name} `));
}

/** Two addresses are `near` when they may be one place. Crews often give the street alone. */
export function compareAddresses(
  a: string | null | undefined,
  b: string | null | undefined,
): "same" | "near" | "apart" | "unknown" {
  if (!a || !b) return "unknown";
  const [first, second] = [partsOf(a), partsOf(b)];
  const likeness = likenessOf(first.names, second.names);
  if (first.number === undefined || second.number === undefined) {
    const isEveryName = first.names.every((name) => second.names.includes(name));
    const isSame = first.number === second.number && first.names.length === second.names.length;
    return likeness === 0 ? "apart" : isSame && isEveryName ? "same" : "near";
  }
  if (first.number === second.number) return likeness > 0 ? "same" : "near";
  const doors = Math.abs(Number(first.number) - Number(second.number));
  // A late key clips a number's first digits.
  const isClipped = first.number.endsWith(second.number) || second.number.endsWith(first.number);
  return likeness > 0 && (isClipped || doors <= NEAR_HOUSE_NUMBERS) ? "near" : "apart";
}
