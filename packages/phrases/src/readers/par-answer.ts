// A crew's answer to a PAR: everyone accounted for, or someone short.
import { accountOf } from "../proof/account.ts";
import {
  countsIn,
  INDIVIDUALS,
  isRollOfNames,
  listed,
  pickedOut,
  rangeOf,
} from "../proof/counting.ts";
import {
  type Crew,
  countedInside,
  crewsOf,
  hasOnlyUnsureNames,
  isVague,
  speaksAsDriver,
  unitsIn,
  unspoken,
} from "../proof/crews.ts";
import { has } from "../proof/pieces.ts";
import type { Statement } from "../proof/statements.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { moodOf } from "../turns/mood.ts";
import { calledUnits, subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { isOwnNews, whereabouts } from "./crew.ts";
import { bareCount, headCount, isHeadCount, placeIn } from "./fields.ts";

export function readPar(turn: Turn): void {
  const isPossible = turn.context.asked === "par" || turn.has("par") || turn.has("missing");
  if (!isPossible || turn.byDispatch) return;
  if (turn.gave("par_request", "par_complete", "entry", "dispatch", "mayday_readback")) return;
  if (readShortCount(turn) || turn.gave("responding", "on_scene", "mayday")) return;
  const crews = crewsOf(turn);
  const isGiven = crews.some(({ statements }) =>
    statements.some(({ facts }) => saysPar(turn, facts)),
  );
  const named = crews.filter(({ isOwn }) => !isOwn);
  for (const crew of named) readCrew(turn, crew, isGiven);
  // A supervisor who goes through its crews has given no count of its own besides.
  const own = crews.find(({ isOwn }) => isOwn);
  const isSummary = turn.bySupervisor && own?.units.length === 0 && turn.gave("par");
  const isCommandsOwn = turn.byCommand && !turn.context.senderInside;
  if (own && !isSummary && !isCommandsOwn && calledUnits(turn).length === 0)
    readCrew(turn, own, isGiven);
}

export function missingIn(turn: Turn, range: Range): Found<number> | undefined {
  const mark = turn.all("missing", range).find((said) => moodOf(turn, said) !== "denied");
  if (!mark) return undefined;
  // In "I have 2, missing one" the last number is the one meant.
  const count =
    turn.number({ start: mark.end - 1, end: mark.end }) ?? turn.number(mark) ?? found(mark, 1);
  return isHeadCount(turn, count) ? count : undefined;
}

/** Someone missing is taken on suspicion, whatever else is said. */
function readShortCount(turn: Turn): boolean {
  const missing = missingIn(turn, turn.body);
  const denial = turn.first("no_par");
  const words = denial ?? missing;
  if (!words || calledUnits(turn).length > 0 || turn.has("recital")) return false;
  // A place named after the missing member is where that member was last seen.
  const end = missing && missing.start > turn.body.start + 1 ? missing.start : turn.end;
  const present = { start: turn.body.start, end };
  const count = headCount(turn, present) ?? bareCount(turn, present);
  const isOfMissing = count && missing && count.end > missing.start && count.end <= missing.end;
  const personnel = isOfMissing ? undefined : count;
  const par = turn.first("par");
  const subject = subjectOf(turn, denial ?? par ?? words);
  if (par && !isOwnNews(turn, par, subject)) return false;
  const isCount = par ?? (turn.context.asked === "par" || (count && !turn.has("evacuees")));
  if (!isCount || (turn.byCommand && !turn.context.senderInside)) return false;
  turn.add("par", words, {
    unit: par && subject.units[0],
    ...placeIn(turn, present),
    personnel,
    missing: missing ?? (personnel ? undefined : found(words, 1)),
    inside: whereabouts(turn, present, true),
    doubt: missing || !personnel ? undefined : "it denies having a PAR",
  });
  return true;
}

const saysPar = (turn: Turn, facts: Statement["facts"]): boolean =>
  facts.some(
    (fact) => fact.kind === "accounted" && turn.has("par", { ...fact, start: fact.start - 3 }),
  );

const sumOf = (counts: Found<number>[]): number =>
  counts.reduce((sum, { value }) => sum + value, 0);

/** The crew's count: one number, or parts in different places, which may come with their total. */
function totalOf(
  turn: Turn,
  counts: Found<number>[],
  inside: number | undefined,
): { count: Found<number> | undefined; isAtOdds?: boolean } {
  const [largest, ...parts] = counts.toSorted((a, b) => b.value - a.value);
  const last = counts.at(-1);
  if (!largest || !last || parts.length === 0) return { count: largest };
  const isPlaced = ({ end }: Range): boolean =>
    turn.wordIn(end, "on at in inside outside out upstairs downstairs");
  // A member who is known to be out is not counted in again by the total.
  if (parts.length > 1 && sumOf(parts) === largest.value)
    return {
      count:
        parts.find(({ value, end }) => value === inside && turn.word(end) === "inside") ?? largest,
    };
  const sum = found(rangeOf(counts), sumOf(counts));
  const isAdded = ({ end }: Range): boolean => turn.wordIn(end, "on at in upstairs downstairs");
  if (turn.follows(last, "and plus") && counts.every(isAdded)) return { count: sum };
  if (parts.every(({ value }) => value === largest.value)) return { count: counts[0] };
  // What is left in doubt is still no short count, if the smaller numbers only say who is where.
  const whole = [sum, largest].find(({ value }) => value === inside);
  return { count: (parts.every(isPlaced) && whole) || parts.at(-1), isAtOdds: true };
}

function readCrew(turn: Turn, crew: Crew, isGiven: boolean): void {
  const isAsked = turn.context.asked === "par";
  const subjects = crew.statements.filter(
    ({ role, people }) => role === "subject" && !(has(people, "driver") && people.length === 1),
  );
  const isPresent = (each: Statement): boolean =>
    each.isHeld ||
    !!has(each.people, "me") ||
    !!has(each.facts, "accounted", "near", "out", "away") ||
    isRollOfNames(turn, each);
  const counts = subjects.flatMap((each) =>
    has(each.people, ...INDIVIDUALS) && !isPresent(each) && !has(each.facts, "well")
      ? []
      : countsIn(turn, each, countedInside(turn, crew)),
  );
  const { count: personnel, isAtOdds } = totalOf(turn, counts, countedInside(turn, crew));
  const isOfCrew = ({ people }: Statement): boolean =>
    !!has(people, "we", "unit", "everyone", "count", "number") || people.length === 0;
  const whole = subjects.filter(
    (each) =>
      saysPar(turn, each.facts) ||
      (isAsked && isOfCrew(each) && has(each.facts, "accounted") && each.people.length > 0) ||
      (isAsked &&
        has(each.facts, "near") &&
        turn.says("all everyone crew together", rangeOf([...each.people, ...each.facts])) &&
        isOfCrew(each)) ||
      (isAsked && !each.hasVerb && each.people.some((piece) => turn.opensWith(piece, "full"))) ||
      (isAsked && each.isHeld && has(each.people, "everyone", "we")),
  );
  const words = whole[0] ?? ((isAsked || isGiven) && personnel ? subjects[0] : undefined);
  if (!words || (!crew.isOwn && turn.byCommand && (!isGiven || turn.has("copy")))) return;

  const range = rangeOf(subjects.flatMap(({ people, facts }) => [...people, ...facts]));
  const isAlone = crewsOf(turn).length === 1;
  const where = isAlone ? turn.body : range;
  const outside = subjects.map(({ facts }) => has(facts, "out", "away")).find(Boolean);
  const place = placeIn(turn, where);
  const placed = whereabouts(turn, where, true);
  const excepted = crew.statements
    .filter(({ role }) => role === "exception")
    .reduce((sum, each) => sum + (listed(turn, each) || (countsIn(turn, each)[0]?.value ?? 0)), 0);
  const names = pickedOut(turn, subjects);
  const doubt = isAtOdds ? "it gives two counts" : doubtOf(turn, crew, whole, isPresent, personnel);
  for (const unit of crew.units.length > 0 ? crew.units : [undefined]) {
    turn.add("par", has(words.facts, "accounted") ?? personnel ?? range, {
      unit,
      ...place,
      floor: place.floor ?? (isAlone ? undefined : placeIn(turn, turn).floor),
      personnel: crew.units.length > 1 && !turn.says("each apiece") ? undefined : personnel,
      inside: placed?.value ? placed : outside && found(outside, false),
      missing: excepted || undefined,
      names,
      driver: (crew.isOwn && speaksAsDriver(turn)) || undefined,
      doubt,
    });
  }
}

function doubtOf(
  turn: Turn,
  crew: Crew,
  whole: Statement[],
  isPresent: (statement: Statement) => boolean,
  count: Found<number> | undefined,
): string | undefined {
  const isFirm = (each: Statement): boolean => each.facts.some((fact) => turn.says("par", fact));
  const counted = crew.statements.filter(({ people }) =>
    has(people, "count", "number", "everyone"),
  );
  const told = whole.length > 0 ? whole : counted;
  if (told.length > 0 && told.every((each) => isVague(each) && !isFirm(each)))
    return "it does not say who is accounted for";
  const isEcho =
    turn.has("copy") &&
    !count &&
    whole.every(({ hasVerb, people }) => !hasVerb && people.length === 0);
  if (isEcho) return "it may only repeat the question";
  for (const statement of crew.statements) {
    const { people, facts, role, hasAside } = statement;
    if (role === "exception") return "it makes an exception";
    if (has(facts, "leaving") && whole.length === 0) return "it gives no PAR";
    if (has(people, "driver") && (people.length > 1 || role === "object"))
      return "the driver is in the count";
    const isOne = has(people, ...INDIVIDUALS, "others");
    if (role === "object" && (isOne || has(people, "count", "number", "everyone")))
      return unspoken(turn, statement);
    const isSpokenFor =
      isPresent(statement) ||
      has(facts, "beside") ||
      ((hasAside || has(facts, "well")) &&
        whole.length > 0 &&
        count !== undefined &&
        !has(facts, "inside", "leaving", "working"));
    if (isOne && !isSpokenFor && !(has(facts, "well", "inside") && has(people, "me")))
      return unspoken(turn, statement);
    // "I have cramps and nausea" lists no one.
    const isBareList =
      whole.length === 0 && facts.length === 0 && count && count.end - count.start > 1;
    if (isBareList && hasOnlyUnsureNames(turn, statement)) return unspoken(turn, statement);
    // "Three going" and "three knocked down" count something else.
    const isBareNumber =
      has(people, "number") && !has(people, "we", "me", "unit") && facts.length === 0;
    if (isBareNumber && hasAside && whole.length === 0) return "it gives no PAR";
  }
  const mentioned = accountOf(turn)
    .statements.filter(({ role }) => role !== "subject")
    .flatMap((each) => unitsIn(turn, each));
  const isClaimed = ({ value }: Found<string>): boolean =>
    crew.units.length > 0 ? crew.units.some((unit) => unit.value === value) : turn.bySupervisor;
  return mentioned.some(isClaimed) ? "a crew is left out of it" : undefined;
}
