// The personnel accountability report: the call for it, each answer, and its end.
import { ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import {
  calledParties,
  calledUnits,
  eachUnit,
  type Subject,
  subjectOf,
  unitList,
} from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { crewsWords, isOwnNews, whereabouts } from "./crew.ts";
import { bareCount, headCount, isHeadCount, placeIn } from "./fields.ts";

export function readParComplete(turn: Turn): void {
  const mark = stated(turn, "par_complete");
  // From a crew, "everyone is accounted for" is its own PAR.
  const mayBeCommand = turn.speaker === undefined && turn.context.asked !== "par" && !mark?.loose;
  // "Command to all units, PAR" calls for one.
  if (mark && mark.start < turn.body.start && turn.call.order) return;
  const isOwnCrew = mark?.loose && turn.context.senderInside;
  if (mark && !isOwnCrew && (turn.byControl || mayBeCommand))
    turn.add("par_complete", mark, {
      out: turn.says("out outside exited evacuated", mark) ? found(mark, true) : undefined,
    });
}

export function readParRequest(turn: Turn): void {
  if (turn.gave("par_complete")) return;
  const request = turn.has("par_request")
    ? turn.all("par_request").find((mark) => isRequest(turn, mark))
    : bareRequest(turn);
  if (!request) return;
  const called = calledParties(turn);
  turn.add("par_request", request, {
    units: unitList(called.length > 0 ? called : turn.units(turn.after(request, 4))),
  });
}

function isRequest(turn: Turn, mark: Mark<"par_request">): boolean {
  const isAnswer =
    headCount(turn) || turn.has("copy", turn.before(mark, 3)) || turn.opensWith(mark, "standing");
  if (isAnswer && !turn.byControl) return turn.refuse(mark, "it answers the call for a PAR");
  if (mark.loose && !turn.has("all_units") && !turn.byCommand)
    return turn.refuse(mark, "it is not put to crews at work");
  return isStated(turn, mark, "asked", "planned", "wanted");
}

/** "Engine 91, PAR?", and during the roll just "Command to Engine 91". */
function bareRequest(turn: Turn): Range | undefined {
  if (!turn.byControl || turn.receiver === undefined || turn.receiver === ECC) return undefined;
  const par = turn.first("par", turn.body);
  if (!par) {
    const isRollCall =
      turn.byCommand && turn.context.asked === "par" && turn.body.start === turn.end;
    return isRollCall && turn.call.order ? turn.call : undefined;
  }
  const isReadback =
    turn.has("copy") ||
    turn.has("recital") ||
    turn.has("missing") ||
    turn.has("no_par") ||
    headCount(turn);
  return par.loose || isReadback || !isStated(turn, par, "asked", "wanted") ? undefined : par;
}

export function readPar(turn: Turn): void {
  if (turn.gave("par_request", "par_complete", "entry", "dispatch", "mayday_readback")) return;
  for (const mark of turn.all("par")) {
    const subject = subjectOf(turn, turn.over("no_par", mark.start) ?? mark);
    if (!isPar(turn, mark, subject) || readCrewCounts(turn, mark)) continue;
    const words = crewsWords(turn, mark, subject);
    for (const unit of eachUnit(subject)) addPar(turn, mark, words, unit, subject.units.length < 2);
  }
  const answer = turn.gave("par") ? undefined : answerWithoutTheWord(turn);
  if (answer) addPar(turn, answer, turn.body, undefined, true);
}

function isPar(turn: Turn, mark: Mark<"par">, subject: Subject): boolean {
  const isOfOccupants = turn.over("occupants", mark.start) ?? turn.over("occupants", mark.end - 1);
  if (
    (isOfOccupants && !isOfOccupants.loose) ||
    (turn.over("par_request", mark.start) && !headCount(turn))
  )
    return false;
  if (turn.token(mark.start)?.article === "the" || turn.follows(mark, "after before during your"))
    return false;
  if (!turn.over("no_par", mark.start) && !isStated(turn, mark)) return false;
  const isCounted =
    turn.has("head_count") ||
    (!mark.loose && turn.follows(mark, "is have")) ||
    turn.context.asked === "par";
  if (mark.loose && !isCounted && (turn.has("evacuees") || turn.has("survey"))) return false;
  return (
    isOwnNews(turn, mark, subject) &&
    (subject.who !== "unsaid" || turn.speaker !== undefined || isCounted)
  );
}

/** "We have 3, second floor" answers an open roll; "I have 2, I'm short one" needs none. */
function answerWithoutTheWord(turn: Turn): Range | undefined {
  const isOtherNews =
    turn.gave("responding", "on_scene", "mayday") ||
    turn.has("recital") ||
    (turn.has("leaving") && !turn.gave("exit") && !turn.has("located"));
  if (isOtherNews || turn.byDispatch || calledUnits(turn).length > 0) return undefined;
  const isAsked = turn.context.asked === "par";
  const missing = missingIn(turn, turn.body);
  if (!isAsked && !missing) return undefined;
  const count = headCount(turn) ?? bareCount(turn);
  if (isAsked) {
    const answer = missing ?? count ?? allHere(turn);
    return turn.byCommand && !turn.context.senderInside ? undefined : answer;
  }
  return count && !turn.byCommand && !turn.has("evacuees") ? missing : undefined;
}

function allHere(turn: Turn): Range | undefined {
  return turn.says("but except minus besides", turn.body) ? undefined : stated(turn, "all_here");
}

/** A supervisor's "Division 2 is PAR: Engine 91 with 3, Tower 3 with 2". */
function readCrewCounts(turn: Turn, mark: Range): boolean {
  if (!turn.bySupervisor || turn.gave("par")) return false;
  const { floor } = placeIn(turn, turn);
  for (const unit of turn.units({ start: mark.end, end: turn.end })) {
    const personnel = headCount(turn, turn.after(unit, 2));
    if (personnel) turn.add("par", mark, { unit: turn.company(unit), personnel, floor });
  }
  return turn.gave("par");
}

function missingIn(turn: Turn, range: Range): Found<number> | undefined {
  const mark = turn.all("missing", range).find((said) => moodOf(turn, said) !== "denied");
  if (!mark) return undefined;
  // In "I have 2, missing one" the last number is the one meant.
  const count =
    turn.number({ start: mark.end - 1, end: mark.end }) ?? turn.number(mark) ?? found(mark, 1);
  return isHeadCount(turn, count) ? count : undefined;
}

/** "Two on the first floor and one at the door" is three, unless a total was said first. */
function splitCount(turn: Turn, range: Range): Found<number> | undefined {
  const parts = turn
    .all("crew_part", range)
    .flatMap(({ start }) => turn.number({ start, end: start + 1 }) ?? [])
    .filter(({ start }) => !turn.over("floor", start));
  const [first, ...rest] = parts;
  const total = headCount(turn, range);
  if (!first || rest.length === 0 || (total && total.end <= first.start)) return undefined;
  const others = rest.reduce((sum, { value }) => sum + value, 0);
  // In "three on the first floor, one at the door" with no "and", the one may be among the three.
  if (!turn.follows(rest.at(-1) ?? first, "and plus")) return undefined;
  return found({ start: first.start, end: rest.at(-1)?.end ?? first.end }, first.value + others);
}

function addPar(
  turn: Turn,
  mark: Range,
  words: Range,
  unit: Found<string> | undefined,
  isOneCrew: boolean,
): void {
  const missing = missingIn(turn, words);
  // A place named after the missing member is where that member was last seen.
  const present = {
    start: words.start,
    end: missing && missing.start > words.start + 1 ? missing.start : words.end,
  };
  const count = splitCount(turn, present) ?? headCount(turn, present) ?? bareCount(turn, present);
  const isOfMissing = count && missing && count.end > missing.start && count.end <= missing.end;
  const personnel = isOneCrew && !isOfMissing ? count : undefined;
  const denial = personnel ? undefined : turn.first("no_par", words);
  turn.add("par", mark, {
    unit,
    ...placeIn(turn, present),
    personnel,
    missing: missing ?? (denial && found(denial, 1)),
    inside: whereabouts(turn, present, true),
  });
}
