// An order for some crews, or the crews in one place, to pull back.
import type { Mark } from "../lexicon/scan.ts";
import { calledParties, calledUnits, isImperative, unitList, vocatives } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { floorAt, placeIn } from "./fields.ts";
import { isMeantNow, isOfCrews, isToEveryone } from "./leaving.ts";

export function readWithdrawal(turn: Turn): void {
  if (turn.gave("evacuation")) return;
  const order =
    turn.all("withdrawal").find((mark) => isWithdrawal(turn, mark)) ??
    turn.all("get_out").find((mark) => isCrewOut(turn, mark));
  if (!order) return;
  const units = [...calledUnits(turn), ...vocatives(turn, order), ...turn.units(order)];
  const words = { start: turn.body.start, end: turn.clause(order, 5).end };
  // "From the second floor to the first" is about the second.
  const floor = turn.all("floor", words).find((mark) => !turn.follows(mark, "to"));
  turn.add("withdrawal", order, {
    ...placeIn(turn, words),
    floor: floor && floorAt(turn, floor),
    units: unitList(units),
  });
}

function isOrder(turn: Turn, mark: Mark): boolean {
  if (turn.has("routine_reason") || turn.says("zone", turn.after(mark, 4))) return false;
  const isTold =
    isImperative(turn, mark) ||
    (turn.byCommand && turn.follows(mark, "to")) ||
    turn.endingAt("floor", mark.start);
  return !!isTold && isOfCrews(turn, mark) && isMeantNow(turn, mark);
}

function isWithdrawal(turn: Turn, mark: Mark<"withdrawal">): boolean {
  if (turn.says("withdrawal tactical", mark)) {
    const isSpokenOf =
      turn.precedes(mark, "complete completed is was") || turn.token(mark.start)?.article === "the";
    return !isSpokenOf && isMeantNow(turn, mark);
  }
  // "Pull a backup line."
  if (turn.word(mark.start + 1) === "back" && turn.token(mark.start + 1)?.article) return false;
  const isToAll = isToEveryone(turn, mark);
  // One crew told to evacuate a floor is being sent to clear it of people.
  if (turn.opensWith(mark, "evacuate") && !isToAll && !turn.has("urgency") && !turn.has("danger"))
    return false;
  const isToCrews =
    isToAll || turn.byCommand || calledUnits(turn).length > 0 || turn.opensWith(mark, "withdraw");
  return isToCrews && isOrder(turn, mark);
}

/** "Command to Engine 91, back out of the building", "all units, get out of the basement". */
function isCrewOut(turn: Turn, mark: Mark<"get_out">): boolean {
  const isToCrew =
    turn.byCommand && (calledParties(turn).length > 0 || turn.units(mark).length > 0);
  const isOfFloor = isToEveryone(turn, mark) && turn.has("floor", turn.clause(mark, 2));
  if (mark.loose || !(isToCrew || isOfFloor)) return false;
  // One crew told to get everybody out at a gas leak is being sent for the occupants.
  if (turn.has("all_units", mark) && turn.has("occupant_hazard") && !turn.has("danger"))
    return false;
  const isPressing = turn.has("urgency", turn.after(mark, 1)) || turn.has("danger");
  // "Come out" by itself relieves a crew that has finished.
  if (turn.opensWith(mark, "come bring") && !isPressing) return false;
  const isWhole =
    mark.end - mark.start > 2 || turn.breaksAt(mark.end) || turn.opensWith(mark, "exit leave");
  return (isWhole || isPressing || isOfFloor) && isOrder(turn, mark);
}
