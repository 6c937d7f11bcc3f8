// A crew going in, and a crew coming out.
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { calledUnits, eachUnit, type Subject, subjectOf, unitList } from "../turns/subject.ts";
import type { Fields, Turn } from "../turns/turn.ts";
import { crewsWords, isOfCrew, isOwnNews } from "./crew.ts";
import {
  airPsiIn,
  closingCount,
  floorAt,
  headCount,
  isHeadCount,
  placeIn,
  taskIn,
} from "./fields.ts";

const LARGEST_CREW = 8;
const DOUBTS_OF_EXIT = ["leaving", "cue", "later", "floor", "room", "inside", "missing"] as const;

export function readEntry(turn: Turn): void {
  if (turn.gave("mayday", "entry_control", "all_clear", "dispatch")) return;
  for (const mark of turn.has("entry") ? turn.all("entry") : turn.all("bound_for")) {
    const subject = subjectOf(turn, mark);
    const words = crewsWords(turn, mark, subject);
    const count = crewCount(turn, { start: mark.start, end: mark.start + 1 }, words);
    const fields = { ...entryFields(turn, words), personnel: count };
    if (!isGoingIn(turn, mark, fields) || !isOwnNews(turn, mark, subject)) continue;
    const isJoint = isJointCount(turn, subject, count);
    for (const [index, unit] of eachUnit(subject).entries()) {
      const personnel = isJoint ? undefined : count;
      const share = isJoint ? shareOf(count, index, subject.units.length) : undefined;
      turn.add("entry", { ...mark, loose: false }, { unit, ...fields, personnel, share });
    }
  }
}

/** A count given for several crews at once is none's own, unless it is "3 each". */
function isJointCount(turn: Turn, { units }: Subject, count: Range | undefined): boolean {
  return units.length > 1 && !(count && turn.says("each apiece", turn.after(count, 2)));
}

/** An even split. A total too small to make pairs of must have been meant for each. */
function shareOf(
  total: Found<number> | undefined,
  index: number,
  crews: number,
): Found<number> | undefined {
  if (!total || total.value < 2 * crews) return total;
  return found(total, Math.ceil((total.value - index) / crews));
}

/** The number in "3 out" is the count, but in "21 out with 4" it is the speaker's call sign. */
function crewCount(turn: Turn, mark: Range, words: Range): Found<number> | undefined {
  const leading = turn.number(mark);
  if (!leading) return headCount(turn, words) ?? closingCount(turn, words);
  const later = headCount(turn, { start: leading.end, end: words.end });
  const isCallSign = /\d+/.exec(turn.speaker ?? "")?.[0] === `${leading.value}`;
  if (isCallSign && later) return later;
  return isCallSign && leading.value > LARGEST_CREW ? undefined : leading;
}

function entryFields(turn: Turn, words: Range): Fields<"entry"> {
  const place = placeIn(turn, words);
  const entrance = turn.first("entrance", words);
  const basementDoor = entrance && turn.startingAt("floor", entrance.start);
  return {
    ...place,
    floor: place.floor ?? (basementDoor && floorAt(turn, basementDoor)),
    task: taskIn(turn, words),
    entrance: turn.quote(entrance),
    airPsi: airPsiIn(turn, words),
  };
}

function isGoingIn(turn: Turn, mark: Mark, fields: Fields<"entry">): boolean {
  if (mark.concept === "bound_for") {
    const isOutside = turn.context.senderInside === false && !turn.has("copy");
    return isOutside && fields.personnel !== undefined && isStated(turn, mark);
  }
  // "Will be entering… with 3" is an entry report; "will be making entry" is a plan.
  if (moodOf(turn, mark) === "planned" && turn.follows(mark, "be will") && fields.personnel)
    return !turn.has("later");
  if (!isStated(turn, mark) || turn.opensWith(mark, "enter go make")) return false;
  if (!mark.loose || (fields.floor ?? fields.side ?? fields.personnel ?? fields.entrance))
    return true;
  const isKnownCrew = turn.context.from !== undefined || turn.follows(mark, "is");
  const isPlain =
    turn.opensWith(mark, "going entering") &&
    (turn.breaksAt(mark.end) || fields.task !== undefined);
  return (isKnownCrew && isPlain) || turn.refuse(mark, "it names no way in, place or count");
}

