// Dispatches and unit status.
import { companyOf } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, ORDINAL, type Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { type Subject, subjectOf, unitList } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { headCount, numeral } from "./fields.ts";
import { talkgroupIn } from "./talkgroups.ts";

export function readDispatch(turn: Turn): void {
  const cues = turn.all("dispatching");
  if (cues.length === 0 && !turn.has("call_type")) return;
  if (
    turn.call.order &&
    !turn.byDispatch &&
    turn.receiver !== undefined &&
    cues.every(({ loose }) => loose)
  )
    return;
  const units = turn.units(turn);
  const callType = turn
    .all("call_type")
    .find((mark) => !turn.over("dispatcher", mark.start) || turn.token(mark.start)?.article);
  const address = turn.first("address");
  const order = cues.find((cue) => !cue.loose && isAlert(turn, cue));
  const distinct = new Set(units.map(({ value }) => value)).size;
  const hints = cues.filter(({ loose }) => loose).length;
  const isRunCard =
    callType && (address || hints > 0) && distinct + hints >= 2 && !isFromTheField(turn);
  const isEcho =
    order && !callType && !address && (turn.has("responding") || turn.end - turn.start < 6);
  if ((!order || isEcho) && !isRunCard) return;
  const box = turn.first("box");
  const level = turn.first("alarm_level");
  const isRid = turn.all("notification").some(({ value }) => value === "rid");
  turn.add("dispatch", order ?? callType ?? turn, {
    callType: turn.quote(callType),
    address: turn.quote(address),
    box: box && turn.quote(boxNumber(turn, box)),
    units: unitList(units.map((unit) => found(unit, companyOf(unit.value)))),
    talkgroup: talkgroupIn(turn, turn),
    alarm: isRid ? "rid" : level && found(level, turn.token(level.start)?.number ?? 1),
  });
}

/** "Respond" sends a unit out only when it is said to that unit. */
function isAlert(turn: Turn, cue: Mark<"dispatching">): boolean {
  if (turn.word(cue.start) !== "respond") return moodOf(turn, cue) === "stated";
  if (turn.byCommand) return false;
  const back = turn.word(cue.start - 1) === "to" ? 2 : 1;
  const isToUnit =
    turn.token(cue.start - back)?.symbol !== undefined &&
    turn.token(cue.start - back)?.symbol !== ORDINAL;
  const isAsked =
    turn.has("requesting", turn.before(cue, 5)) || turn.has("cue", turn.before(cue, 4));
  return (isToUnit || (turn.breaksAt(cue.start) && turn.has("call_type"))) && !isAsked;
}

function isFromTheField(turn: Turn): boolean {
  return (
    turn.byCommand ||
    turn.has("on_scene") ||
    turn.has("responding") ||
    turn.has("status") ||
    turn.has("downgrade")
  );
}

/** "5-20" is two numbers and one box. */
function boxNumber(turn: Turn, box: Range): Range {
  return { start: box.end - 1, end: box.end + (turn.token(box.end)?.glued ? 1 : 0) };
}

function isUnitsOwn(turn: Turn, mark: Mark, { who }: Subject): boolean {
  const isUnit = who === "self" || who === "unit" || who === "you" || who === "unsaid";
  return isUnit || turn.refuse(mark, "it is not said of a unit");
}

function each({ units }: Subject): readonly (Found<string> | undefined)[] {
  return units.length > 0 ? units : [undefined];
}

export function readResponding(turn: Turn): void {
  for (const mark of turn.all("responding")) {
    if (
      turn.gave("dispatch") ||
      turn.over("status", mark.start) ||
      turn.over("rescue_progress", mark.start) ||
      turn.over("who_what_where", mark.start)
    )
      continue;
    const subject = subjectOf(turn, mark);
    if (!isUnitsOwn(turn, mark, subject) || !isStated(turn, mark, "planned")) continue;
    if (turn.has("priority") || turn.context.senderInside || turn.over("trouble", mark.start))
      continue;
    if (turn.word(mark.start + 1) === "way" || turn.word(mark.end - 1) === "way") {
      if (turn.receiver === "Command" || turn.has("floor") || turn.has("side")) continue;
    }
    const personnel =
      headCount(turn, subject.units.length > 1 ? mark : turn.after(mark, 10)) ??
      (subject.units.length > 1 ? undefined : headCount(turn, turn.before(mark, 3)));
    for (const unit of each(subject)) {
      turn.add("responding", mark, {
        unit,
        personnel,
        agency: unit && turn.signs.agency(unit.value),
      });
    }
  }
}

