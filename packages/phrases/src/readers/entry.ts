// A crew going in, and a crew coming out.
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { calledUnits, eachUnit, type Subject, subjectOf } from "../turns/subject.ts";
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

export function readEntry(turn: Turn): void {
  if (turn.gave("mayday", "entry_control", "all_clear", "dispatch")) return;
  for (const mark of turn.all("entry")) {
    const subject = subjectOf(turn, mark);
    const fields = entryFields(turn, mark, crewsWords(turn, mark, subject));
    if (!isGoingIn(turn, mark, fields) || !isOwnNews(turn, mark, subject)) continue;
    // A count given for two crews at once is neither's.
    const personnel = subject.units.length > 1 ? undefined : fields.personnel;
    for (const unit of eachUnit(subject))
      turn.add("entry", { ...mark, loose: false }, { unit, ...fields, personnel });
  }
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

function entryFields(turn: Turn, mark: Range, words: Range): Fields<"entry"> {
  const place = placeIn(turn, words);
  const entrance = turn.first("entrance", words);
  const basementDoor = entrance && turn.startingAt("floor", entrance.start);
  return {
    ...place,
    floor: place.floor ?? (basementDoor && floorAt(turn, basementDoor)),
    personnel: crewCount(turn, { start: mark.start, end: mark.start + 1 }, words),
    task: taskIn(turn, words),
    entrance: turn.quote(entrance),
    airPsi: airPsiIn(turn, words),
  };
}

function isGoingIn(turn: Turn, mark: Mark<"entry">, fields: Fields<"entry">): boolean {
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
      personnel: subject.units.length > 1 ? undefined : count,
      side: turn.first("side", words),
      airPsi: airPsiIn(turn, words),
    };
    for (const unit of eachUnit(subject))
      turn.add("exit", { ...mark, loose: false }, { unit, ...fields });
  }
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
  if (turn.byCommand && !turn.context.senderInside) return true;
  const before = turn.before(mark, 3);
  return (
    calledUnits(turn).length > 0 ||
    turn.has("get_out", before) ||
    turn.has("evacuees", before) ||
    turn.has("showing", before)
  );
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
