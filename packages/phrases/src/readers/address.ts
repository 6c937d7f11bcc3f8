// Where a call is: a house number and street, or an intersection.
import { STREETS } from "../text/bare-units.ts";
import { MEASURES } from "../text/numbers.ts";
import { soundsLike } from "../text/sound.ts";
import { type Found, found, NUMBER, ORDINAL, type Range } from "../text/token.ts";
import { isNameWord } from "../turns/parties.ts";
import type { Turn } from "../turns/turn.ts";

/** One mention of a street. It starts at its house number, if it has one. */
export interface Street extends Range {
  number: string | undefined;
  name: Range;
}

const LONGEST_NAME = 3;
const LONGEST_NUMBER = 5;
const NUMBERED_ROADS = "route rt rte interstate highway hwy";
/** These end a street's name only after a house number: "12 Elm Park". */
const RARER_STREETS = "park row loop alley plaza crescent extension close green ridge run hill";
const NO_PART_OF_A_NAME = `respond responding number near area across up down same next other one
  wrong private dirt side cross box alarm fire`;
/** A street after one of these only helps crews to find the place. */
const LANDMARKS = "nearest closest cross crosses crossing between hydrant hydrants from";

/** A number after one of these is no house's. */
const NUMBERED_THINGS = "unit room apartment suite floor building exit marker code grid channel";
const COUNTED_THINGS =
  "year years month months car cars vehicle vehicles party parties patient patients";

const CROSSING = "and at near by northbound southbound eastbound westbound";

function isOfName(turn: Turn, at: number): boolean {
  const token = turn.token(at);
  if (!token || token.symbol === NUMBER || turn.wordIn(at, NO_PART_OF_A_NAME)) return false;
  return token.symbol === ORDINAL || (isNameWord(turn, at) && !turn.over("call_type", at));
}

/** "Four thirty", "18 90 7" and "one oh four" are each one number. */
function houseNumber(turn: Turn, end: number): Found<string> | undefined {
  let digits = "";
  let start = end;
  // A recogniser may put a comma after the number: "at 360, East Path".
  while (start === end ? (turn.token(end)?.pause ?? 2) < 2 : !turn.breaksAt(start)) {
    const token = turn.token(start - 1);
    const isZero = turn.wordIn(start - 1, "oh o") && digits !== "";
    if (!token || (token.symbol !== NUMBER && !isZero) || turn.over("box", start - 1)) break;
    const isTens = /^[2-9]0$/.test(token.word) && /^[1-9]$/.test(digits);
    const longer = isZero
      ? `0${digits}`
      : isTens
        ? token.word.charAt(0) + digits
        : token.word + digits;
    if (longer.length > LONGEST_NUMBER || !/^\d+$/.test(longer)) break;
    digits = longer;
    start--;
  }
  return Number(digits) > 0 ? { start, end, value: String(Number(digits)) } : undefined;
}

function streetEndingAt(turn: Turn, last: number, least: number): Street | undefined {
  if (turn.wordIn(last - 1, NUMBERED_ROADS) && turn.token(last)?.symbol === NUMBER) {
    const name = { start: last - 1, end: last + 1 };
    return turn.breaksAt(last) ? undefined : { ...name, name, number: undefined };
  }
  const isRare = turn.wordIn(last, RARER_STREETS);
  if (!isRare && !STREETS.has(turn.word(last))) return undefined;
  // "Elm Park Road" and "Court Street" go on.
  if (!turn.breaksAt(last + 1) && STREETS.has(turn.word(last + 1))) return undefined;
  if (turn.token(last)?.article) return undefined;
  let start = last;
  while (start > Math.max(least, last - LONGEST_NAME) && !turn.breaksAt(start)) {
    if (!isOfName(turn, start - 1) || turn.token(start)?.article) break;
    start--;
  }
  const number = turn.token(start)?.article ? undefined : houseNumber(turn, start);
  if (start === last || (isRare && !number)) return undefined;
  const name = { start, end: last + 1 };
  return { start: number?.start ?? start, end: name.end, name, number: number?.value };
}

export function streetsIn(turn: Turn, range: Range): Street[] {
  const streets: Street[] = [];
  for (let at = range.start + 1; at < range.end; at++) {
    const street = streetEndingAt(turn, at, streets.at(-1)?.end ?? range.start);
    if (street) streets.push(street);
  }
  return streets;
}

export function isSameStreet(turn: Turn, one: Street, other: Street): boolean {
  if (one.number !== undefined && one.number === other.number) return true;
  const [a = "", b = ""] = [one, other].map(({ name }) => turn.word(name.end - 2));
  return a === b || soundsLike(a, b);
}

function written(turn: Turn, street: Street): Found<string> {
  const name = turn.quote(street.name)?.value ?? "";
  return found(street, street.number === undefined ? name : `${street.number} ${name}`);
}

/** The first numbered address in `range`, in digits. */
export function addressIn(turn: Turn, range: Range): Found<string> | undefined {
  const mark = turn.first("address", range);
  const street = mark && streetsIn(turn, { start: mark.start, end: mark.end + 1 })[0];
  return street ? written(turn, street) : turn.quote(mark);
}

const isLocated = (turn: Turn, street: Street): boolean =>
  street.number !== undefined && turn.says("location address", turn.before(street, 3));