export function readOnScene(turn: Turn): void {
  for (const mark of turn.all("on_scene")) {
    if (turn.gave("dispatch")) return;
    const subject = subjectOf(turn, mark);
    const isSoon = mark.loose || turn.word(mark.start) === "arriving";
    if (
      !isUnitsOwn(turn, mark, subject) ||
      !(isSoon ? isStated(turn, mark, "planned") : isStated(turn, mark))
    )
      continue;
    if (subject.who === "unsaid" && isDescriptive(turn, mark)) continue;
    if (isAtHospital(turn, mark, subject)) {
      turn.add("status", mark, { unit: subject.units[0], status: "at_hospital" });
      continue;
    }
    const address = turn.quote(turn.first("address", turn.after(mark, 4)));
    const personnel = headCount(turn, turn.after(mark, 1));
    for (const unit of each(subject)) turn.add("on_scene", mark, { unit, address, personnel });
  }
}

/** "We have a keyholder on scene", "all units on scene": the words describe, and report no arrival. */
function isDescriptive(turn: Turn, mark: Range): boolean {
  if (
    turn.breaksAt(mark.start) ||
    mark.start === turn.body.start ||
    turn.token(mark.start - 1)?.symbol
  )
    return false;
  const before = turn.before(mark, 4);
  return (
    turn.says("have", before) ||
    turn.says("got", before) ||
    turn.says("with", before) ||
    turn.says("had", before)
  );
}

/** An ambulance that is "off at" a named place is at a hospital; at a call it gives a number. */
function isAtHospital(turn: Turn, mark: Mark<"on_scene">, { units }: Subject): boolean {
  const unit = units[0]?.value ?? turn.speaker ?? turn.units(turn.before(mark, 8))[0]?.value;
  if (!unit || turn.signs.role(unit) !== "ems" || turn.says("scene", turn) || turn.has("command"))
    return false;
  if (turn.has("status")) return turn.first("status")?.value === "at_hospital";
  const at =
    turn.word(mark.end - 1) === "at"
      ? mark.end
      : turn.word(mark.end) === "at"
        ? mark.end + 1
        : mark.end;
  const place = turn.token(at);
  return (
    !!place &&
    !place.pause &&
    !place.symbol &&
    !turn.says("location", mark) &&
    (at > mark.end || place.article === "the" || turn.word(at - 1) === "at")
  );
}

export function readStatus(turn: Turn): void {
  if (turn.gave("dispatch")) return;
  for (const mark of turn.all("status")) {
    const subject = subjectOf(turn, mark);
    if (
      turn.over("downgrade", mark.start) ||
      turn.over("staging_area", mark.start) ||
      turn.over("restriction", mark.start)
    )
      continue;
    if (
      !isUnitsOwn(turn, mark, subject) ||
      !(mark.value === "transporting" ? isStated(turn, mark, "planned") : isStated(turn, mark))
    )
      continue;
    if (subject.who === "unsaid" && isDescriptive(turn, mark) && mark.value !== "transporting")
      continue;
    for (const unit of each(subject))
      turn.add("status", mark, { unit, status: mark, ...details(turn, mark) });
  }
}

function details(
  turn: Turn,
  mark: Mark<"status">,
): Record<string, Found<string> | Found<number> | undefined> {
  if (mark.value === "transporting") {
    return {
      destination: turn.quote(objectOf(turn, mark, /^to$/)),
      priority: turn.number(turn.first("priority")),
    };
  }
  if (mark.value === "staging") {
    return {
      stagingLevel: numeral(turn, turn.first("staging_level")),
      location: turn.quote(objectOf(turn, mark, /^(?:at|on|in)$/)),
    };
  }
  const isOut = mark.value === "out_of_service" || mark.value === "unavailable_in_quarters";
  const start = mark.end + (turn.word(mark.end) === "for" ? 1 : 0);
  return isOut && turn.after(mark, 1).end > mark.end
    ? { reason: turn.quote(turn.clause({ start, end: Math.min(start + 1, turn.end) }, 3)) }
    : {};
}

/** The words after the first matching preposition in or soon after `mark`. */
export function objectOf(turn: Turn, mark: Range, preposition: RegExp): Range | undefined {
  for (let at = mark.start + 1; at < turn.after(mark, 5).end; at++) {
    if (!preposition.test(turn.word(at)) || !turn.token(at + 1)) continue;
    const object = turn.clause({ start: at + 1, end: at + 2 }, 4);
    const end =
      turn.first("priority", object)?.start ??
      turn.first("head_count", object)?.start ??
      object.end;
    return { start: object.start, end };
  }
  return undefined;
}

/** "Medic 38 en route to Mercy, priority 2": a priority makes it a transport. */
export function readTransport(turn: Turn): void {
  const priority = turn.first("priority");
  const mark = priority && turn.first("responding");
  if (!mark || turn.gave("status", "dispatch") || !isStated(turn, mark)) return;
  const destination = turn.quote(objectOf(turn, mark, /^to$/));
  const [unit] = subjectOf(turn, mark).units;
  if (destination)
    turn.add("status", mark, {
      unit,
      status: "transporting",
      destination,
      priority: turn.number(priority),
    });
  else turn.add("responding", mark, { unit, personnel: headCount(turn) });
}
