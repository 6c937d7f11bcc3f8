// A crew's word on where it works, and Command's asking for it.
import { COMMAND, ECC, isPosition } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { calledUnits, isHearsay, subjectOf, unitList } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { floorIn, headCount, placeIn, taskIn } from "./fields.ts";

/**
 * Whether the words put the crew inside or outside. `isPlaceOwn` says that any place named is the
 * crew's own, as in a PAR.
 */
export function whereabouts(
  turn: Turn,
  range: Range,
  isPlaceOwn: boolean,
): Found<boolean> | undefined {
  const exit = turn.gave("exit")
    ? (turn.first("exit", range) ?? turn.first("leaving", range))
    : undefined;
  if (exit) return found(exit, false);
  const located = ownLocation(turn, range);
  const place = located
    ? turn.clause({ start: located.end - 2, end: located.end }, 3)
    : isPlaceOwn
      ? range
      : undefined;
  if (place) {
    const outside = turn.first("outside", place);
    const inside = floorIn(turn, place) ?? turn.first("room", place) ?? turn.first("inside", place);
    const isAtDoor =
      inside &&
      (turn.over("entrance", inside.start) || /^(?:window|windows)$/.test(turn.word(inside.end)));
    if (inside && !isAtDoor && (!outside || inside.start < outside.start))
      return found(inside, true);
    if (outside) return found(outside, false);
  }
  const felt = turn.first("inside", range) ?? turn.first("felt_inside", range);
  const { who } = felt ? subjectOf(turn, felt) : { who: undefined };
  return felt &&
    who !== "civilian" &&
    who !== "outsider" &&
    !turn.has("outside", range) &&
    (felt.concept === "felt_inside" || who !== "thing")
    ? found(felt, true)
    : undefined;
}

function ownLocation(turn: Turn, range: Range): Mark<"located"> | undefined {
  return turn.all("located", range).find((mark) => {
    const subject = subjectOf(turn, mark);
    const isCrew =
      subject.who === "self" ||
      subject.who === "unit" ||
      subject.who === "unsaid" ||
      (subject.who === "crew" && !turn.byCommand);
    return isCrew && !isHearsay(turn, subject) && moodOf(turn, mark) === "stated";
  });
}

export function readCanRequest(turn: Turn): void {
  const mark = turn.first("can_request");
  if (
    !mark ||
    turn.gave("par_request", "button") ||
    turn.receiver === COMMAND ||
    turn.receiver === ECC
  )
    return;
  const isAnswer = !turn.byCommand && (turn.has("conditions") || turn.has("located"));
  const isLoose = !turn.says("can", mark) && !turn.says("lcan", mark);
  if (
    isAnswer ||
    (isLoose && !turn.byCommand) ||
    !isStated(turn, mark, "asked", "wanted", "planned", "conditional")
  )
    return;
  const units = calledUnits(turn);
  const position = turn.call.to && isPosition(turn.call.to.value) ? [turn.call.to] : [];
  turn.add("can_request", mark, {
    units: unitList([...(units.length > 0 ? units : turn.units(turn.after(mark, 3))), ...position]),
  });
}

const SAYS_MORE = [
  "entry",
  "exit",
  "par",
  "mayday",
  "mayday_readback",
  "bir",
  "size_up_360",
  "progress_report",
  "dispatch",
  "transfer_briefing",
  "can_request",
  "par_request",
  "order",
  "evacuation",
  "withdrawal",
  "entry_control",
] as const;

export function readCan(turn: Turn): void {
  if (
    turn.byDispatch ||
    turn.gave(...SAYS_MORE) ||
    turn.has("recital") ||
    calledUnits(turn).length > 0
  )
    return;
  const { body } = turn;
  const located = ownLocation(turn, body) ?? ownLocation(turn, turn);
  const conditions = turn.first("conditions", body);
  const actions = turn.first("actions", body);
  const needs = turn.first("needs", body);
  const anchor =
    located ??
    conditions ??
    actions ??
    (turn.context.asked === "can" ? (needs ?? turn.first("floor", body)) : undefined);
  if (!anchor || (!located && turn.has("located") && turn.context.asked !== "can")) return;
  const place = placeIn(turn, body);
  const isPlaced =
    place.floor ?? place.side ?? place.area ?? turn.first("inside") ?? turn.first("outside", body);
  const parts = [isPlaced, conditions, actions, needs].filter(Boolean).length;
  const isToCommand = turn.receiver !== ECC && !(turn.byCommand && !located);
  const isCan =
    turn.context.asked === "can" ||
    (located
      ? isPlaced !== undefined
      : isToCommand && parts >= 2 && !turn.has("copy") && moodOf(turn, anchor) === "stated");
  if (!isCan) return;
  // A place said first, by itself, is the L of LCAN.
  const opensWithPlace =
    place.floor !== undefined && place.floor.start <= body.start + 1 && parts >= 3;
  turn.add("can", anchor, {
    unit: located && subjectOf(turn, located).units[0],
    ...place,
    personnel: headCount(turn),
    conditions: turn.quote(conditions && turn.clause(conditions, 6)),
    actions: turn.quote(
      actions
        ? turn.clause(actions, 6)
        : taskIn(turn, { start: body.start, end: needs?.start ?? body.end }),
    ),
    needs: turn.quote(needs && turn.clause(needs, 8)),
    task: taskIn(turn, {
      start: body.start,
      end: needs && needs.start > anchor.start ? needs.start : body.end,
    }),
    inside: whereabouts(turn, turn, opensWithPlace || isAtWorkOnFloor(turn, actions, place.floor)),
  });
}

/** "Searching the second floor" is done there; "laddering the second floor" is not. */
function isAtWorkOnFloor(
  turn: Turn,
  actions: Range | undefined,
  floor: Range | undefined,
): boolean {
  if (!actions || !floor || floor.start < actions.start || floor.start > actions.end + 4)
    return false;
  return (
    /^(?:searching|overhauling|checking|pulling|opening|advancing)$/.test(
      turn.word(actions.start),
    ) && moodOf(turn, actions) === "stated"
  );
}