export function readExit(turn: Turn): void {
  if (turn.gave("mayday", "evacuation", "withdrawal", "entry_control", "dispatch")) return;
  if (turn.gave("responding") && turn.says("door", turn.body)) return;
  for (const mark of [...turn.all("exit"), ...turn.all("leaving")]) {
    const subject = subjectOf(turn, mark);
    const words = crewsWords(turn, mark, subject);
    const count = crewCount(turn, mark, words);
    if (count && !isHeadCount(turn, count)) continue;
    if (!isStated(turn, mark) || !isOfCrew(turn, mark, subject)) continue;
    if (
      isOfOthers(turn, mark, subject, count !== undefined) ||
      !isOut(turn, mark, count !== undefined)
    )
      continue;
    const fields = {
      personnel: isJointCount(turn, subject, count) ? undefined : count,
      side: turn.first("side", words),
      airPsi: airPsiIn(turn, words),
    };
    for (const unit of eachUnit(subject))
      turn.add("exit", { ...mark, loose: false }, { unit, ...fields });
  }
}

export function readExitCheck(turn: Turn): void {
  const mark = turn.first("exit_check");
  if (mark && turn.byControl) turn.add("exit_check", mark, { units: unitList(calledUnits(turn)) });
}

/** "Affirmative" to "are you out?", with nothing said beside it that takes it back. */
export function readExitAnswer(turn: Turn): void {
  const yes = turn.context.asked === "exit" && stated(turn, "yes");
  if (!yes || turn.gave("exit", "mayday", "mayday_possible")) return;
  const isQualified =
    DOUBTS_OF_EXIT.some((concept) => turn.has(concept)) || turn.says("but still except", turn.body);
  if (!isQualified) turn.add("exit", yes, { personnel: headCount(turn) });
}

export function readAllOut(turn: Turn): void {
  const mark = stated(turn, "all_out");
  if (mark && turn.byCommand && !turn.gave("par_complete", "evacuation", "exit"))
    turn.add("exit", mark, { all: found(mark, true) });
}

/** Command may say that a named crew is out. Nobody else's being out is an exit report. */
function isOfOthers(turn: Turn, mark: Mark, { who }: Subject, isCounted: boolean): boolean {
  if (who === "you" || turn.byDispatch || turn.over("distress", mark.start)) return true;
  if (who === "crew") {
    const isOwnCrew = !turn.byCommand && (turn.context.senderInside === true || isCounted);
    return !isOwnCrew || turn.over("rescue_progress", mark.start) !== undefined;
  }
  if (who !== "unsaid") return false;
  if (!isCounted && isSaidOfThing(turn, mark)) return true;
  if (turn.byCommand && !turn.context.senderInside) return true;
  const before = turn.before(mark, 3);
  return (
    calledUnits(turn).length > 0 ||
    turn.has("get_out", before) ||
    turn.has("evacuees", before) ||
    turn.has("showing", before)
  );
}

/** "The pilot light is out": its subject is some word that names no crew. */
function isSaidOfThing(turn: Turn, mark: Mark): boolean {
  const hasSubject = mark.start > turn.body.start && !turn.breaksAt(mark.start);
  const isCallSign = turn.number({ start: mark.start - 1, end: mark.start }) !== undefined;
  const isCrew = isCallSign || turn.follows(mark, "team teams group squad");
  return mark.loose && turn.opensWith(mark, "is") && hasSubject && !isCrew;
}

function isOut(turn: Turn, mark: Mark, isCounted: boolean): boolean {
  if (mark.concept === "leaving") {
    const isReadback = turn.has("copy");
    const isAtDoor = turn.opensWith(mark, "exiting")
      ? isCounted || !isReadback
      : turn.opensWith(mark, "coming") && isCounted && !isReadback;
    return isAtDoor || turn.refuse(mark, "the crew is on its way, and not yet out");
  }
  if (!mark.loose && !turn.endsWith(mark, "outside")) return true;
  const { senderInside, evacuating } = turn.context;
  const saysOut = turn.says("out", mark) && !turn.over("two_out", mark.end - 1);
  const wasInside =
    senderInside ||
    (senderInside === undefined && evacuating) ||
    (saysOut && (isCounted || turn.has("par")));
  return wasInside || turn.refuse(mark, "nothing says that the crew was inside");
}
