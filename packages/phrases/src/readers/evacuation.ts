// Orders to leave, and the leave to go back in. Most talk of evacuating is about occupants.
import { ALL_UNITS, ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import type { Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { calledUnits, isImperative, subjectOf, unitList, unitsUpTo } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { placeIn } from "./fields.ts";

export function readEvacuation(turn: Turn): void {
  const order =
    turn.all("evacuation_order").find((mark) => isOrdered(turn, mark)) ??
    turn.all("evacuate").find((mark) => isEvacuation(turn, mark)) ??
    turn.all("get_out").find((mark) => isEveryoneOut(turn, mark)) ??
    tonesCalledFor(turn);
  if (order) turn.add("evacuation", order);
}

function isToEveryone(turn: Turn, mark: Range): boolean {
  return (
    turn.receiver === ALL_UNITS ||
    turn.has("all_units", turn.before(mark, 6)) ||
    turn.has("all_units", turn.after(mark, 1))
  );
}

/** What every order to leave must be: meant now, and not a crew's repeating of one. */
function isMeant(turn: Turn, mark: Mark): boolean {
  if (
    !isStated(
      turn,
      mark,
      "wanted",
      ...(turn.byCommand && isToEveryone(turn, mark) && turn.word(mark.start - 1) === "will"
        ? (["planned"] as const)
        : []),
    )
  )
    return false;
  const condition = turn
    .all("cue", { start: turn.before(mark, 12).start, end: turn.clause(mark, 2).end })
    .find(({ value }) => value === "conditional");
  if (
    condition &&
    !turn.has("urgency", turn.after(mark, 1)) &&
    turn.word(condition.start) !== "before"
  ) {
    return turn.refuse(mark, "it hangs on a condition");
  }
  const isReadback =
    !turn.byCommand &&
    !turn.byDispatch &&
    turn.has("copy", turn.before(mark, 3)) &&
    !turn.has("all_units");
  if (isReadback) return turn.refuse(mark, "it repeats an order");
  return !turn.has("drill") || turn.refuse(mark, "it is a drill");
}

function isOfOccupants(turn: Turn, mark: Mark): boolean {
  const { who } = subjectOf(turn, mark);
  const around = { start: turn.before(mark, 4).start, end: turn.clause(mark, 3).end };
  const isNamed =
    who === "civilian" ||
    who === "outsider" ||
    (turn.has("evacuees", around) &&
      !turn.endingAt("all_units", mark.start) &&
      !turn.breaksAt(mark.start)) ||
    turn.has("evacuees", { start: mark.end, end: around.end });
  return isNamed && !turn.refuse(mark, "it is about occupants");
}

function isOrdered(turn: Turn, mark: Mark): boolean {
  return !turn.over("re_entry", mark.end - 1) && !isOfOccupants(turn, mark) && isMeant(turn, mark);
}

function isEvacuation(turn: Turn, mark: Mark<"evacuate">): boolean {
  if (turn.over("tone", mark.start) || isOfOccupants(turn, mark) || !isMeant(turn, mark))
    return false;
  const isRepeated = turn.startingAt("evacuate", mark.end) !== undefined;
  const isUrgent = turn.has("urgency", turn.after(mark, 2));
  if (turn.word(mark.start) === "evacuating") {
    return (
      (turn.byCommand && turn.receiver === ALL_UNITS) ||
      turn.refuse(mark, "it is news, not an order")
    );
  }
  if (isToEveryone(turn, mark) || (isRepeated && !mark.loose)) return true;
  const hasBuilding = mark.end - mark.start > 1;
  if (hasBuilding && isImperative(turn, mark) && !mark.loose) {
    const isTask =
      calledUnits(turn).length > 0 &&
      !isUrgent &&
      !turn.context.units?.length &&
      turn.has("evacuees");
    return !isTask || turn.refuse(mark, "it is about occupants");
  }
  if (turn.over("withdrawal", mark.start)) return false;
  const isAtFire =
    turn.context.senderInside ||
    turn.has("sudden_event") ||
    turn.has("priority_traffic") ||
    turn.has("tone");
  const isBare = isImperative(turn, mark) && turn.breaksAt(mark.end) && turn.byCommand;
  return (
    isUrgent || isAtFire || isBare || turn.refuse(mark, "nothing says that crews are to leave")
  );
}

/** "Everybody out", "all units exit the building", "get everyone out of there". */
function isEveryoneOut(turn: Turn, mark: Mark<"get_out">): boolean {
  const within = turn.first("all_units", mark);
  if (!within && !isToEveryone(turn, mark)) return false;
  const everyone = within ?? turn.endingAt("all_units", mark.start);
  const start = within ? mark : (everyone ?? mark);
  if (mark.loose && !everyone) return false;
  const isWanted =
    turn.word(mark.start - 1) === "to" ||
    (!!within && subjectOf(turn, mark).who === "self" && turn.word(mark.start - 1) !== "will");
  if (!isImperative(turn, start) && !isWanted) return turn.refuse(mark, "it is news, not an order");
  if (turn.has("par_complete") || turn.has("routine_reason", turn.after(mark, 3))) return false;
  if (
    turn.over("withdrawal", mark.start) ||
    turn.has("floor", turn.clause(mark, 2)) ||
    turn.has("outside", turn.clause(mark, 2))
  )
    return false;
  const isVague = turn.word((everyone ?? mark).start) === "everyone" && turn.receiver !== ALL_UNITS;
  if (isVague && (turn.has("evacuees") || (turn.receiver === ECC && !turn.has("tone") && !within)))
    return turn.refuse(mark, "it is about occupants");
  if (turn.word(mark.start) === "clear" && mark.end - mark.start === 2 && !turn.has("urgency"))
    return false;
  return isMeant(turn, mark);
}

/** Asking for the evacuation tones is ordering the evacuation. */
function tonesCalledFor(turn: Turn): Mark | undefined {
  const tone = turn.all("tone").find(({ value }) => value === "evacuation");
  if (
    !tone ||
    turn.context.evacuating ||
    turn.byDispatch ||
    turn.says("test", turn) ||
    turn.says("testing", turn)
  )
    return undefined;
  const verb =
    turn.word(tone.start) === "sound"
      ? tone
      : { start: tone.start - (turn.word(tone.start - 1) === "me" ? 2 : 1), end: tone.end };
  const isCalledFor = /^(?:sound|give|hit|need|transmit|activate|send|drop)$/.test(
    turn.word(verb.start),
  );
  const mood = moodOf(turn, verb);
  return isCalledFor && (mood === "stated" || mood === "wanted") && isMeant(turn, tone)
    ? tone
    : undefined;
}

export function readWithdrawal(turn: Turn): void {
  if (turn.gave("evacuation")) return;
  const order =
    turn.all("withdrawal").find((mark) => isWithdrawal(turn, mark)) ??
    turn.all("get_out").find((mark) => isCrewOut(turn, mark));
  if (!order) return;
  const named =
    turn.token(order.start - 1)?.unit && order.start > turn.body.start
      ? unitsUpTo(turn, order.start)
      : [];
  const units = [...calledUnits(turn), ...named, ...turn.units(order)];
  // "From the second floor to the first" is about the second.
  const place = placeIn(turn, turn.clause(order, 5));
  const first = turn.first("floor", turn.clause(order, 5));
  const floor =
    first && turn.word(first.start - 1) !== "to" ? placeIn(turn, first).floor : undefined;
  turn.add("withdrawal", order, { ...place, floor, units: unitList(units) });
}

function isWithdrawal(turn: Turn, mark: Mark<"withdrawal">): boolean {
  if (isOfOccupants(turn, mark)) return false;
  if (turn.says("withdrawal", mark) || turn.says("tactical", mark)) {
    const isDone = /^(?:complete|completed|is|was)$/.test(turn.word(mark.end));
    return !isDone && turn.token(mark.start)?.article !== "the" && isMeant(turn, mark);
  }
  const isAddressed =
    isToEveryone(turn, mark) ||
    calledUnits(turn).length > 0 ||
    turn.byCommand ||
    turn.context.senderInside === true ||
    turn.word(mark.start) === "withdraw";
  const isOrder =
    isImperative(turn, mark) || (turn.word(mark.start - 1) === "to" && turn.byCommand);
  // One crew told to evacuate a floor is being sent to clear it of people.
  const isTask =
    turn.word(mark.start) === "evacuate" && !turn.has("urgency") && !isToEveryone(turn, mark);
  return isAddressed && isOrder && !isTask && !turn.has("routine_reason") && isMeant(turn, mark);
}

/** "Command to Engine 91, back out of the building." */
function isCrewOut(turn: Turn, mark: Mark<"get_out">): boolean {
  const isAddressed =
    calledUnits(turn).length > 0 ||
    turn.units(mark).length > 0 ||
    /^Division|^Interior/.test(turn.receiver ?? "");
  const isOfArea = isToEveryone(turn, mark) && turn.has("floor", turn.clause(mark, 2));
  if (mark.loose || !((isAddressed && turn.byCommand) || isOfArea) || turn.has("routine_reason"))
    return false;
  const isPlain =
    mark.end - mark.start > 2 ||
    turn.has("urgency", turn.after(mark, 1)) ||
    turn.breaksAt(mark.end) ||
    isOfArea ||
    turn.word(mark.start) === "exit";
  const isOrder = isImperative(turn, mark) || turn.word(mark.start - 1) === "to";
  return isPlain && isOrder && !isOfOccupants(turn, mark) && isMeant(turn, mark);
}

export function readAllClear(turn: Turn): void {
  const isOfSearch = turn.has("benchmark") || turn.has("floor") || turn.has("mayday");
  const isGiven = turn.context.evacuating ? turn.byCommand : turn.receiver === ALL_UNITS;
  const mark =
    stated(turn, "re_entry", "doubted") ??
    (isGiven && !isOfSearch ? stated(turn, "all_clear") : undefined);
  if (!mark || turn.gave("evacuation") || isOfOccupants(turn, mark)) return;
  // "Cleared to enter" is also what the police tell an ambulance.
  if (
    turn.word(mark.end - 1) === "enter" &&
    turn.word(mark.end - 2) !== "re" &&
    !turn.context.evacuating
  )
    return;
  turn.add("all_clear", mark, { strategy: stated(turn, "strategy", "planned") });
}

export function readAlerts(turn: Turn): void {
  const event = stated(turn, "sudden_event");
  if (event && !turn.has("dispatching")) turn.add("sudden_event", event, { event });
  const safety = stated(turn, "safety_message", "planned");
  if (safety && !turn.has("copy", turn.before(safety, 2))) turn.add("safety_message", safety);
  const priority = stated(turn, "priority_traffic");
  const isAnswer =
    priority &&
    (turn.has("go_ahead", turn.before(priority, 3)) ||
      turn.has("go_ahead", turn.after(priority, 1)));
  if (priority && !isAnswer && !turn.has("restriction")) turn.add("priority_traffic", priority);
}
