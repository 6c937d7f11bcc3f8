// Asking dispatch for more, sending units home, and staging.
import { ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import type { Found, Range } from "../text/token.ts";
import { isStated, stated } from "../turns/mood.ts";
import { mayBeCrew, subjectOf, unitList, unitsFrom, unitsUpTo } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { numeral, objectOf } from "./fields.ts";

export function readRequest(turn: Turn): void {
  const mayBeToDispatch =
    turn.receiver === undefined && !turn.gave("can") && !turn.context.senderInside;
  if ((turn.receiver !== ECC && !mayBeToDispatch) || turn.byDispatch || turn.gave("dispatch"))
    return;
  for (const verb of turn.all("requesting", turn.body)) {
    if (isAskedFor(turn, verb)) addRequests(turn, verb, verb.end);
  }
  // "Command to dispatch, one additional engine" and "…, second alarm" need no verb.
  const opening = { start: turn.body.start, end: turn.body.start + 2 };
  const bare = turn.first("more", opening) ?? turn.first("resource_name", opening);
  if (!bare || turn.receiver !== ECC || turn.gave("resource_request")) return;
  if (!turn.says("is can will have", turn.after(bare, 3)) && isStated(turn, bare))
    addRequests(turn, bare, turn.body.start);
}

function isAskedFor(turn: Turn, verb: Mark<"requesting">): boolean {
  const isIfYouCould = turn.follows(verb, "can could") && turn.wordIn(verb.start - 3, "if");
  if (isIfYouCould && turn.wordIn(verb.start - 2, "you")) return true;
  // "Do you need…" offers; "can you send…" asks, and its "can" is easily lost.
  const isPolite =
    turn.follows(verb, "you") &&
    (turn.wordIn(verb.start - 2, "can could would will") ||
      (turn.opensWith(verb, "notify send start") && !turn.wordIn(verb.start - 2, "do did if")));
  // "Dispatch" is more often a name than a verb.
  if (turn.over("dispatcher", verb.start) && !isPolite && !turn.call.order) return false;
  if (turn.follows(verb, "you") && !isPolite) return turn.refuse(verb, "it is a question");
  if (!isStated(turn, verb, "asked", "planned", "wanted")) return false;
  const subject = subjectOf(turn, { start: verb.start, end: verb.start });
  // "Need a ladder there?" offers one.
  if (
    subject.who === "unsaid" &&
    turn.opensWith(verb, "need want") &&
    turn.token(verb.start)?.asked
  )
    return turn.refuse(verb, "it is a question");
  if (!verb.loose) return mayBeCrew(subject) && turn.token(verb.start)?.article === undefined;
  return (
    isPolite ||
    (subject.who === "unsaid" && turn.byCommand && !turn.opensWith(verb, "cover")) ||
    (turn.opensWith(verb, "have") && subject.who === "unsaid")
  );
}

/** Adds a request for what is named from `start` on: one for each of the profile's resources. */
function addRequests(turn: Turn, verb: Range, start: number): void {
  const reach = turn.clause({ start, end: start }, 6);
  const units = turn.token(start)?.unit && !turn.breaksAt(start) ? unitsFrom(turn, start) : [];
  const object = start < verb.end ? turn.clause({ start, end: verb.end }, 4) : reach;
  // "Call the county and have them respond" runs on past its object.
  const sent = turn.first("to_respond", turn.clause(object, 2));
  const anything = sent && sent.start > start && !turn.has("contractor", object) ? sent : undefined;
  const thing =
    turn.first("resource_name", object) ?? turn.first("resource", object) ?? units[0] ?? anything;
  if (!thing || turn.has("tone", object) || turn.wordIn(start, "to no out all them")) return;
  // "Have Engine 4 call me" asks for nothing; "have the gas company respond" does.
  if (turn.opensWith(verb, "have") && !sent) return;
  const fields = {
    what: turn.quote(turn.clause({ start, end: thing.end }, 4)),
    units: unitList(units),
    specialCall: turn.has("special_call") || undefined,
    patients: turn.number(turn.first("patients")),
  };
  const named = turn.all("resource_name", { start, end: turn.after(verb, 12).end });
  for (const resource of named.length > 0 ? named : [undefined])
    turn.add("resource_request", verb, { ...fields, resource });
}

export function readDowngrade(turn: Turn): void {
  const marks = turn.all("downgrade").filter((mark) => isStated(turn, mark, "planned"));
  const [first] = marks;
  if (!first || turn.gave("dispatch")) return;
  const sent = marks
    .filter((mark) => !turn.has("keeping", mark))
    .flatMap((mark) => unitsOf(turn, mark));
  const kept = marks
    .filter((mark) => turn.has("keeping", mark))
    .flatMap((mark) => unitsOf(turn, mark));
  const isOfUnknownUnit = marks.length === 1 && turn.opensWith(first, "you") && sent.length === 0;
  if (!isOfUnknownUnit)
    turn.add("downgrade", first, { units: unitList(sent), holding: unitList(kept) });
}

function unitsOf(turn: Turn, mark: Range): Found<string>[] {
  const [own] = turn.units(mark);
  if (own) return own.start === mark.start ? unitsUpTo(turn, own.end) : unitsFrom(turn, own.start);
  if (turn.opensWith(mark, "you") || turn.endsWith(mark, "handle"))
    return subjectOf(turn, mark).units;
  return turn.breaksAt(mark.end) ? [] : unitsFrom(turn, mark.end);
}

export function readStagingArea(turn: Turn): void {
  const mark = stated(turn, "staging_area", "planned");
  if (!mark || (!turn.byControl && turn.speaker !== undefined)) return;
  turn.add("staging_area", mark, {
    location: turn.quote(objectOf(turn, mark, "at in on")),
    stagingLevel: numeral(turn, turn.first("staging_level")),
  });
}
