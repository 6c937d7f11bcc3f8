// A possible MAYDAY: distress without the word.
import type { Mark } from "../lexicon/scan.ts";
import type { Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { mayBeCrew, subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { callFields } from "./mayday-fields.ts";

export function isOwnDistress(turn: Turn): boolean {
  const distress = turn.first("distress");
  return (
    !!distress && turn.opensWith(distress, "i we my our") && moodOf(turn, distress) === "stated"
  );
}

/** "Send the RIC" is an order from Command, and a call for help from a crew. */
export function asksForRescue(turn: Turn, mark: Range): boolean {
  const isByCrew = turn.context.senderInside === true && !turn.byControl;
  return isByCrew && turn.opensWith(mark, "send");
}

/** A rig that is lost or bogged down needs directions or a tow, unless something else is wrong too. */
export function isRoadTrouble(turn: Turn): boolean {
  const { senderInside, callKind } = turn.context;
  const isLost = (callKind === "medical" || turn.has("harmless")) && turn.says("lost find");
  if (senderInside || !(isLost || turn.has("bogged"))) return false;
  const isThreatened = turn.says("fire flames smoke water elevator") && !isFireOut(turn);
  const isOfMember = turn.all("subject").some(({ value }) => value === "crew");
  if (isThreatened || isOfMember || turn.has("floor")) return false;
  return turn
    .all("trouble")
    .every((mark) => turn.says("lost find turned stuck buried hung get", mark));
}

function isFireOut(turn: Turn): boolean {
  return turn.all("benchmark").some((mark) => mark.value === "fire_out" && isStated(turn, mark));
}

export function readDistress(turn: Turn): void {
  if (turn.byDispatch || isRoadTrouble(turn)) return;
  const mark =
    turn.all("distress").find((distress) => isDistress(turn, distress)) ?? troubleToldOf(turn);
  if (mark) turn.add("mayday_possible", mark, { ...callFields(turn, mark), cause: "distress" });
}

/** From a crew whose MAYDAY is open, any trouble is more of that call, whatever its grammar. */
function troubleToldOf(turn: Turn): Range | undefined {
  if (turn.context.asked !== "mayday" || turn.has("rescue_progress") || turn.has("par"))
    return undefined;
  return turn.all("trouble").find((mark) => moodOf(turn, mark) === "stated");
}

function isDistress(turn: Turn, mark: Mark<"distress">): boolean {
  if (!isStated(turn, mark, "doubted")) return false;
  const subject = subjectOf(turn, mark);
  const isOfOccupant =
    turn.opensWith(mark, "trapped entangled pinned") && mark.loose && turn.has("evacuees");
  if (
    (!mayBeCrew(subject) && !turn.opensWith(mark, "someone")) ||
    subject.who === "you" ||
    isOfOccupant ||
    turn.has("reported_speech", turn.before(mark, 4))
  ) {
    return turn.refuse(mark, "it is not said of a crew");
  }
  if (turn.opensWith(mark, "send") && !asksForRescue(turn, mark)) return false;
  const isOfKnownOne =
    turn.all("rescue_progress").some((progress) => !asksForRescue(turn, progress)) ||
    (turn.context.maydayOpen && turn.token(mark.start)?.article === "the");
  if (isOfKnownOne && !isOwnDistress(turn)) return turn.refuse(mark, "it is news of a rescue");
  if (turn.endsWith(mark, "air") && (turn.has("leaving") || turn.has("routine_reason"))) {
    return turn.refuse(mark, "the crew is coming out for air");
  }
  return !mark.loose || isInside(turn) || turn.refuse(mark, "nothing puts the speaker inside");
}

function isInside(turn: Turn): boolean {
  const { senderInside, asked, callKind } = turn.context;
  if (senderInside || asked === "mayday" || asked === "button") return true;
  if (callKind === "medical") return false;
  const namesPlace =
    turn.has("felt_inside") || turn.has("floor") || turn.has("room") || turn.has("inside");
  return namesPlace && !turn.has("harmless");
}
