// Rescue cover and entry control: the two-out, the RIC, attached members and Level II.
import { companyOf } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { found } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { isNameWord } from "../turns/parties.ts";
import { calledUnits, type Subject, subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { airPsiIn, headCount, numeral, taskIn } from "./fields.ts";
import { nameIn } from "./mayday.ts";

/** Who holds a duty, when the words say that it is held now: not ordered, promised or lacking. */
function holder(turn: Turn, mark: Mark): Subject | undefined {
  const verb = turn.first("in_place", turn.before(mark, 2));
  const lead =
    verb ?? (turn.word(mark.start - 1) === "as" ? { start: mark.start - 1, end: mark.end } : mark);
  const start = /^(?:your|our|my)$/.test(turn.word(lead.start - 1)) ? lead.start - 1 : lead.start;
  const phrase = { ...mark, start };
  const subject = subjectOf(turn, { start, end: start });
  const follows = turn.first("in_place", turn.after(mark, 4));
  if (!isStated(turn, phrase) || (follows && moodOf(turn, follows) !== "stated")) return undefined;
  if (
    subject.who === "you" ||
    (calledUnits(turn).length > 0 && subject.units.length === 0 && !follows)
  )
    return undefined;
  const isHeld = /^(?:is|have|got|as)$/.test(turn.word(start - 1)) || turn.word(start) === "as";
  const isDenied = turn.word(mark.end) === "is" && turn.word(mark.end + 1) === "not";
  return !isDenied && (verb || follows || isHeld) ? subject : undefined;
}

export function readTwoOut(turn: Turn): void {
  for (const mark of turn.all("two_out")) {
    const isCount = turn.gave("exit", "par") && turn.over("head_count", mark.start);
    const named = turn.word(mark.end) === "is" ? turn.units(turn.after(mark, 2))[0] : undefined;
    const subject = isCount ? undefined : holder(turn, mark);
    if (!subject && !named) continue;
    const around = { start: turn.before(mark, 6).start, end: turn.after(mark, 6).end };
    const operator = turn.first("pump_operator", around);
    const self =
      turn.byCommand &&
      (subject?.who === "self" ||
        turn.says("myself", around) ||
        turn.word(mark.start - 2) === "command") &&
      !turn.has("in_place");
    const staffedBy = operator
      ? found(operator, "pump_operator")
      : self && turn.word(mark.start - 1) !== "have"
        ? "command"
        : undefined;
    const by =
      turn.word(mark.end + 1) === "by" || turn.word(mark.end + 1) === "with"
        ? turn.units(turn.after(mark, 3))[0]
        : undefined;
    turn.add("two_out", mark, {
      unit: subject?.units[0] ?? named ?? by,
      personnel: headCount(turn, turn.after(mark, 6)),
      staffedBy,
    });
    return;
  }
}

export function readRic(turn: Turn): void {
  if (turn.gave("mayday", "rescue_progress")) return;
  for (const mark of turn.all("ric")) {
    if (turn.over("two_out", mark.start)) continue;
    const isCallSign = mark.start < turn.body.start;
    if (
      isCallSign &&
      (turn.call.to?.start ?? -1) <= mark.start &&
      mark.start < (turn.call.to?.end ?? -1)
    )
      continue;
    const ready = isCallSign ? stated(turn, "in_place") : undefined;
    const subject = isCallSign && turn.call.order ? undefined : holder(turn, mark);
    if (!subject && !ready) continue;
    const unit =
      subject?.units[0] ??
      (turn.token(mark.start - 1)?.unit ? subjectOf(turn, mark).units[0] : undefined);
    turn.add("ric", mark, { unit, personnel: headCount(turn), side: turn.first("side") });
    return;
  }
}

export function readAttachment(turn: Turn): void {
  const mark = stated(turn, "attach", "planned");
  const [crew] = mark ? turn.units(mark) : [];
  if (!mark || !crew) return;
  const unit = subjectOf(turn, mark).units[0] ?? calledUnits(turn)[0];
  turn.add("attach", mark, {
    unit,
    crew: found(crew, companyOf(crew.value)),
    personnel: headCount(turn),
  });
}

export function readEntryControl(turn: Turn): void {
  const level = stated(turn, "accountability_level", "planned");
  if (level) turn.add("accountability_level", level, { level: numeral(turn, level) ?? 2 });
  const isAtControl =
    turn.call.from?.value === "Entry Control" ||
    turn.speaker === "Entry Control" ||
    turn.receiver === "Entry Control";
  const direction = isAtControl ? turn.first("control_direction", turn.body) : undefined;
  if (!direction) return;
  const { start } = turn.body;
  const name =
    nameIn(turn, turn.body) ??
    (isNameWord(turn, start) && start < direction.start ? { start, end: start + 1 } : undefined);
  if (!name) return;
  const [unit] = turn.units(turn.body);
  turn.add("entry_control", direction, {
    unit: unit && found(unit, companyOf(unit.value)),
    name: turn.quote(name),
    direction,
    task: taskIn(turn),
    airPsi: airPsiIn(turn),
  });
}
