import { plainWords } from "../doctrine.ts";

const COMMON = new Set(
  "road rd street st avenue ave drive dr lane ln court ct place pl way boulevard blvd pike highway circle terrace north south east west n s e w the of at and block".split(
    " ",
  ),
);

function partsOf(address: string): { number: string | undefined; names: string[] } {
  const words = plainWords(address).trim().split(" ");
  const number = /^\d+$/.test(words[0] ?? "") ? words.shift() : undefined;
  return { number, names: words.filter((word) => !COMMON.has(word)) };
}

/** Whether two addresses, as spoken or typed, could be one place. Crews often give the street alone. */
export function sameAddress(a: string, b: string): boolean {
  const [first, second] = [partsOf(a), partsOf(b)];
  const sameStreet = first.names.some((name) => second.names.includes(name));
  if (first.number === undefined || second.number === undefined) return sameStreet;
  // A fire is often a door or two from where it was reported.
  const apart = Math.abs(Number(first.number) - Number(second.number));
  return sameStreet
    ? apart <= 10
    : apart === 0 && (first.names.length === 0 || second.names.length === 0);
}
