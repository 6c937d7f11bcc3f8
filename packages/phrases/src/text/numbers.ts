// Numbers as written and as spoken. Digits said one by one stay apart until a reader wants them.
import { NUMBER, ORDINAL, type Token, wordSet } from "./token.ts";

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
  fifteen sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const PLACES = `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
  thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth`.split(
  /\s+/,
);

const CARDINALS = new Map([
  ...SMALL.map((word, value) => [word, value] as const),
  ...TENS.map((word, index) => [word, 20 + 10 * index] as const),
  ["niner", 9],
  ["fourty", 40],
]);
const ORDINALS = new Map(PLACES.map((word, index) => [word, index + 1]));
const FRACTIONS = new Map([
  ["half", 0.5],
  ["1/2", 0.5],
  ["½", 0.5],
  ["3/4", 0.75],
  ["¾", 0.75],
]);
const SCALES = new Map([
  ["hundred", 100],
  ["thousand", 1000],
]);

/** Words that a recogniser writes for a number. They count only where a number must stand. */
export const HOMOPHONES: ReadonlyMap<string, number> = new Map([
  ["won", 1],
  ["to", 2],
  ["too", 2],
  ["tree", 3],
  ["free", 3],
  ["for", 4],
  ["fore", 4],
  ["ate", 8],
]);

/** A number before one of these is a measure, and no part of a call sign. */
export const MEASURES = wordSet(`story floor floors personnel people members member man men person
  firefighter firefighters
  minute minutes seconds hours car cars vehicle vehicles patient patients victim victims occupant
  occupants civilian civilians adult adults child children kids line lines hand inch inches foot
  feet psi pounds percent sides engines trucks tankers ambulances medics units more additional
  year years family alarm blocks miles gallons rooms windows`);

function setNumber(token: Token, value: number, symbol: Token["symbol"]): void {
  token.number = value;
  token.symbol = symbol;
  token.word = symbol === ORDINAL ? `${value}th` : String(value);
}

/** Gives a token its value, if it is a number or an ordinal. */
export function readNumber(token: Token): void {
  const { word } = token;
  const first = word.charCodeAt(0);
  if (first >= 48 && first <= 57) {
    const value = Number(word.replace(",", ""));
    if (word.charCodeAt(word.length - 1) > 57) setNumber(token, Number.parseInt(word, 10), ORDINAL);
    else if (Number.isFinite(value)) {
      token.number = value;
      token.symbol = NUMBER;
    }
    return;
  }
  const cardinal = CARDINALS.get(word);
  const value = cardinal ?? ORDINALS.get(word);
  if (value === undefined) return;
  setNumber(token, value, cardinal === undefined ? ORDINAL : NUMBER);
  token.spelled = true;
}

/** Makes one token of "thirty one", "fifteen hundred", "2 1/2" and "two and a half". */
export function joinNumbers(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const last = joined[joined.length - 1];
    if (last?.symbol === NUMBER && !token.pause) {
      const tail = (token.word === "and" && tokens[index + 1]) || token;
      const value = combine(last, tail, tail !== token);
      if (value !== undefined) {
        setNumber(last, value, tail.symbol ?? NUMBER);
        last.end = tail.end;
        if (tail !== token) index++;
        continue;
      }
    }
    joined.push(token);
  }
  return joined;
}

function combine(head: Token, tail: Token, afterAnd: boolean): number | undefined {
  const fraction = FRACTIONS.get(tail.word);
  if (fraction) return Number.isInteger(head.number) ? head.number + fraction : undefined;
  const scale = SCALES.get(tail.word);
  if (scale) return afterAnd || head.number >= 100 ? undefined : head.number * scale;
  if (!head.spelled || !tail.spelled || tail.article || tail.number === 0) return undefined;
  const afterHundreds = head.number >= 100 && head.number % 100 === 0;
  const afterTens = head.number % 100 >= 20 && head.number % 10 === 0 && tail.number < 10;
  return afterHundreds || (afterTens && !afterAnd) ? head.number + tail.number : undefined;
}

/** As on the radio: "eighty three", "one thirty one", "two oh two". */
export function withNumbersSpelled(text: string): string {
  return text.replace(/\d+/g, (digits) => ` ${spelledOut(digits)} `);
}

function spelledOut(digits: string): string {
  if (digits.length > 4) return [...digits].map(spelledOut).join(" ");
  const [head, tail] = [digits.slice(0, -2), Number(digits.slice(-2))];
  const words =
    SMALL[tail] ?? `${TENS[Math.floor(tail / 10) - 2]} ${tail % 10 ? SMALL[tail % 10] : ""}`;
  if (head === "") return words;
  return `${spelledOut(head)} ${tail === 0 ? "hundred" : tail < 10 ? `oh ${words}` : words}`;
}
