// Orders, assignments and their acknowledgement.
import { ALL_UNITS, COMMAND, ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { found, NUMBER, type Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { positionOf } from "../turns/parties.ts";
import { calledUnits, isImperative, subjectOf, unitList, vocatives } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { placeIn, taskIn } from "./fields.ts";

/** These are also places and tasks, so only "you are…" or a title makes them positions. */
const ALSO_A_PLACE = new Set([
  "Staging",
  "Operations",
  "Interior",
  "Roof",
  "Water Supply",
  "Rehab",
  "Accountability",
]);
const LONGEST_ORDER = 40;

export function readAssignment(turn: Turn): void {
  if (turn.byDispatch) return;
  for (const verb of turn.all("assigning")) {
    const mark = turn.startingAt("position", verb.end);
    if (!mark || !isStated(turn, verb, "planned", "wanted") || !isPositionMeant(turn, verb, mark))
      continue;
    const subject = subjectOf(turn, verb);
    // Of several units called, the first leads.
    const isToCalled =
      subject.who === "unsaid" || (subject.who === "you" && vocatives(turn, verb).length !== 1);
    const called = isToCalled || calledUnits(turn).length > 1 ? calledUnits(turn) : [];
    const unit = turn.company(verb) ?? called[0] ?? subject.units[0];
    const crews = [...called, ...turn.units(turn.after(mark, 12))].filter(
      ({ value }) => value !== unit?.value,
    );
    turn.add("assignment", verb, {
      unit,
      position: positionOf(turn, mark),
      units: unitList(crews),
    });
  }
}

function isPositionMeant(turn: Turn, verb: Range, mark: Mark<"position">): boolean {
  if (mark.value === "RIC") return !turn.gave("ric");
  if (
    !ALSO_A_PLACE.has(mark.value) ||
    turn.endsWith(mark, "officer manager group division sector chief")
  )
    return true;
  return turn.opensWith(verb, "you") && !turn.endsWith(verb, "have") && turn.breaksAt(mark.end);
}

export function readOrder(turn: Turn): void {
  const isSuperior =
    turn.byCommand || turn.bySupervisor || (turn.speaker === undefined && !turn.gave("on_scene"));
  if (!isSuperior || turn.receiver === ECC || turn.receiver === COMMAND) return;
  if (
    turn.gave(
      "evacuation",
      "withdrawal",
      "par_request",
      "can_request",
      "mayday",
      "talkgroup_move",
      "dispatch",
      "transfer_briefing",
    )
  )
    return;
  const verbs = orderingWords(turn);
  for (const [index, verb] of verbs.entries()) {
    const named = [...vocatives(turn, verb), ...turn.units(verb)];
    const isToReceiver =
      !turn.gave("order") && turn.receiver !== undefined && turn.receiver !== ALL_UNITS;
    if ((named.length === 0 && !isToReceiver) || moodOf(turn, verb) === "denied") continue;
    const next = verbs.slice(index + 1, index + 6).flatMap((later) => vocatives(turn, later))[0];
    const words = {
      start: verb.start,
      end: next?.start ?? Math.min(turn.end, verb.start + LONGEST_ORDER),
    };
    const task = taskIn(turn, words);
    const place = placeIn(turn, words);
    if (task ?? place.floor ?? place.side ?? place.area) {
      turn.add("order", verb, {
        ...place,
        task,
        units: unitList(named.length > 0 ? named : calledUnits(turn)),
      });
    }
  }
}

/** Where orders start. "Command to Tower 3, primary search, first floor" needs no verb. */
function orderingWords(turn: Turn): Range[] {
  const directives = turn.all("directive", turn.body).filter((verb) => isImperative(turn, verb));
  const verbs: Range[] = [...turn.all("ordering"), ...directives].sort((a, b) => a.start - b.start);
  if (verbs.length > 0 || !turn.byCommand || turn.has("copy") || turn.has("benchmark"))
    return verbs;
  const task = turn.startingAt("task", turn.body.start);
  return task && moodOf(turn, task) === "stated" && !turn.precedes(task, "is was") ? [task] : [];
}

export function readAcknowledgement(turn: Turn): void {
  const again = turn.first("say_again");
  if (again) {
    turn.add("say_again", again);
    return;
  }
  const opening = { start: turn.start, end: turn.body.start + 3 };
  const copy = turn.first("copy", opening);
  const cue =
    copy && moodOf(turn, copy) === "stated"
      ? copy
      : turn.byControl && turn.first("go_ahead", opening);
  const mark = cue || repeatedOrder(turn);
  if (!mark) return;
  const words = { start: cue ? mark.end : mark.start, end: turn.end };
  turn.add("acknowledgement", mark, {
    ...placeIn(turn, words),
    task: taskIn(turn, words),
    bare: isBare(turn, words),
  });
}

/** A crew may read an order back with no "copy" first: "Engine 73, search the second floor". */
function repeatedOrder(turn: Turn): Range | undefined {
  const isCrewToCommand =
    turn.context.from !== undefined && !turn.byControl && (turn.receiver ?? COMMAND) === COMMAND;
  if (!isCrewToCommand || turn.reports.length > 0) return undefined;
  const task = turn.first("task", { start: turn.body.start, end: turn.body.start + 2 });
  return task && moodOf(turn, task) === "stated" && !turn.precedes(task, "is was")
    ? task
    : undefined;
}

/** Whether nothing but names and courtesies follows the "copy". */
function isBare(turn: Turn, words: Range): boolean {
  for (let at = words.start; at < words.end; at++) {
    const isName = turn.token(at)?.unit ?? turn.over("command", at) ?? turn.over("dispatcher", at);
    if (
      !isName &&
      !turn.over("copy", at) &&
      !turn.wordIn(at, "that chief cap sir thanks thank you it all")
    )
      return false;
  }
  return true;
}

/** Unless it is hyphenated, only "ten four" is sure to be a code and not a time. */
export function readTenCode(turn: Turn): void {
  for (const mark of turn.all("ten_code")) {
    const code = turn.token(mark.start + 1);
    if (!code || code.pause || code.number > 99 || !(code.glued || code.number === 4)) continue;
    const isInNumber =
      turn.token(mark.end)?.glued ||
      (turn.token(mark.start)?.glued && turn.token(mark.start - 1)?.symbol === NUMBER);
    if (isInNumber || turn.over("box", mark.start) || turn.over("address", mark.start + 1))
      continue;
    turn.add("ten_code", mark, { code: found(mark, `10-${code.number}`) });
    return;
  }
}
