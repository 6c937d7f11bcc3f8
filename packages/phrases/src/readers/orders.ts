// Orders, assignments, their acknowledgement, and requests for resources.
import { ALL_UNITS, COMMAND, ECC, isPosition } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { positionOf } from "../turns/parties.ts";
import {
  calledUnits,
  isImperative,
  subjectOf,
  unitList,
  unitsFrom,
  unitsUpTo,
} from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { numeral, placeIn, taskIn } from "./fields.ts";
import { objectOf } from "./status.ts";

/** These are also places and tasks, so only "you are…" or their title makes them positions. */
const ALSO_A_PLACE = new Set([
  "Staging",
  "Operations",
  "Interior",
  "Roof",
  "Water Supply",
  "Rehab",
  "Accountability",
]);

export function readAssignment(turn: Turn): void {
  if (turn.byDispatch) return;
  for (const verb of turn.all("assigning")) {
    const mark = turn.startingAt("position", verb.end);
    if (!mark || !isStated(turn, verb, "planned", "wanted")) continue;
    const isTitled = /^(?:officer|manager|group|division|sector|chief)$/.test(
      turn.word(mark.end - 1),
    );
    if (
      ALSO_A_PLACE.has(mark.value) &&
      !isTitled &&
      !(
        turn.word(verb.start) === "you" &&
        turn.breaksAt(mark.end) &&
        turn.word(verb.end - 1) !== "have"
      )
    )
      continue;
    const subject = subjectOf(turn, verb);
    if (mark.value === "RIC" && turn.gave("ric")) continue;
    const unit =
      turn.units(verb)[0] ??
      subject.units[0] ??
      (subject.who === "self" ? undefined : calledUnits(turn)[0]);
    const crews = turn.units(turn.after(mark, 12)).filter(({ value }) => value !== unit?.value);
    turn.add("assignment", verb, {
      unit,
      position: positionOf(turn, mark),
      units: unitList(crews),
    });
  }
}

export function readOrder(turn: Turn): void {
  const isSuperior =
    turn.byCommand || isPosition(turn.call.from?.value ?? "") || turn.speaker === undefined;
  if (!isSuperior || turn.receiver === ECC || turn.receiver === COMMAND) return;
  if (
    turn.gave(
      "evacuation",
      "withdrawal",
      "par_request",
      "can_request",
      "mayday",
      "talkgroup_move",
      "downgrade",
      "dispatch",
      "transfer_briefing",
    )
  )
    return;
  const verbs: Mark[] = [
    ...turn.all("ordering"),
    ...turn
      .all("directive")
      .filter((verb) => isImperative(turn, verb) && verb.start >= turn.body.start),
  ];
  for (const verb of verbs.sort((a, b) => a.start - b.start)) {
    const named =
      turn.token(verb.start - 1)?.unit && verb.start > turn.body.start
        ? unitsUpTo(turn, verb.start)
        : turn.units(verb);
    const units = named.length > 0 ? named : calledUnits(turn);
    const isAddressed =
      units.length > 0 || (turn.receiver !== undefined && turn.receiver !== ALL_UNITS);
    if (
      !isAddressed ||
      (turn.gave("order") && named.length === 0) ||
      moodOf(turn, verb) === "denied"
    )
      continue;
    const next = turn
      .units(turn.after(verb, 30))
      .find((unit) => turn.startingAt("directive", unit.end) && turn.word(unit.start - 1) !== "up");
    const words = { start: verb.start, end: next?.start ?? Math.min(turn.end, verb.start + 40) };
    const task = taskIn(turn, words);
    const place = placeIn(turn, words);
    if (task ?? place.floor ?? place.side ?? place.area)
      turn.add("order", verb, { ...place, task, units: unitList(units) });
  }
}

export function readAcknowledgement(turn: Turn): void {
  const again = turn.first("say_again");
  if (again) turn.add("say_again", again);
  const opening = { start: turn.start, end: turn.body.start + 3 };
  const copy = again
    ? undefined
    : (turn.first("copy", opening) ??
      (turn.byCommand || turn.byDispatch ? turn.first("go_ahead", opening) : undefined));
  if (!copy || (copy.concept === "copy" && moodOf(turn, copy) !== "stated")) return;
  let rest = 0;
  for (let at = copy.end; at < Math.min(turn.end, copy.end + 12); at++) {
    const isIdle =
      turn.token(at)?.unit ||
      turn.over("copy", at) ||
      turn.over("command", at) ||
      turn.over("dispatcher", at) ||
      /^(?:that|chief|cap|sir|thanks|thank|you|it|all)$/.test(turn.word(at));
    if (!isIdle) rest++;
  }
  const words = { start: copy.end, end: turn.end };
  turn.add("acknowledgement", copy, {
    ...placeIn(turn, words),
    task: taskIn(turn, words),
    bare: rest === 0,
  });
}

