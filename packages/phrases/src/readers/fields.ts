// Fields that several reports share.
import type { Occupancy, Side, Task } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { HOMOPHONES, MEASURES } from "../text/numbers.ts";
import { type Found, found, NUMBER, ORDINAL, type Range, wordSet } from "../text/token.ts";
import type { Turn } from "../turns/turn.ts";
import { addressIn } from "./address.ts";

export interface SpokenPlace {
  floor: Found<number> | undefined;
  side: Found<Side> | undefined;
  area: Found<string> | undefined;
}

const LARGEST_CREW = 12;
const OF_CREW = wordSet("personnel people members member men man person firefighter firefighters");
/** "Fire on the second floor" and "a ladder to the second floor" put no crew there. */
const NOT_A_CREW = wordSet(
  "fire flames smoke ladder ladders showing extension victim visible coming",
);
const NOT_A_COUNT = ["floor", "ten_code", "air", "two_out", "priority"] as const;
const ROMAN = new Map([
  ["i", 1],
  ["ii", 2],
]);

/** The number in a mark, where a numeral or a homophone can only be one. */
export function numeral(turn: Turn, mark: Range | undefined): Found<number> | undefined {
  const number = turn.number(mark);
  if (number || !mark) return number;
  for (let at = mark.start + 1; at < mark.end; at++) {
    const value = ROMAN.get(turn.word(at)) ?? HOMOPHONES.get(turn.word(at));
    if (value) return found(mark, value);
  }
  return undefined;
}

export function floorAt(turn: Turn, mark: Mark<"floor">): Found<number> {
  for (let at = mark.start; at < mark.end; at++) {
    const token = turn.token(at);
    if (token?.symbol === NUMBER || token?.symbol === ORDINAL) return found(mark, token.number);
  }
  const word = turn.word(mark.start);
  if (word === "ground" || word === "main") return found(mark, 1);
  if (word === "floor" || word === "division") return numeral(turn, mark) ?? found(mark, 1);
  return found(mark, word === "sub" ? -2 : -1);
}

/** Whether the floor is where the fire or a ladder is, rather than the crew. */
export function isOfFire(turn: Turn, floor: Range): boolean {
  if (turn.startingAt("basement", floor.start) && turn.precedes(floor, "fire")) return true;
  if (turn.breaksAt(floor.start) || turn.breaksAt(floor.start - 1)) return false;
  const back = turn.word(floor.start - 2) === "is" ? 3 : 2;
  // "Checking for extension on the first floor" is done there.
  const task = turn.over("task", floor.start - back);
  if (task?.value === "extension" && task.end - task.start > 1) return false;
  return (
    turn.follows(floor, "on in to from into at") && NOT_A_CREW.has(turn.word(floor.start - back))
  );
}

/** The floor that a crew is on. "Through the first floor into the basement" ends in the basement. */
export function floorIn(turn: Turn, range: Range): Found<number> | undefined {
  let floor: Mark<"floor"> | undefined;
  for (const mark of turn.all("floor", range)) {
    if (isOfFire(turn, mark) || turn.over("entrance", mark.start)) continue;
    const isLeft = floor && turn.follows(floor, "through from via");
    const isReached = floor && mark.start - floor.end <= 2 && turn.follows(mark, "to into");
    if (!floor || isLeft || isReached) floor = mark;
  }
  return floor && floorAt(turn, floor);
}

export function placeIn(turn: Turn, range: Range = turn.body): SpokenPlace {
  const roof = turn.all("outside", range).find((mark) => turn.word(mark.start) === "roof");
  return {
    floor: floorIn(turn, range),
    side: turn.first("side", range),
    area: turn.quote(turn.first("room", range) ?? roof),
  };
}

/** How many are in the crew. "With 3" is the whole crew; "myself and 2" is three. */
export function headCount(turn: Turn, range: Range = turn.body): Found<number> | undefined {
  const others = turn.number(turn.first("head_count_plus_one", range));
  if (others && isHeadCount(turn, others)) return found(others, others.value + 1);
  for (const mark of turn.all("head_count", range)) {
    const count = turn.startingAt("two_out", mark.start) ? undefined : numeral(turn, mark);
    if (count && isHeadCount(turn, count)) return count;
  }
  const both = turn.first("both", range);
  if (both) return found(both, 2);
  const alone = turn.first("alone", range);
  return alone && found(alone, 1);
}

