// Whom a phrase is about.
import { companyOf, isPosition, isUnit } from "@fireground/model";
import type { ValueOf } from "../lexicon/concepts.ts";
import { type Found, found, type Range } from "../text/token.ts";
import type { Turn } from "./turn.ts";

export interface Subject {
  who: ValueOf<"subject"> | "unit" | "unsaid";
  /** The companies that the words name: those spoken of, or the one addressed as "you". */
  units: Found<string>[];
}

/** Words that may stand between a subject and what is said of it. */
const BETWEEN = `is was were be been being have had will going to not still all both back got can
  safely too crew officer copies go ahead and`;
const REACH = 8;
const LONGEST_LIST = 12;

/** The subject before `range`, or the one that it opens with. */
export function subjectOf(turn: Turn, range: Range): Subject {
  for (let index = range.start; index > range.start - REACH && index >= turn.start; index--) {
    if (isCalledByName(turn, index)) break;
    if (turn.token(index)?.unit) return { who: "unit", units: unitsUpTo(turn, index + 1) };
    const isBefore = index < range.start;
    if (isBefore && turn.breaksAt(index + 1)) break;
    const subject = turn.endingAt("subject", index + 1);
    if (subject && isSubject(turn, subject, isBefore)) {
      return { who: subject.value, units: subject.value === "you" ? addressed(turn, subject) : [] };
    }
    if (isBefore && !turn.wordIn(index, BETWEEN)) break;
  }
  return { who: "unsaid", units: [] };
}

/** "3 personnel" is a count, and "Engine 91's crew" is Engine 91. */
function isSubject(turn: Turn, subject: Found<ValueOf<"subject">>, isBefore: boolean): boolean {
  if (subject.value === "thing") return isBefore;
  if (subject.value !== "crew") return true;
  return !turn.over("head_count", subject.start) && !turn.token(subject.start - 1)?.unit;
}

function isCalledByName(turn: Turn, index: number): boolean {
  const { to, order } = turn.call;
  return order !== undefined && to !== undefined && index >= to.start && index < to.end;
}

/** Whether the subject can be a crew: not an occupant, another service or a thing. */
export function mayBeCrew({ who }: Subject): boolean {
  return who !== "civilian" && who !== "outsider" && who !== "thing";
}

/** Whether the speaker tells of a crew that is not its own. A supervisor speaks for its crews. */
export function isHearsay(turn: Turn, { who, units }: Subject): boolean {
  if (who === "you" || turn.byDispatch || (who === "crew" && turn.byCommand)) return true;
  if (units.length === 0) return turn.byCommand && calledUnits(turn).length > 0;
  if (turn.speaker === undefined || turn.bySupervisor) return false;
  const own = isUnit(turn.speaker) ? companyOf(turn.speaker) : turn.context.commander;
  return !units.some(({ value }) => value === own);
}

/** One entry for each unit that a subject names, or one for the speaker. */
export function eachUnit({ units }: Subject): readonly (Found<string> | undefined)[] {
  return units.length > 0 ? units : [undefined];
}

function company(unit: Found<string>): Found<string> {
  return found(unit, companyOf(unit.value));
}

/** "Engine 1, Engine 2 and Ladder 3", read back from its end. */
export function unitsUpTo(turn: Turn, end: number): Found<string>[] {
  let start = end - 1;
  while (end - start < LONGEST_LIST && (turn.token(start)?.pause ?? 0) < 2) {
    const previous = start - (turn.word(start - 1) === "and" ? 2 : 1);
    const isOfCall = previous < turn.body.start && turn.call.order !== undefined;
    if (isOfCall || !turn.token(previous)?.unit) break;
    start = previous;
  }
  return turn.units({ start, end }).map(company);
}

/** "Engine 1, Engine 2 and Ladder 3", read from its start. */
export function unitsFrom(turn: Turn, start: number): Found<string>[] {
  let end = start;
  while (end - start < LONGEST_LIST && (turn.token(end)?.unit || turn.word(end) === "and")) {
    if (end > start && turn.wordIn(end + 1, "is have will")) break;
    end++;
  }
  return turn.units({ start, end }).map(company);
}

function addressed(turn: Turn, you: Range): Found<string>[] {
  const named = turn.units({ start: you.start - 3, end: you.start }).pop() ?? turn.call.to;
  return named && isUnit(named.value) ? [company(named)] : [];
}

/** The units that a turn calls: "Command to Engine 1 and Ladder 3". */
export function calledUnits(turn: Turn): Found<string>[] {
  const { to, order } = turn.call;
  if (!to || !isUnit(to.value)) return [];
  return order === "from" ? [company(to)] : unitsFrom(turn, to.start);
}

/** The units called, or else the position called. */
export function calledParties(turn: Turn): Found<string>[] {
  const { to } = turn.call;
  return to && isPosition(to.value) ? [to] : calledUnits(turn);
}

/** The units named just before a verb, as those it is said to: "…and Truck 2, vent the roof". */
export function vocatives(turn: Turn, verb: Range): Found<string>[] {
  if (verb.start <= turn.body.start || !turn.token(verb.start - 1)?.unit) return [];
  const units = unitsUpTo(turn, verb.start);
  const isObject =
    units[0] && turn.follows(units[0], "for with to of up from behind help assist relieve");
  return isObject ? [] : units;
}

/** Units as a report's field. */
export function unitList(units: readonly Found<string>[]): Found<string[]> | undefined {
  const [first] = units;
  const last = units[units.length - 1];
  if (!first || !last) return undefined;
  const value = [...new Set(units.map((unit) => companyOf(unit.value)))];
  return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end), value };
}

/** With punctuation lost, a new clause shows by coming after one of these. */
const BEFORE_A_CLAUSE = `now immediately repeat again traffic urgent and then ahead okay copy
  advised attention fireground scene building structure alarm out`;

/** Whether the verb at `range` stands first in its clause, or just after those it is said to. */
export function isImperative(turn: Turn, { start }: Range): boolean {
  if (turn.breaksAt(start) || start === turn.body.start || turn.token(start - 1)?.unit) return true;
  if (turn.wordIn(start - 1, BEFORE_A_CLAUSE)) return true;
  return (turn.endingAt("all_units", start) ?? turn.endingAt("danger", start)) !== undefined;
}
