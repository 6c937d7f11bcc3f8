// Rescue cover and entry control: the two-out, the RIC, attached members and Level II.
import { COMMAND } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { isNameWord } from "../turns/parties.ts";
import { calledUnits, type Subject, subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { airPsiIn, headCount, numeral, taskIn } from "./fields.ts";
import { rankedNames } from "./member-name.ts";

const ENTRY_CONTROL = "Entry Control";

/** Who holds a duty, when the words say that it is held now: not ordered, promised or lacking. */
function holder(turn: Turn, mark: Mark): Subject | undefined {
  // From a crew inside, "we have two out on side Alpha" is a count.
  if (
    turn.context.senderInside &&
    turn.follows(mark, "have") &&
    turn.has("side", turn.after(mark, 3))
  )
    return undefined;
  const taking = turn.first("in_place", turn.before(mark, 4));
  const start = taking?.start ?? mark.start - (turn.follows(mark, "as your our my") ? 1 : 0);
  const phrase = { ...mark, start };
  const subject = subjectOf(turn, { start, end: start });
  const placed = turn.first("in_place", turn.after(mark, 4));
  if (placed && moodOf(turn, placed) !== "stated") return undefined;
  if (
    subject.who === "you" ||
    (!placed && subject.units.length === 0 && calledUnits(turn).length > 0)
  )
    return undefined;
  if (isTakenOnTheSpot(turn, phrase, subject)) return subject;
  // A crew that is outside needs no verb: "Engine 52 on location, two out".
  const isBare =
    turn.gave("on_scene") &&
    !turn.byControl &&
    turn.endingAt("on_scene", start) &&
    turn.breaksAt(mark.end);
  const isHeld =
    isBare ||
    taking ||
    placed ||
    turn.follows(phrase, "is have got") ||
    turn.opensWith(phrase, "as");
  return isHeld && isStated(turn, phrase) && turn.word(mark.end + 1) !== "not"
    ? subject
    : undefined;
}

/** "We'll be the RIC on side Alpha" from a crew that is there takes the duty up. */
function isTakenOnTheSpot(turn: Turn, phrase: Range, { who }: Subject): boolean {
  if (
    turn.byControl ||
    who === "unsaid" ||
    !turn.follows(phrase, "be have take") ||
    turn.has("not_arrived")
  )
    return false;
  const isThere =
    turn.gave("on_scene") || turn.has("side") || turn.has("located") || turn.receiver === COMMAND;
  return isThere && moodOf(turn, phrase) === "planned" && !turn.has("later");
}

export function readTwoOut(turn: Turn): void {
  for (const mark of turn.all("two_out")) {
    if (turn.gave("exit") && turn.over("exit", mark.end - 1)) continue;
    const subject = holder(turn, mark);
    const isNamedAfter = turn.precedes(mark, "is") || turn.wordIn(mark.end + 1, "by with");
    const named =
      isNamedAfter && moodOf(turn, mark) === "stated"
        ? turn.company(turn.after(mark, 3))
        : undefined;
    if (!subject && !named) continue;
    turn.add("two_out", mark, {
      unit: subject?.units[0] ?? named,
      personnel: headCount(turn, turn.after(mark, 6)),
      staffedBy: excludedStaff(turn, mark, subject),
    });
    return;
  }
}

/** The pump operator and the commander have other work, and do not count. */
function excludedStaff(
  turn: Turn,
  mark: Range,
  subject: Subject | undefined,
): Found<"pump_operator" | "command"> | undefined {
  const near = turn.around(mark, 6, 6);
  const operator = turn.first("pump_operator", near);
  if (operator) return found(operator, "pump_operator");
  const isSelf =
    turn.says("myself", near) || (subject?.who === "self" && turn.says("i", turn.before(mark, 3)));
  const isCommand = turn.endingAt("command", mark.start - 1) && turn.follows(mark, "is");
  return isCommand || (turn.byCommand && isSelf && !turn.follows(mark, "have"))
    ? found(mark, "command")
    : undefined;
}

export function readRic(turn: Turn): void {
  if (turn.gave("mayday", "rescue_progress")) return;
  const { to, order } = turn.call;
  for (const mark of turn.all("ric")) {
    if (turn.over("two_out", mark.start) || mark.start === to?.start) continue;
    // "The rig" is apparatus, unless a crew says that it is one.
    if (mark.loose && !turn.follows(mark, "be is as establishing assuming")) continue;
    const isCallSign = mark.start < turn.body.start && order !== undefined;
    const subject = isCallSign ? undefined : holder(turn, mark);
    if (isCallSign ? !stated(turn, "in_place") : !subject) continue;
    turn.add("ric", mark, {
      unit: subject?.units[0],
      personnel: headCount(turn),
      side: turn.first("side"),
    });
    return;
  }
}

export function readAttachment(turn: Turn): void {
  const mark = stated(turn, "attach", "planned");
  if (!mark) return;
  const unit = turn.units(turn.before(mark, 6)).pop() ?? calledUnits(turn)[0];
  turn.add("attach", mark, {
    unit: turn.company(unit),
    crew: turn.company(mark),
    personnel: headCount(turn),
  });
}

export function readEntryControl(turn: Turn): void {
  const level = stated(turn, "accountability_level", "planned");
  if (level) turn.add("accountability_level", level, { level: numeral(turn, level) ?? 2 });
  const isAtControl =
    turn.call.from?.value === ENTRY_CONTROL ||
    turn.speaker === ENTRY_CONTROL ||
    turn.receiver === ENTRY_CONTROL;
  const direction = isAtControl ? turn.first("control_direction", turn.body) : undefined;
  if (!direction) return;
  const { start } = turn.body;
  const opensWithName =
    start < direction.start && isNameWord(turn, start) && !turn.token(start)?.symbol;
  const name =
    rankedNames(turn, turn.body)[0] ?? (opensWithName ? { start, end: start + 1 } : undefined);
  if (!name) return;
  turn.add("entry_control", direction, {
    unit: turn.company(turn.body),
    name: turn.quote(name),
    direction,
    task: taskIn(turn),
    airPsi: airPsiIn(turn),
  });
}
