// Crews going in, coming out and being counted.
import { isPosition } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { calledUnits, isHearsay, type Subject, subjectOf, unitList } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { airPsiIn, bareCount, headCount, placeIn, taskIn } from "./fields.ts";
import { whereabouts } from "./whereabouts.ts";

/** The words about one crew: up to the next unit that is said to do something. */
function crewsWords(turn: Turn, mark: Range, { units }: Subject): Range {
  const isOnly = units.length === 0 || (units[0]?.start ?? 0) <= turn.body.start;
  const start = isOnly ? turn.body.start : (units[0]?.start ?? mark.start);
  const next = turn
    .units({ start: mark.end, end: Math.min(turn.end, mark.end + 40) })
    .find((unit) => {
      const isOther =
        !units.some(({ value }) => value === unit.value) && unit.value !== turn.call.from?.value;
      return isOther && /^(?:is|have|will|par)$/.test(turn.word(unit.end));
    });
  return {
    start: Math.max(start, mark.start - 40),
    end: next?.start ?? Math.min(turn.end, mark.end + 60),
  };
}

function isOfCrew(turn: Turn, mark: Mark, { who }: Subject): boolean {
  return (
    (who !== "civilian" && who !== "outsider" && who !== "thing") ||
    turn.refuse(mark, "it is not said of a crew")
  );
}

function isOwnNews(turn: Turn, mark: Mark, subject: Subject): boolean {
  const recital = turn.first("recital", turn.before(mark, 20));
  const isTold =
    isHearsay(turn, subject) ||
    (recital && subject.who !== "self") ||
    turn.gave("transfer_briefing");
  return !isTold || turn.refuse(mark, "it recites what another crew does");
}

/** One report for each unit named, or one for the speaker. */
function each(units: readonly Found<string>[]): readonly (Found<string> | undefined)[] {
  return units.length > 0 ? units : [undefined];
}

export function readEntry(turn: Turn): void {
  if (turn.gave("mayday", "entry_control", "all_clear", "dispatch")) return;
  for (const mark of turn.all("entry")) {
    const subject = subjectOf(turn, mark);
    const words = crewsWords(turn, mark, subject);
    const place = placeIn(turn, words);
    const personnel = headCount(turn, words);
    const task = taskIn(turn, words);
    const entrance = turn.first("entrance", words);
    const isAnnounced =
      moodOf(turn, mark) === "planned" &&
      personnel &&
      !turn.has("later") &&
      /^(?:be|will)$/.test(turn.word(mark.start - 1));
    if (!isAnnounced && !isStated(turn, mark)) continue;
    if (!isOfCrew(turn, mark, subject) || !isOwnNews(turn, mark, subject)) continue;
    const isBaseForm = /^(?:enter|go|make)$/.test(turn.word(mark.start));
    if (isBaseForm && !isAnnounced) continue;
    const isPlain =
      turn.breaksAt(mark.end) && turn.word(mark.start) === "going" && turn.speaker !== undefined;
    if (
      mark.loose &&
      !(
        place.floor ??
        place.side ??
        personnel ??
        entrance ??
        (task?.value === "investigation" ? undefined : task)
      ) &&
      !isPlain
    ) {
      turn.refuse(mark, "it names no way in, place, task or count");
      continue;
    }
    for (const unit of each(subject.units)) {
      const count = subject.units.length > 1 ? undefined : personnel;
      turn.add(
        "entry",
        { start: mark.start, end: mark.end },
        {
          unit,
          ...place,
          personnel: count,
          task,
          entrance: turn.quote(entrance),
          airPsi: airPsiIn(turn, words),
        },
      );
    }
  }
}

export function readExit(turn: Turn): void {
  if (
    turn.gave("mayday", "mayday_possible", "evacuation", "withdrawal", "entry_control", "dispatch")
  )
    return;
  for (const mark of [...turn.all("exit"), ...turn.all("leaving")]) {
    const subject = subjectOf(turn, mark);
    const words = crewsWords(turn, mark, subject);
    const personnel = headCount(turn, words);
    if (!isExit(turn, mark, subject, personnel !== undefined)) continue;
    for (const unit of each(subject.units)) {
      const count = subject.units.length > 1 ? undefined : personnel;
      turn.add(
        "exit",
        { start: mark.start, end: mark.end },
        { unit, personnel: count, side: turn.first("side", words), airPsi: airPsiIn(turn, words) },
      );
    }
  }
}

function isExit(
  turn: Turn,
  mark: Mark<"exit" | "leaving">,
  subject: Subject,
  isCounted: boolean,
): boolean {
  if (!isStated(turn, mark) || !isOfCrew(turn, mark, subject)) return false;
  if (
    subject.who === "you" ||
    turn.over("occupants", mark.start) ||
    turn.over("two_out", mark.end - 1)
  )
    return false;
  if (turn.over("rescue_progress", mark.start) && subject.who === "crew") return false;
  if (
    subject.who === "crew" &&
    (turn.byCommand || turn.byDispatch || (!turn.context.senderInside && !isCounted))
  )
    return false;
  if (
    subject.who === "unsaid" &&
    (turn.has("get_out", { start: mark.start - 2, end: mark.start }) ||
      calledUnits(turn).length > 0 ||
      turn.has("evacuees", turn.before(mark, 3)) ||
      turn.has("showing", turn.before(mark, 3)))
  )
    return false;
  if (mark.concept === "leaving") {
    const isAtDoor = turn.word(mark.start) === "exiting" && (isCounted || !turn.has("copy"));
    const isOut =
      isAtDoor || (isCounted && !turn.has("copy") && turn.word(mark.start) === "coming");
    return isOut || turn.refuse(mark, "the crew is on its way, and not yet out");
  }
  const isOutside = turn.word(mark.end - 1) === "outside";
  if (!mark.loose && !isOutside) return true;
  return (
    isCounted ||
    turn.context.senderInside === true ||
    turn.context.evacuating === true ||
    turn.has("par") ||
    turn.refuse(mark, "nothing says that the crew was inside")
  );
}

