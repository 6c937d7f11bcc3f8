// Whom a phrase is about.
import { companyOf, isPosition, isUnit } from "@fireground/model";
import type { ValueOf } from "../lexicon/concepts.ts";
import { type Found, found, type Range, wordSet } from "../text/token.ts";
import type { Turn } from "./turn.ts";

export interface Subject {
  who: ValueOf<"subject"> | "unit" | "unsaid";
  /** The companies that the words name: those spoken of, or the one addressed as "you". */
  units: Found<string>[];
}

/** Words that may stand between a subject and what is said of it. */
const BETWEEN = wordSet(`is was were be been being have had will going to not still all both back
  got can safely too crew officer copies`);
const REACH = 5;
const LONGEST_LIST = 12;

export function subjectOf(turn: Turn, range: Range): Subject {
  // A wording may open with its subject.
  for (let end = range.start + 1; end > range.start - REACH && end > turn.start; end--) {
    const index = end - 1;
    if (isReceiver(turn, index)) {
      const isStatement = turn.call.order === undefined && turn.word(end) === "is";
      if (!isStatement) break;
    }
    if (turn.token(index)?.unit) return { who: "unit", units: unitsUpTo(turn, end) };
    const subject = turn.endingAt("subject", end);
    const isVerbless = index < range.start && turn.breaksAt(end);
    if (
      subject &&
      !isVerbless &&
      !(subject.value === "crew" && turn.token(subject.start - 1)?.unit)
    ) {
      const isCount = subject.value === "crew" && turn.over("head_count", index);
      if (!isCount && (index < range.start || subject.value !== "thing")) {
        return {
          who: subject.value,
          units: subject.value === "you" ? addressed(turn, subject) : [],
        };
      }
    }
    if (index < range.start && (!BETWEEN.has(turn.word(index)) || turn.breaksAt(end))) break;
  }
  return { who: "unsaid", units: [] };
}

function isReceiver(turn: Turn, index: number): boolean {
  const { to } = turn.call;
  return to !== undefined && index >= to.start && index < to.end;
}

function company(unit: Found<string>): Found<string> {
  return found(unit, companyOf(unit.value));
}

/** "Engine 1, Engine 2 and Ladder 3", read back from its end. */
export function unitsUpTo(turn: Turn, end: number): Found<string>[] {
  let start = end - 1;
  while (end - start < LONGEST_LIST && start > turn.body.start) {
    const step = turn.word(start - 1) === "and" ? 2 : 1;
    if (!turn.token(start - step)?.unit || start - step < turn.body.start) break;
    if ((turn.token(start)?.pause ?? 0) > 1) break;
    start -= step;
  }
  return turn.units({ start, end }).map(company);
}

/** "Engine 1, Engine 2 and Ladder 3", read from its start. */
export function unitsFrom(turn: Turn, start: number): Found<string>[] {
  let end = start;
  while (end - start < LONGEST_LIST && (turn.token(end)?.unit || turn.word(end) === "and")) end++;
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

/** Units as a report's field. */
export function unitList(units: readonly Found<string>[]): Found<string[]> | undefined {
  const [first] = units;
  const last = units[units.length - 1];
  if (!first || !last) return undefined;
  return {
    start: first.start,
    end: last.end,
    value: [...new Set(units.map(({ value }) => value))],
  };
}

/** Whether the speaker is telling of a crew that is not its own. A supervisor speaks for its crews. */
export function isHearsay(turn: Turn, { who, units }: Subject): boolean {
  if (who === "you" || turn.byDispatch) return true;
  const { speaker, call } = turn;
  if (units.length === 0 || speaker === undefined || isPosition(call.from?.value ?? speaker))
    return false;
  const own = isUnit(speaker) ? companyOf(speaker) : turn.context.commander;
  return !units.some(({ value }) => value === own);
}

const BEFORE_COMMAND = wordSet(`now immediately repeat again traffic urgent and then please go ahead
  okay copy advised attention fireground scene building structure alarm said say`);

/** Whether the verb at `range` stands first in its clause, or just after those it is said to. */
export function isImperative(turn: Turn, range: Range): boolean {
  const at = range.start;
  if (turn.breaksAt(at) || at === turn.body.start || turn.token(at - 1)?.unit) return true;
  return BEFORE_COMMAND.has(turn.word(at - 1)) || turn.endingAt("all_units", at) !== undefined;
}