export function isHeadCount(turn: Turn, count: Found<number>): boolean {
  if (!Number.isInteger(count.value) || count.value < 1 || count.value > 4 * LARGEST_CREW)
    return false;
  const last = turn.token(count.end - 1);
  if (last?.symbol !== NUMBER) return true;
  if (last.article === "a" && !OF_CREW.has(turn.word(count.end))) return false;
  if (turn.breaksAt(count.end)) return true;
  const next = turn.word(count.end);
  if (OF_CREW.has(next)) return true;
  if (next === "floor" && turn.token(count.end + 1)?.symbol === NUMBER) return true;
  return !MEASURES.has(next) && count.value <= LARGEST_CREW;
}

/** A number that ends a report, with no "with": "out on side Alpha, three". */
export function closingCount(turn: Turn, range: Range): Found<number> | undefined {
  const last = { start: range.end - 1, end: range.end };
  const isSpoken =
    NOT_A_COUNT.some((concept) => turn.over(concept, last.start)) || turn.over("side", last.start);
  const isLabel =
    turn.follows(last, "to at on in for of by number unit apartment room station box") ||
    turn.token(last.start - 1)?.symbol === NUMBER;
  const count = isSpoken || isLabel ? undefined : turn.number(last);
  return count && count.value <= LARGEST_CREW && isHeadCount(turn, count) ? count : undefined;
}

/** A number standing alone, as in the answer "three, second floor". */
export function bareCount(turn: Turn, range: Range = turn.body): Found<number> | undefined {
  for (let at = range.start; at < range.end; at++) {
    const token = turn.token(at);
    if (token?.symbol !== NUMBER || NOT_A_COUNT.some((concept) => turn.over(concept, at))) continue;
    const opensClause = at === turn.body.start || turn.breaksAt(at) || turn.token(at - 1)?.unit;
    if (!opensClause && !turn.wordIn(at - 1, "have got with is all par of only copy")) continue;
    const count = { start: at, end: at + 1, value: token.number };
    if (token.number <= LARGEST_CREW && isHeadCount(turn, count)) return count;
  }
  return undefined;
}

/** The task. A line is for fire attack unless it is said to be for something else. */
export function taskIn(turn: Turn, range: Range = turn.body): Found<Task> | undefined {
  const tasks = turn.all("task", range);
  return (
    tasks.find((task) => turn.follows(task, "for")) ?? tasks.find(({ loose }) => !loose) ?? tasks[0]
  );
}

export function airPsiIn(turn: Turn, range: Range = turn.body): Found<number> | undefined {
  const air = turn.number(turn.first("air", range));
  return air && air.value >= 100 ? air : undefined;
}

/** The words after the first of `prepositions` in or soon after `mark`: a place, a reason. */
export function objectOf(turn: Turn, mark: Range, prepositions: string): Range | undefined {
  for (let at = mark.start + 1; at < turn.after(mark, 5).end; at++) {
    if (!turn.wordIn(at, prepositions) || !turn.token(at + 1)) continue;
    const object = turn.clause({ start: at + 1, end: at + 2 }, 4);
    const next = turn.first("priority", object) ?? turn.first("head_count", object);
    return { start: object.start, end: next?.start ?? object.end };
  }
  return undefined;
}

export function storiesAt(turn: Turn, mark: Mark<"stories">): Found<number> {
  const word = turn.word(mark.start);
  return turn.number(mark) ?? found(mark, word === "story" ? 1.5 : (HOMOPHONES.get(word) ?? 1));
}

export interface Building {
  address: Found<string> | undefined;
  stories: Found<number> | undefined;
  constructionType: Found<number> | undefined;
  occupancy: Found<Occupancy> | undefined;
  use: Found<string> | undefined;
}

export function buildingIn(turn: Turn): Building {
  const heights = turn.all("stories");
  const stories = heights.find(({ loose }) => !loose) ?? heights[0];
  const construction = turn.first("construction");
  const uses = turn.all("occupancy", turn.body).filter((mark) => !turn.over("address", mark.start));
  const occupancy = uses.find((mark) => stories && mark.start >= stories.start) ?? uses[0];
  return {
    address: addressIn(turn, turn),
    stories: stories && storiesAt(turn, stories),
    constructionType: construction && found(construction, Number(construction.value)),
    occupancy,
    use: turn.quote(occupancy),
  };
}
