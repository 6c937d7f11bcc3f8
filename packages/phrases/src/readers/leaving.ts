// What an evacuation and a withdrawal have in common: crews, and not occupants, are told to leave.
import { ALL_UNITS } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import type { Range } from "../text/token.ts";
import { isStated, isUnconditional } from "../turns/mood.ts";
import { mayBeCrew, subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";

export function isToEveryone(turn: Turn, mark: Range): boolean {
  return turn.receiver === ALL_UNITS || turn.has("all_units", turn.around(mark, 6, 1));
}

/** Whether the order is meant now: no question, plan, drill or crew's repeating of one. */
export function isMeantNow(turn: Turn, mark: Mark): boolean {
  const isDecree =
    turn.byCommand && turn.follows(mark, "will") && turn.endingAt("all_units", mark.start - 1);
  if (!isDecree && !isStated(turn, mark, "wanted")) return false;
  const isUrgent = turn.has("urgency", turn.after(mark, 1));
  if (!isUrgent && !isUnconditional(turn, mark)) return false;
  if (turn.precedes(mark, "if")) return turn.refuse(mark, "it hangs on a condition");
  if (turn.has("drill")) return turn.refuse(mark, "it is a drill");
  const lead = turn.before(mark, 4);
  if (
    turn.has("reported_speech", lead) ||
    (turn.follows(mark, "to") && turn.says("told advised asked instructed", lead))
  )
    return turn.refuse(mark, "it is someone else's words");
  const isReadback =
    !turn.byControl && turn.has("copy", turn.before(mark, 3)) && !turn.has("all_units");
  return !isReadback || turn.refuse(mark, "it repeats an order");
}

const isYourPeople = (turn: Turn, who: Range): boolean =>
  turn.follows(who, "your") && turn.opensWith(who, "people");

/** One crew that evacuates an area clears it of people. All personnel who do so leave it. */
function isWhereCrewsAre(turn: Turn, mark: Range, place: Range): boolean {
  const isToAll =
    turn.receiver === ALL_UNITS ||
    turn.all("all_units", turn.around(mark, 6, 0)).some((all) => !turn.opensWith(all, "everyone"));
  return (
    isToAll && turn.opensWith(place, "area school") && !turn.has("evacuees", turn.after(place, 3))
  );
}

/** Whether those to leave can be crews: "evacuate the residents" and "police evacuate" are not. */
export function isOfCrews(turn: Turn, mark: Mark): boolean {
  const object = turn.first("evacuees", {
    start: mark.start,
    end: turn.clause(mark, turn.precedes(mark, "of") ? 4 : 2).end,
  });
  // In "evacuate the building all occupants are out" the occupants start a new clause.
  const isObject =
    object &&
    !turn.startingAt("occupants", object.start) &&
    !isYourPeople(turn, object) &&
    !isWhereCrewsAre(turn, mark, object);
  const isToldTo = turn.follows(mark, "to") && turn.has("evacuees", turn.before(mark, 4));
  const isOfOthers = isObject || isToldTo || !mayBeCrew(subjectOf(turn, mark));
  return !isOfOthers || turn.refuse(mark, "it is about occupants");
}
