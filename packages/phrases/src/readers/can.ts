// A crew's location, conditions, actions and needs, and Command's asking for them.
import { COMMAND, ECC } from "@fireground/model";
import type { Found, Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { calledParties, calledUnits, subjectOf, unitList } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { ownLocation, whereabouts } from "./crew.ts";
import { headCount, placeIn, type SpokenPlace, taskIn } from "./fields.ts";

export function readCanRequest(turn: Turn): void {
  const mark = turn.first("can_request");
  if (
    !mark ||
    turn.gave("par_request", "button") ||
    turn.receiver === COMMAND ||
    turn.receiver === ECC
  )
    return;
  // Only Command's "what are your conditions" asks for one; a crew's "CAN report" opens its own.
  const isAsking =
    turn.byCommand ||
    (turn.says("can lcan", mark) && !turn.has("conditions") && !turn.has("located"));
  if (!isAsking || !isStated(turn, mark, "asked", "wanted", "planned", "conditional")) return;
  const called = calledParties(turn);
  turn.add("can_request", mark, {
    units: unitList(called.length > 0 ? called : turn.units(turn.after(mark, 3))),
  });
}

/** Each of these says more than a CAN report would, or is no crew's news of itself. */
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
  "responding",
  "transfer_briefing",
  "can_request",
  "par_request",
  "order",
  "evacuation",
  "withdrawal",
  "entry_control",
  "command_terminated",
] as const;

export function readCan(turn: Turn): void {
  const { body } = turn;
  const isAsked = turn.context.asked === "can";
  const located = ownLocation(turn, turn);
  const conditions = turn.first("conditions", body);
  const actions = turn.first("actions", body) ?? (isAsked || located ? ownDoing(turn) : undefined);
  const needs = turn.first("needs", body);
  const anchor =
    located ??
    conditions ??
    actions ??
    (isAsked ? (needs ?? turn.first("floor", body)) : undefined);
  if (
    !anchor ||
    turn.byDispatch ||
    turn.gave(...SAYS_MORE) ||
    turn.has("recital") ||
    calledUnits(turn).length > 0
  )
    return;

  // A place or task named among the needs is not the crew's own.
  const own = {
    start: body.start,
    end: needs && needs.start > anchor.start ? needs.start : body.end,
  };
  const place = placeIn(turn, own);
  place.floor ??= located && floorByNumber(turn, located);
  const where =
    place.floor ?? place.side ?? place.area ?? turn.first("inside") ?? turn.first("outside", own);
  const parts = [where, conditions, actions, needs].filter(Boolean).length;
  if (!isAsked && !(located ? where : parts >= 2 && isUnaskedNews(turn, anchor))) return;
  const task = taskIn(turn, own);
  turn.add("can", anchor, {
    unit: located && subjectOf(turn, located).units[0],
    ...place,
    personnel: headCount(turn),
    conditions: turn.quote(conditions && turn.clause(conditions, 6)),
    actions: turn.quote(actions ? turn.clause(actions, 6) : task),
    needs: turn.quote(needs && turn.clause(needs, 8)),
    task,
    inside: whereabouts(turn, turn, isPlaceOwn(turn, place, actions, parts)),
  });
}

/** "We're on two" is the second floor, from a crew that is inside. */
function floorByNumber(turn: Turn, located: Range): Found<number> | undefined {
  const isNamed = turn.endsWith(located, "on") && turn.context.senderInside;
  const floor = isNamed ? turn.number({ start: located.end, end: located.end + 1 }) : undefined;
  if (!floor || !Number.isInteger(floor.value)) return undefined;
  return turn.breaksAt(floor.end) || turn.startingAt("conditions", floor.end) ? floor : undefined;
}

/** Any "we are …ing" is an action, whatever the verb. */
function ownDoing(turn: Turn): Range | undefined {
  for (let at = turn.body.start + 2; at < turn.end; at++) {
    const isVerb =
      turn.word(at).endsWith("ing") && !turn.wordIn(at, "operating working going nothing building");
    if (isVerb && turn.word(at - 1) === "is" && turn.wordIn(at - 2, "we i"))
      return { start: at, end: at + 1 };
  }
  return undefined;
}

/** Conditions and actions with no "we are on…" are a crew's news only when told to Command. */
function isUnaskedNews(turn: Turn, anchor: Range): boolean {
  const isToCommand =
    turn.receiver === COMMAND || (turn.receiver !== ECC && turn.speaker !== undefined);
  return (
    isToCommand &&
    !turn.byCommand &&
    !turn.has("located") &&
    !turn.has("copy") &&
    moodOf(turn, anchor) === "stated"
  );
}

/** A floor said first is the L of LCAN, and "searching the second floor" is done there. */
function isPlaceOwn(
  turn: Turn,
  { floor }: SpokenPlace,
  actions: Range | undefined,
  parts: number,
): boolean {
  if (!floor) return false;
  if (floor.start <= turn.body.start + 2 && parts >= 3) return true;
  if (!actions || floor.start < actions.start || floor.start > actions.end + 4) return false;
  return (
    turn.opensWith(actions, "searching overhauling checking pulling opening") &&
    moodOf(turn, actions) === "stated"
  );
}
