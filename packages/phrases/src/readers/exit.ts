// A crew, or some of it, out of the building.
import { accountOf } from "../proof/account.ts";
import {
  countsIn,
  INDIVIDUALS,
  isOfAll,
  isRollOfNames,
  namesIn,
  pickedOut,
  rangeOf,
  sizeOf,
  sizeOfAll,
} from "../proof/counting.ts";
import {
  type Crew,
  countedInside,
  crewsOf,
  hasOnlyUnsureNames,
  isInside,
  isVague,
  speaksAsDriver,
  unspoken,
} from "../proof/crews.ts";
import { has, type Kind, type Piece, piecesOf } from "../proof/pieces.ts";
import { isFarewell } from "../proof/signing-off.ts";
import type { Statement } from "../proof/statements.ts";
import { type Found, found } from "../text/token.ts";
import { calledUnits, unitList } from "../turns/subject.ts";
import type { Fields, Turn } from "../turns/turn.ts";
import { airPsiIn } from "./fields.ts";
import { missingIn } from "./par-answer.ts";

const OUT: Kind[] = ["out", "away"];
const IN: Kind[] = ["inside", "working", "leaving", "beside"];

export function readExit(turn: Turn): void {
  const isPossible = turn.has("exit") || turn.context.senderInside || turn.context.inside;
  if (!isPossible || turn.byDispatch) return;
  if (turn.gave("mayday", "evacuation", "withdrawal", "entry_control", "dispatch")) return;
  if (turn.gave("responding")) return;
  for (const crew of withSharedExit(turn, crewsOf(turn))) readCrew(turn, crew);
  if (!turn.gave("exit", "par_complete")) readAllOut(turn);
}

export function readExitCheck(turn: Turn): void {
  const mark = turn.first("exit_check");
  if (mark && turn.byControl) turn.add("exit_check", mark, { units: unitList(calledUnits(turn)) });
}

/** "Division 2 is out, Engine 74 with four, Truck 11 with three" says it once for the crews listed. */
function withSharedExit(turn: Turn, crews: Crew[]): Crew[] {
  const isListed = ({ units, statements }: Crew): boolean =>
    units.length > 0 &&
    statements.every(
      (each) => each.facts.length === 0 && countsIn(turn, each).length > 0 && !each.hasAside,
    );
  const group = accountOf(turn).statements.find(
    ({ people, facts, role }) =>
      role === "subject" &&
      has(facts, "out") &&
      (has(people, "units") || (turn.bySupervisor && has(people, "we"))),
  );
  if (!group || !crews.some(isListed)) return crews;
  const { facts, hasVerb } = group;
  return crews
    .filter(({ statements }) => !statements.includes(group))
    .map((crew) =>
      isListed(crew)
        ? { ...crew, statements: crew.statements.map((each) => ({ ...each, facts, hasVerb })) }
        : crew,
    );
}

/** Command's word for everyone, which is no count. */
function readAllOut(turn: Turn): void {
  const { statements } = accountOf(turn);
  const all = statements.find(
    ({ people, facts, hasVerb, role }) =>
      role === "subject" && hasVerb && has(facts, "out") && has(people, "units", "we", "everyone"),
  );
  const words = all && rangeOf([...all.people, ...all.facts]);
  // Only in an evacuation is "everybody" the crews.
  const isCrews = has(all?.people ?? [], "everyone")
    ? turn.context.evacuating && !all?.followsOthers
    : words && turn.opensWith(words, "all");
  if (!turn.byCommand || !words || !isCrews) return;
  const other = statements.find(
    ({ people, facts, role }) =>
      role === "exception" || has(facts, ...IN, "missing") || has(people, ...INDIVIDUALS),
  );
  turn.add("exit", words, { all: found(words, true), doubt: other && "someone is left out of it" });
}