export function readTenCode(turn: Turn): void {
  for (const mark of turn.all("ten_code")) {
    const code = turn.token(mark.start + 1);
    const isPartOfNumber =
      (turn.token(mark.start - 1)?.symbol === "#" && !turn.breaksAt(mark.start)) ||
      turn.token(mark.end)?.glued ||
      turn.has("box", turn.before(mark, 3)) ||
      turn.over("address", mark.start + 1);
    if (
      !code ||
      code.pause ||
      code.number > 99 ||
      isPartOfNumber ||
      !(code.glued || code.number === 4)
    )
      continue;
    turn.add("ten_code", mark, { code: found(mark, `10-${code.number}`) });
    return;
  }
}

export function readRequest(turn: Turn): void {
  const isToDispatch =
    turn.receiver === ECC ||
    (turn.receiver === undefined && !turn.gave("can") && !turn.context.senderInside);
  if (!isToDispatch || turn.byDispatch || turn.gave("dispatch")) return;
  const special = turn.first("special_call");
  const verbs: Mark[] = [
    ...turn.all("requesting"),
    ...turn
      .all("more")
      .filter((more) => turn.receiver === ECC && more.start <= turn.body.start + 1),
  ];
  for (const verb of verbs) {
    const mood = moodOf(turn, verb);
    const isOffer =
      turn.says("you", turn.before(verb, 1)) &&
      !/^(?:can|could|would|will)$/.test(turn.word(verb.start - 2));
    if (mood === "denied" || mood === "conditional" || mood === "doubted" || isOffer) continue;
    const { who } = subjectOf(turn, { start: verb.start, end: verb.start });
    if (
      who === "civilian" ||
      who === "outsider" ||
      (verb.loose && (who !== "unsaid" || mood === "planned"))
    )
      continue;
    addRequests(turn, verb, special !== undefined);
  }
}

function addRequests(turn: Turn, verb: Mark, specialCall: boolean): void {
  const object = turn.clause(verb, 5);
  const reach = { start: verb.end - 1, end: object.end };
  const isHave = turn.word(verb.start) === "have";
  const sent = turn.first("to_respond", reach);
  if (isHave && !sent) return;
  const units = turn.token(verb.end)?.unit ? unitsFrom(turn, verb.end) : [];
  const thing =
    turn.first("resource_name", reach) ??
    turn.first("resource", reach) ??
    units[0] ??
    (sent &&
    !verb.loose &&
    !/notify|call|contact/.test(turn.word(verb.end - 1)) &&
    sent.start > verb.end
      ? sent
      : undefined);
  if (
    !thing ||
    turn.has("tone", reach) ||
    (isHave && units.length > 0) ||
    /^(?:to|no|out|all)$/.test(turn.word(verb.end))
  )
    return;
  const fields = {
    what: turn.quote(
      turn.clause(
        {
          start: Math.min(verb.concept === "more" ? verb.start : verb.end, thing.start),
          end: thing.end,
        },
        4,
      ),
    ),
    units: unitList(units),
    specialCall: specialCall || undefined,
    patients: turn.number(turn.first("patients")),
  };
  const named = turn.all("resource_name", { start: reach.start, end: turn.after(verb, 12).end });
  for (const resource of named.length > 0 ? named : [undefined])
    turn.add("resource_request", verb, { ...fields, resource });
}

export function readDowngrade(turn: Turn): void {
  const marks = turn.all("downgrade").filter((mark) => isStated(turn, mark, "planned"));
  const [first] = marks;
  if (!first || turn.gave("dispatch")) return;
  const sent: Found<string>[] = [];
  const kept: Found<string>[] = [];
  for (const mark of marks) (turn.has("keeping", mark) ? kept : sent).push(...unitsOf(turn, mark));
  const isOfOne = marks.length === 1 && turn.word(first.start) === "you" && sent.length === 0;
  if (!isOfOne) turn.add("downgrade", first, { units: unitList(sent), holding: unitList(kept) });
}

function unitsOf(turn: Turn, mark: Range): Found<string>[] {
  const [own] = turn.units(mark);
  if (own) return own.start === mark.start ? unitsUpTo(turn, own.end) : unitsFrom(turn, own.start);
  if (turn.word(mark.start) === "you") return subjectOf(turn, mark).units;
  if (turn.token(mark.end)?.unit && !turn.breaksAt(mark.end)) return unitsFrom(turn, mark.end);
  return turn.word(mark.end - 1) === "handle" && turn.token(mark.start - 1)?.unit
    ? unitsUpTo(turn, mark.start)
    : [];
}

export function readStagingArea(turn: Turn): void {
  const mark = stated(turn, "staging_area", "planned");
  if (!mark || (!turn.byCommand && !turn.byDispatch && turn.speaker !== undefined)) return;
  const location = objectOf(turn, { start: mark.end - 2, end: mark.end }, /^(?:at|in|on)$/);
  turn.add("staging_area", mark, {
    location: turn.quote(location),
    stagingLevel: numeral(turn, turn.first("staging_level")),
  });
}
