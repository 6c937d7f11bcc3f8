// A unit's status: responding, on scene, transporting and the rest.
import { COMMAND } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import type { Found, Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { eachUnit, mayBeCrew, type Subject, subjectOf } from "../turns/subject.ts";
import type { Fields, Turn } from "../turns/turn.ts";
import { addressIn } from "./address.ts";
import { closingCount, headCount, numeral, objectOf } from "./fields.ts";

/** The unit whose status it is. "We have a keyholder on scene" and "units on scene" give none. */
function statusHolder(turn: Turn, mark: Mark, isImminent: boolean): Subject | undefined {
  if (
    turn.gave("dispatch") ||
    !(isImminent ? isStated(turn, mark, "planned") : isStated(turn, mark))
  )
    return undefined;
  const subject = subjectOf(turn, mark);
  const runsOn = !turn.breaksAt(mark.start) && mark.start !== turn.body.start;
  const isObject =
    runsOn &&
    turn.says("have got with had there", turn.before(mark, 5)) &&
    !turn.over("head_count", mark.start - 1);
  if (moodOf(turn, mark) === "planned" && turn.has("later", turn.after(mark, 6))) {
    turn.refuse(mark, "it has not happened yet");
    return undefined;
  }
  const isOthers =
    !mayBeCrew(subject) || subject.who === "crew" || (subject.who === "unsaid" && isObject);
  if (isOthers) turn.refuse(mark, "it is not said of a unit");
  return isOthers ? undefined : subject;
}

export function readResponding(turn: Turn): void {
  for (const mark of turn.all("responding")) {
    const subject = isOtherErrand(turn, mark) ? undefined : statusHolder(turn, mark, true);
    if (!subject || isEchoOfTransport(turn, mark, subject)) continue;
    if (turn.says("have", mark) && !takesCall(turn, subject)) continue;
    const priority = turn.number(turn.first("priority"));
    const destination = priority && turn.quote(objectOf(turn, mark, "to"));
    for (const unit of eachUnit(subject)) {
      // "En route to Mercy, priority 2" is a transport.
      if (destination)
        turn.add("status", mark, { unit, status: "transporting", destination, priority });
      else {
        const personnel = subject.units.length > 1 ? undefined : staffing(turn, mark);
        turn.add("responding", mark, {
          unit,
          personnel,
          address: turn.precedes(mark, "from")
            ? undefined
            : addressIn(turn, { start: mark.end, end: turn.end }),
          agency: unit && turn.signs.agency(unit.value),
        });
      }
    }
  }
}

/** "Medic 4 has it" answers a dispatch. At a fire, "it" could be any task. */
function takesCall(turn: Turn, { units }: Subject): boolean {
  const { from, callKind, crewsInside } = turn.context;
  const isAtWork = callKind === "fire" || crewsInside || turn.has("command") || turn.has("task");
  const isOfMessage = turn.has("downgrade") || turn.has("status");
  return from === undefined && units.length === 1 && !isAtWork && !isOfMessage;
}

/** A crew at work is also "on the way", to a floor or to a member in trouble. */
function isOtherErrand(turn: Turn, mark: Range): boolean {
  const isPartOf =
    turn.over("status", mark.start) ??
    turn.over("rescue_progress", mark.start) ??
    turn.over("who_what_where", mark.start);
  if (isPartOf || turn.context.senderInside) return true;
  return (
    (turn.endsWith(mark, "way") || turn.says("door", mark)) &&
    (turn.receiver === COMMAND || turn.has("floor") || turn.has("side"))
  );
}

/** "Medic 8 en route to the hospital. Medic 8, en route." */
function isEchoOfTransport(turn: Turn, mark: Range, { units }: Subject): boolean {
  const transport = turn.all("status").find(({ value }) => value === "transporting");
  if (!transport || transport.start > mark.start || turn.precedes(mark, "to")) return false;
  return units.length === 0 || units[0]?.value === subjectOf(turn, transport).units[0]?.value;
}

function staffing(turn: Turn, mark: Range): Found<number> | undefined {
  const isLastButOne = mark.end === turn.end - 1;
  return (
    headCount(turn, turn.around(mark, 3, 10)) ??
    (isLastButOne ? closingCount(turn, turn) : undefined)
  );
}

export function readOnScene(turn: Turn): void {
  for (const mark of turn.all("on_scene")) {
    const subject = statusHolder(turn, mark, mark.loose || turn.opensWith(mark, "arriving"));
    if (!subject) continue;
    if (isAtHospital(turn, mark, subject)) {
      turn.add("status", mark, { unit: subject.units[0], status: "at_hospital" });
      continue;
    }
    if (isNoArrival(turn, mark, subject)) continue;
    const address = addressIn(turn, turn.after(mark, 8));
    const personnel = headCount(turn, turn.after(mark, 1));
    for (const unit of eachUnit(subject)) turn.add("on_scene", mark, { unit, address, personnel });
  }
}

/** "Off to Mercy" is leaving, and "on arrival" with no company named opens a story. */
function isNoArrival(turn: Turn, mark: Mark, { units }: Subject): boolean {
  if (turn.has("command") || turn.has("showing") || turn.has("investigating")) return false;
  // A response that is read back may tell who else is on scene.
  if (
    turn.gave("responding") &&
    units.length === 0 &&
    !turn.breaksAt(mark.start) &&
    !turn.follows(mark, "is be")
  )
    return true;
  const isLeaving = turn.endsWith(mark, "off") && turn.precedes(mark, "to");
  const isOfNoOne = turn.endsWith(mark, "arrival") && units.length === 0 && !turn.speaker;
  if (isLeaving || isOfNoOne) turn.refuse(mark, "it tells of no arrival at the call");
  return isLeaving || isOfNoOne;
}

/** An ambulance that is "off at" a named place is at a hospital; at a call it gives a number. */
function isAtHospital(turn: Turn, mark: Range, { units }: Subject): boolean {
  if (turn.says("scene location seen team", mark) || turn.has("command")) return false;
  // An echo of the arrival is about the same place.
  if (turn.gave("status") || turn.says("hospital er")) return true;
  const unit =
    units[0]?.value ??
    turn.speaker ??
    turn.units({ start: mark.start - 12, end: mark.start })[0]?.value;
  if (!unit || turn.signs.role(unit) !== "ems") return false;
  if (turn.endsWith(mark, "arrival")) return true;
  const at = mark.end + (turn.wordIn(mark.end, "at to in") ? 1 : 0);
  const place = turn.token(at);
  if (!place || place.symbol || place.pause > 1 || turn.has("address")) return false;
  return turn.wordIn(at - 1, "at to in") || place.article === "the";
}

export function readStatus(turn: Turn): void {
  for (const mark of turn.all("status")) {
    const isPartOf =
      turn.over("downgrade", mark.start) ??
      turn.over("staging_area", mark.start) ??
      turn.over("restriction", mark.start) ??
      turn.over("mayday_cleared", mark.start);
    const subject = isPartOf ? undefined : statusHolder(turn, mark, mark.value === "transporting");
    for (const unit of subject ? eachUnit(subject) : []) {
      turn.add("status", mark, { unit, status: mark, ...details(turn, mark) });
    }
  }
}

function details(turn: Turn, mark: Mark<"status">): Fields<"status"> {
  switch (mark.value) {
    case "transporting":
      return {
        destination: turn.quote(objectOf(turn, mark, "to")),
        priority: turn.number(turn.first("priority")),
      };
    case "staging":
      return {
        stagingLevel: numeral(turn, turn.first("staging_level")),
        location: turn.quote(objectOf(turn, mark, "at on in")),
      };
    case "out_of_service":
    case "unavailable_in_quarters":
      return { reason: turn.quote(objectOf(turn, mark, "for") ?? turn.after(mark, 2)) };
    default:
      return {};
  }
}