/** Whether `next` crosses `street`: "Route 9 eastbound at Oak Street". */
function crosses(turn: Turn, street: Street, next: Street): boolean {
  for (let at = street.end; at < next.start; at++) if (!turn.wordIn(at, CROSSING)) return false;
  return !next.number && !isSameStreet(turn, street, next);
}

function withoutLandmarks(turn: Turn, streets: readonly Street[]): Street[] {
  let landmark: Street | undefined;
  return streets.filter((street) => {
    const isLandmark =
      turn.says(LANDMARKS, turn.before(street, 4)) || (landmark && crosses(turn, landmark, street));
    if (isLandmark) landmark = street;
    return !isLandmark;
  });
}

/** The place of a dispatch. It is given first, unless a later one is said to be the location. */
export function placeOfCall(
  turn: Turn,
  words: Range,
  streets: readonly Street[],
): Found<string> | undefined {
  const located = streets.find((street) => isLocated(turn, street));
  if (located) return written(turn, located);
  const [first, next] = withoutLandmarks(turn, streets);
  const lead = { start: words.start, end: first?.start ?? words.end };
  const bare = bareAddress(turn, lead) ?? repeatedAddress(turn, lead);
  // The same number with its street in full is the better hearing.
  if (!first || (bare && !bare.value.startsWith(`${first.number} `) && first.start - bare.end > 2))
    return bare;
  if (first.number) return written(turn, first);
  if (next && crosses(turn, first, next)) {
    const corner = `${written(turn, first).value} and ${written(turn, next).value}`;
    return found({ start: first.start, end: next.end }, corner);
  }
  // "The Mill Street Apartments, 40 Mill Street", "the Pine Street Inn, 7 Oak Road".
  if (next?.number && (next.start - first.end <= 2 || isSameStreet(turn, first, next)))
    return written(turn, next);
  const crossing = turn.precedes(first, "and at") ? bareName(turn, first.end + 1) : undefined;
  return turn.quote({ start: first.start, end: crossing?.end ?? first.end });
}

/** A name with no "Street" shows by ending where the place does. */
function bareName(turn: Turn, start: number): Range | undefined {
  for (let end = start + 1; end <= start + LONGEST_NAME; end++) {
    const word = turn.word(end - 1);
    if (!isOfName(turn, end - 1) || turn.token(end - 1)?.article || MEASURES.has(word)) break;
    if (turn.breaksAt(end) || turn.wordIn(end, "for and") || turn.token(end)?.unit)
      return { start, end };
  }
  return undefined;
}

/** "At 12 Oak" and "at Oak and Main" leave out the "Street". */
function bareAddress(turn: Turn, range: Range): Found<string> | undefined {
  for (let at = range.start + 1; at < range.end; at++) {
    if (turn.wordIn(at, LANDMARKS)) break;
    const name = turn.breaksAt(at) ? undefined : bareName(turn, at);
    if (!name || name.end > range.end || turn.wordIn(at, COUNTED_THINGS)) continue;
    const number = houseNumber(turn, at);
    const before = (number?.start ?? 0) - 1;
    if (number && (turn.wordIn(before, "at to on respond") || turn.token(before)?.unit))
      return written(turn, { start: number.start, end: name.end, name, number: number.value });
    const isCorner = turn.follows(name, "at") || turn.wordIn(at - 2, "intersection corner");
    const crossing = isCorner && turn.precedes(name, "and") && bareName(turn, name.end + 1);
    if (crossing) return turn.quote({ start: at, end: crossing.end });
  }
  return undefined;
}

/** The name at `start`, as far as it is said again before `end`. */
function repeatedName(turn: Turn, start: number, end: number): Range | undefined {
  let longest = 0;
  for (let again = start + 2; again < end; again++) {
    let length = 0;
    while (
      length < LONGEST_NAME &&
      isOfName(turn, start + length) &&
      (length === 0 || !(turn.breaksAt(start + length) || turn.token(start + length)?.article)) &&
      turn.word(start + length) === turn.word(again + length)
    )
      length++;
    longest = Math.max(longest, length);
  }
  return longest > 0 ? { start, end: start + longest } : undefined;
}

/** Wherever it stands, a number with a name is the address if the name is read twice. */
function repeatedAddress(turn: Turn, range: Range): Found<string> | undefined {
  for (let at = range.start + 1; at < range.end; at++) {
    if (turn.wordIn(at, LANDMARKS)) break;
    const number = turn.breaksAt(at) || turn.token(at)?.article ? undefined : houseNumber(turn, at);
    // One digit is more often a count: "one party inside".
    if (!number || number.value.length < 2 || turn.wordIn(number.start - 1, NUMBERED_THINGS))
      continue;
    if (MEASURES.has(turn.word(at)) || turn.wordIn(at, COUNTED_THINGS)) continue;
    const name = repeatedName(turn, at, range.end);
    if (name)
      return written(turn, { start: number.start, end: name.end, name, number: number.value });
  }
  return undefined;
}

/** "Respond to the Town Library": a place with no street, which shows by being read twice. */
export function namedPlace(turn: Turn, start: number): Found<string> | undefined {
  return turn.wordIn(start, "to at") && turn.token(start + 1)?.article === "the"
    ? turn.quote(repeatedName(turn, start + 1, turn.end))
    : undefined;
}