function readCrew(turn: Turn, crew: Crew): void {
  const inside = isInside(turn, crew);
  // Command is no crew, and is told of those that it names.
  if (crew.isOwn && turn.byCommand && !inside) return;
  const subjects = crew.statements.filter(
    ({ role, people }) => role === "subject" && !has(people, "driver"),
  );
  const outs = subjects.filter(({ facts }) => has(facts, "out") ?? (inside && has(facts, "away")));
  const staying = crew.statements.filter(
    (each) =>
      each.role === "exception" ||
      (subjects.includes(each) &&
        has(each.facts, ...IN) &&
        !outs.includes(each) &&
        !isOfAll(turn, each) &&
        sizeOf(turn, each) > 0),
  );
  const answer = crew.isOwn && turn.context.asked === "exit" ? accountOf(turn).yes : undefined;
  const words = outs.map(({ facts }) => has(facts, ...OUT))[0] ?? answer;
  if (!words) {
    readNotOut(turn, crew, staying);
    return;
  }
  if (isFarewell(turn, words.start)) return;
  const whole = outs.filter((each) => isOfAll(turn, each));
  const isWhole = whole.length > 0 || outs.length === 0;
  const rest = crew.statements.filter((each) => !staying.includes(each));
  const counts = rest.flatMap((each) =>
    each.role === "subject" && (isOfAll(turn, each) || isRollOfNames(turn, each))
      ? countsIn(turn, each, countedInside(turn, crew))
      : [],
  );
  if (!inside && !isPlainlyExit(turn, words, whole, counts)) return;
  const fields = isWhole
    ? wholeCrew(turn, crew, { outs: whole, staying, counts })
    : someMembers(turn, outs, staying);
  if (!fields) return;
  const spokenFor = [...outs, ...staying];
  const stray = crew.statements.find(
    (each) => !spokenFor.includes(each) && isUnspokenFor(turn, each, isWhole && counts.length > 0),
  );
  const contrary = (isWhole ? rest : outs).find(
    ({ facts, people }) => has(facts, ...IN) && !has(people, "driver"),
  );
  const doubt = contrary ? "it also puts them inside" : stray && unspoken(turn, stray);
  const present = [...outs, ...rest.filter((each) => isRollOfNames(turn, each))];
  const names = pickedOut(turn, present);
  for (const unit of crew.units.length > 0 ? crew.units : [undefined]) {
    turn.add("exit", words, {
      unit,
      ...fields,
      names,
      driver: (crew.isOwn && speaksAsDriver(turn)) || undefined,
      side: turn.first("side"),
      airPsi: airPsiIn(turn),
      doubt: doubt ?? fields.doubt,
    });
  }
}

/** From a crew not known to be inside, a bare "out" is an arrival or an errand. */
function isPlainlyExit(turn: Turn, words: Piece, whole: Statement[], counts: unknown[]): boolean {
  const saysBuilding = turn.says("exited evacuated", words) || turn.says("of from", words);
  const isCounted = counts.length > 0 && !turn.over("two_out", words.start);
  const isEvacuating = turn.context.senderInside === undefined && turn.context.evacuating;
  return whole.length > 0 && Boolean(saysBuilding || isCounted || isEvacuating || turn.has("par"));
}

/** Anyone brought up must be said to be out or in. The speaker need not be, once all are counted. */
function isUnspokenFor(turn: Turn, statement: Statement, isCounted: boolean): boolean {
  const { people, facts, role, hasAside } = statement;
  if (has(people, "driver")) return people.length > 1 || role !== "subject";
  if (isRollOfNames(turn, statement)) return false;
  if (has(facts, "missing")) return false;
  if (role === "object")
    return (
      facts.length > 0 ||
      !!has(people, "named", "member", "count", "number", "everyone", "others") ||
      (!isCounted && !!has(people, "him"))
    );
  if (has(people, ...INDIVIDUALS))
    return !(
      isCounted &&
      (hasAside || statement.isHeld || has(facts, "well", "accounted", "near"))
    );
  return (
    !isCounted &&
    hasAside &&
    people.length === 1 &&
    turn.opensWith(rangeOf(people), "i") &&
    turn.word(rangeOf(people).end) === "is"
  );
}

/** An order read back or shouted on, victims brought out, or a view of the outside. */
function mayBeOfOthers(turn: Turn, { people, facts, isHeld }: Statement): boolean {
  const out = has(facts, "out");
  if (!out) return false;
  if (turn.follows(out, "see out")) return true;
  if (people.length === 0)
    return (
      turn.context.asked !== "exit" &&
      ((turn.has("copy") && !turn.byCommand) || turn.precedes(out, "out"))
    );
  const words = rangeOf(people);
  const isBareNumber =
    turn.number({ start: words.end - 1, end: words.end }) !== undefined &&
    !has(people, "we", "me", "named") &&
    !turn.says("with", words);
  const isBrought =
    isHeld &&
    turn.wordIn(words.start - 2, "we") &&
    out.end - out.start === 1 &&
    turn.opensWith(out, "out");
  return isBareNumber && (isBrought || !!has(piecesOf(turn), "civilian"));
}

interface Told {
  outs: Statement[];
  staying: Statement[];
  counts: Found<number>[];
}