export function readParRequest(turn: Turn): void {
  const complete = stated(turn, "par_complete");
  const isCrewsOwn =
    !turn.byCommand &&
    !turn.byDispatch &&
    (turn.speaker !== undefined || turn.context.asked === "par");
  if (complete && !isCrewsOwn) {
    turn.add("par_complete", complete);
    return;
  }
  const units = calledUnits(turn);
  const isAsking =
    (turn.byCommand || turn.byDispatch) &&
    turn.receiver !== undefined &&
    turn.receiver !== "ECC" &&
    !turn.has("copy") &&
    !turn.has("recital") &&
    !headCount(turn);
  const par = turn.first("par", turn.body);
  const bare = isAsking && par && !par.loose && !turn.has("missing") ? par : undefined;
  const request =
    turn.all("par_request").find((mark) => isParRequest(turn, mark)) ??
    (turn.has("par_request") ? undefined : bare);
  if (!request) return;
  const named = units.length > 0 ? units : turn.units(turn.after(request, 4));
  const position = turn.call.to && isPosition(turn.call.to.value) ? [turn.call.to] : [];
  turn.add("par_request", request, { units: unitList([...named, ...position]) });
}

function isParRequest(turn: Turn, mark: Mark<"par_request">): boolean {
  const isOwnAnswer =
    !turn.byCommand &&
    !turn.byDispatch &&
    (headCount(turn) !== undefined ||
      turn.has("copy", turn.before(mark, 3)) ||
      turn.word(mark.start) === "standing");
  if (isOwnAnswer) return turn.refuse(mark, "it answers a PAR");
  if (mark.loose && !turn.has("all_units") && !turn.byCommand)
    return turn.refuse(mark, "it is not put to crews at work");
  return isStated(turn, mark, "asked", "planned", "wanted");
}

export function readPar(turn: Turn): void {
  if (turn.gave("par_request", "par_complete", "dispatch", "mayday_readback")) return;
  const missing = turn.first("missing");
  for (const mark of turn.all("par")) {
    const subject = subjectOf(turn, mark);
    const isShort =
      missing !== undefined && missing.start <= mark.start && mark.start < missing.end;
    if (
      (!isShort && !isStated(turn, mark)) ||
      !isOfCrew(turn, mark, subject) ||
      !isOwnNews(turn, mark, subject)
    )
      continue;
    if (
      turn.over("occupants", mark.start) ||
      turn.over("occupants", mark.end - 1) ||
      (turn.byCommand && calledUnits(turn).length > 0)
    )
      continue;
    const words = crewsWords(turn, mark, subject);
    const isSaidOfCrew =
      subject.who !== "unsaid" ||
      turn.speaker !== undefined ||
      turn.context.asked === "par" ||
      turn.has("head_count", words);
    if (!isSaidOfCrew || (mark.loose && turn.has("evacuees") && !turn.has("head_count"))) continue;
    if (!readCrewCounts(turn, mark))
      for (const unit of each(subject.units))
        addPar(turn, mark, words, unit, subject.units.length < 2);
  }
  if (
    turn.gave("par") ||
    turn.context.asked !== "par" ||
    turn.has("recital") ||
    calledUnits(turn).length > 0
  )
    return;
  const count = turn.gave("entry", "responding", "on_scene")
    ? undefined
    : (missing ?? headCount(turn) ?? bareCount(turn));
  if (count) addPar(turn, count, turn.body, undefined, true);
}

/** A supervisor's "Division 2 is PAR: Engine 91 with 3, Tower 3 with 2". */
function readCrewCounts(turn: Turn, mark: Range): boolean {
  if (!isPosition(turn.call.from?.value ?? turn.speaker ?? "") || turn.gave("par")) return false;
  const { floor } = placeIn(turn, turn);
  for (const unit of turn.units({ start: mark.end, end: turn.end })) {
    const personnel = headCount(turn, { start: unit.end, end: unit.end + 2 });
    if (personnel) turn.add("par", mark, { unit, personnel, floor });
  }
  return turn.gave("par");
}

function addPar(
  turn: Turn,
  mark: Range,
  words: Range,
  unit: Found<string> | undefined,
  isCounted: boolean,
): void {
  const short = turn.first("missing", words);
  const isFlat = short && turn.word(short.end - 1) === "par";
  const missing =
    short && !isFlat && moodOf(turn, short) !== "denied"
      ? (turn.number(short) ?? found(short, 1))
      : undefined;
  const present = {
    start: words.start,
    end: missing && missing.start > mark.end ? missing.start : words.end,
  };
  const counted = headCount(turn, present) ?? bareCount(turn);
  const personnel =
    isCounted &&
    (!missing || !counted || counted.start < missing.start || counted.start >= missing.end)
      ? counted
      : undefined;
  turn.add("par", mark, {
    unit,
    ...placeIn(turn, present),
    personnel,
    missing: missing ?? (isFlat && !personnel ? found(short, 1) : undefined),
    inside: whereabouts(turn, present, true),
  });
}
