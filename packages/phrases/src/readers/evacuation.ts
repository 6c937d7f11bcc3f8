// An order for every crew to leave, and the leave to go back in.
import { ALL_UNITS, COMMAND, ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { moodOf, stated } from "../turns/mood.ts";
import { isImperative, subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { isMeantNow, isOfCrews, isToEveryone } from "./leaving.ts";

export function readEvacuation(turn: Turn): void {
  const order =
    turn.all("evacuation_order").find((mark) => isDeclared(turn, mark)) ??
    turn.all("evacuate").find((mark) => isEvacuation(turn, mark)) ??
    turn.all("get_out").find((mark) => isEveryoneOut(turn, mark)) ??
    turn.all("tone").find((mark) => isToneCalledFor(turn, mark));
  if (order) turn.add("evacuation", order);
}

/** A gas leak empties a building of its occupants, unless the crews are named or in danger too. */
function isCrewsDanger(turn: Turn, mark: Mark): boolean {
  const isOccupants =
    turn.has("occupant_hazard") && !turn.has("danger") && !isToEveryone(turn, mark);
  return !isOccupants || turn.refuse(mark, "it is about occupants");
}

function isDeclared(turn: Turn, mark: Mark): boolean {
  if (turn.over("re_entry", mark.end - 1)) return false;
  return isOfCrews(turn, mark) && isCrewsDanger(turn, mark) && isMeantNow(turn, mark);
}

function isEvacuation(turn: Turn, mark: Mark<"evacuate">): boolean {
  if (turn.over("tone", mark.start) || !isDeclared(turn, mark)) return false;
  if (turn.opensWith(mark, "evacuating")) {
    const isOwn = subjectOf(turn, mark).who === "self" && turn.has("danger");
    const isAnnounced = turn.byCommand && (turn.receiver === ALL_UNITS || isOwn);
    return isAnnounced || turn.refuse(mark, "it is news, not an order");
  }
  if (isToEveryone(turn, mark) || turn.startingAt("evacuate", mark.end)) return true;
  const namesBuilding = mark.end - mark.start > 1;
  const isTold =
    !turn.follows(mark, "to and or help helping we i") || turn.opensWith(mark, "abandon");
  if (namesBuilding && isTold && !mark.loose) return true;
  if (turn.over("withdrawal", mark.start)) return false;
  const isOrdered = turn.byCommand && isImperative(turn, mark);
  const isPressing =
    turn.has("urgency", turn.after(mark, 2)) ||
    turn.has("danger") ||
    turn.has("priority_traffic") ||
    turn.has("tone") ||
    (turn.context.senderInside && turn.receiver === COMMAND) ||
    (isOrdered &&
      (turn.breaksAt(mark.end) || turn.has("all_units", { start: mark.end, end: turn.end })));
  return isPressing || turn.refuse(mark, "nothing says that crews are to leave");
}

/** "Everybody out", "all units exit the building", "get everyone out of there". */
function isEveryoneOut(turn: Turn, mark: Mark<"get_out">): boolean {
  const everyone = turn.first("all_units", mark) ?? turn.endingAt("all_units", mark.start);
  const isShouted = turn.startingAt("get_out", mark.end) && turn.has("danger");
  const isToAll = everyone ?? (!mark.loose && (isToEveryone(turn, mark) || isShouted));
  if (!isToAll || isForLessThanAll(turn, mark)) return false;
  const isCalled =
    everyone === undefined || everyone.start >= mark.start || everyone.start < turn.body.start;
  const isOrder =
    isImperative(turn, isCalled ? mark : everyone) ||
    turn.follows(mark, "to us") ||
    (turn.opensWith(mark, "want need order ordering pulling") && turn.follows(mark, "i we is"));
  if (!isOrder || turn.has("par_complete")) return turn.refuse(mark, "it is news, not an order");
  if (everyone && turn.opensWith(everyone, "everyone") && mayMeanOccupants(turn, mark)) {
    return turn.refuse(mark, "it is about occupants");
  }
  return isMeantNow(turn, mark);
}

/** A floor, the roof, a rest, a return to service or a withdrawal by name is no evacuation. */
function isForLessThanAll(turn: Turn, mark: Mark): boolean {
  const object = turn.clause(mark, 2);
  const isOfPlace =
    turn.precedes(mark, "of from") && (turn.has("floor", object) || turn.has("outside", object));
  const isClearing =
    turn.opensWith(mark, "clear move") && turn.endsWith(mark, "out") && !turn.has("urgency");
  const isErrand =
    turn.endsWith(mark, "out") &&
    turn.precedes(mark, "to your at on for with there here") &&
    !turn.has("danger");
  return (
    isErrand ||
    isOfPlace ||
    isClearing ||
    turn.has("routine_reason", turn.after(mark, 3)) ||
    turn.says("withdrawal")
  );
}

/** "Everybody out" is also how a size-up says that the occupants are. */
function mayMeanOccupants(turn: Turn, mark: Mark): boolean {
  const isOrderToAll = turn.receiver === ALL_UNITS && !(turn.byDispatch && turn.has("evacuees"));
  if (isOrderToAll || turn.has("danger") || turn.has("tone")) return false;
  const isSizeUp =
    turn.has("survey") || turn.has("basement") || turn.has("showing") || turn.has("stories");
  const isToldToDispatch =
    mark.loose && (turn.receiver === ECC || turn.byDispatch || turn.has("copy"));
  return isSizeUp || isToldToDispatch || turn.has("evacuees") || turn.has("occupant_hazard");
}

/** Asking for the evacuation tones is ordering the evacuation. */
function isToneCalledFor(turn: Turn, tone: Mark<"tone">): boolean {
  if (tone.value !== "evacuation" || turn.context.evacuating || turn.byDispatch) return false;
  const start = turn.opensWith(tone, "sound")
    ? tone.start
    : tone.start - (turn.follows(tone, "me") ? 2 : 1);
  const call = { ...tone, start };
  const isCalledFor = turn.opensWith(call, "sound give hit need transmit activate send drop");
  return isCalledFor && !turn.says("test testing") && isMeantNow(turn, call);
}

export function readAllClear(turn: Turn): void {
  if (turn.gave("evacuation")) return;
  const strategy = turn.all("strategy").findLast((mark) => moodOf(turn, mark) !== "denied");
  const mark = leaveToEnter(turn) ?? bareAllClear(turn) ?? (strategy && resumption(turn, strategy));
  if (mark) turn.add("all_clear", mark, { strategy });
}

function leaveToEnter(turn: Turn): Mark | undefined {
  const mark = stated(turn, "re_entry", "doubted");
  // The "it" of "it is safe to go back in" stands for nobody.
  if (!mark || (turn.word(mark.start - 2) !== "it" && !isOfCrews(turn, mark))) return undefined;
  // "Cleared to enter" is also what the police tell an ambulance.
  const isFirstEntry = turn.endsWith(mark, "enter") && !turn.says("re", mark);
  return isFirstEntry && !turn.context.evacuating ? undefined : mark;
}

function bareAllClear(turn: Turn): Mark | undefined {
  const isGiven = turn.context.evacuating ? turn.byCommand : turn.receiver === ALL_UNITS;
  const isOfSearch = turn.has("benchmark") || turn.has("mayday");
  return isGiven && !isOfSearch ? stated(turn, "all_clear") : undefined;
}

/** Command ends an evacuation by giving a complete PAR and the offensive mode in one breath. */
function resumption(turn: Turn, strategy: Mark<"strategy">): Mark | undefined {
  const isResumed = turn.context.evacuating && turn.byCommand && strategy.value === "offensive";
  return isResumed && moodOf(turn, strategy) === "stated"
    ? stated(turn, "par_complete")
    : undefined;
}