function wholeCrew(
  turn: Turn,
  crew: Crew,
  { outs, staying, counts }: Told,
): Fields<"exit"> | undefined {
  const [count] = counts;
  const left = sizeOfAll(turn, staying);
  const missing = missingIn(turn, turn)?.value ?? (left || undefined);
  const isEach = turn.says("each apiece");
  const isCrewNamed = crew.statements.some(
    ({ people, isHeld }) =>
      has(people, "we", "count", ...INDIVIDUALS, "me") ??
      (isHeld && turn.byCommand && turn.context.evacuating && has(people, "unit")),
  );
  const isFirm = (each: Statement): boolean => {
    if (mayBeOfOthers(turn, each)) return false;
    if (has(each.people, "we", "unit", "count")) return true;
    if (isVague(each)) return false;
    // "Everybody out" is an order, and "everybody's out" may be the family.
    if (has(each.people, "everyone")) return each.hasVerb && (isCrewNamed || count !== undefined);
    const number = has(each.people, "number");
    return (
      !number ||
      staying.length > 0 ||
      turn.says("all both", number) ||
      !(each.hasVerb || each.isHeld)
    );
  };
  // From Command, "Engine 91, all three out" is an order.
  const isOrder =
    !crew.isOwn &&
    turn.byCommand &&
    !turn.has("copy") &&
    !outs.some(({ hasVerb, isHeld }) => hasVerb || isHeld);
  if (isOrder) return undefined;
  // One who lists the crew may be among the names.
  const isSpeakerOut =
    crew.isOwn &&
    (namesIn(turn, crew.statements).length === 0 ||
      crew.statements.some(({ people }) => has(people, "me")));
  let doubt: string | undefined;
  if (outs.length > 0 && !outs.some(isFirm)) doubt = "it does not say who is out";
  else if (counts.some(({ value }) => value !== count?.value)) doubt = "it gives two counts";
  else if (staying.length > 0 && !left) doubt = "it makes an exception";
  return {
    // Of two counts, the smaller is the one that may be confirmed.
    personnel:
      crew.units.length > 1 && !isEach
        ? undefined
        : counts.toSorted((a, b) => a.value - b.value)[0],
    missing,
    self: staying.some(({ people }) => has(people, "me")) ? false : isSpeakerOut || undefined,
    doubt,
  };
}

function someMembers(
  turn: Turn,
  outs: Statement[],
  staying: Statement[],
): Fields<"exit"> | undefined {
  // In a MAYDAY "he is out" is the rescue, and otherwise it is the victim.
  const members = outs.filter(({ people }) =>
    has(people, "me", "named", "member", "others", "count", "number"),
  );
  const isSelf = ({ people }: Statement): boolean => !!has(people, "me");
  const self = members.some(isSelf);
  const size = Math.max(
    namesIn(turn, members).length + Number(self),
    ...members.map((each) => sizeOf(turn, each)),
  );
  if (size === 0 || (self && size === 1 && speaksAsDriver(turn))) return undefined;
  const isCorroborated = size > 1 || staying.length > 0 || turn.says("he his him she her");
  const isUnsure = (each: Statement): boolean =>
    (hasOnlyUnsureNames(turn, each) ||
      !has(each.people, "me", "named", "member", "others", "count")) &&
    !isCorroborated;
  const doubt = members.some(isUnsure) ? "it does not say who is out" : undefined;
  return { members: size, self: self || undefined, doubt };
}

/** "Exiting with 3" sounds like an exit and is none. "Ruiz is still inside" holds whatever was said. */
function readNotOut(turn: Turn, crew: Crew, staying: Statement[]): void {
  const [unit] = crew.units;
  const leaving = crew.statements.find(
    ({ role, facts }) => role === "subject" && has(facts, "leaving"),
  );
  const words = leaving && has(leaving.facts, "leaving");
  if (words && turn.opensWith(words, "exiting") && !turn.has("copy") && isOfAll(turn, leaving)) {
    const [personnel] = crew.statements.flatMap((each) => countsIn(turn, each));
    const doubt = "the crew is on its way, and not yet out";
    turn.add("exit", words, { unit, personnel, side: turn.first("side"), doubt });
  }
  const still = staying.filter(
    ({ facts, people }) =>
      has(facts, "inside") && turn.says("still", rangeOf([...people, ...facts])),
  );
  const personnel = sizeOfAll(turn, still);
  const [first] = still;
  if (first && personnel > 0 && !still.every((each) => has(each.people, "him")))
    turn.add("still_inside", rangeOf(first.facts), { unit, personnel });
}
