// Talkgroups, tones, buttons and the dispatcher's other duties.
import { ALL_UNITS, COMMAND, companyOf, ECC } from "@fireground/model";
import { type Found, found, NUMBER, type Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { calledUnits, unitList, unitsUpTo } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";

/** A talkgroup named in `range`: one of the profile's, or any "channel 4". */
export function talkgroupIn(turn: Turn, range: Range): Found<string> | undefined {
  for (const mark of turn.all("talkgroup_name", range)) {
    const first = turn.token(mark.start);
    const isIntroduced = turn.endingAt("talkgroup_word", mark.start) !== undefined;
    const isBare =
      mark.end - mark.start === 1 &&
      (first?.symbol !== undefined ||
        turn.over("address", mark.start) ||
        turn.word(mark.end) === "street");
    const isAfterSide = turn.word(mark.start - 1) === "side";
    if (
      isIntroduced ||
      (!isAfterSide &&
        (!isBare || (first?.unit && /^(?:to|on|our)$/.test(turn.word(mark.start - 1)))))
    )
      return mark;
  }
  const word = turn
    .all("talkgroup_word", range)
    .find(({ end }) => turn.token(end)?.symbol === NUMBER && !turn.breaksAt(end));
  return word && turn.quote({ start: word.start, end: word.end + 1 });
}

export function readTalkgroupMove(turn: Turn): void {
  if (turn.gave("dispatch")) return;
  for (const mark of turn.all("talkgroup_move")) {
    const reach = turn.after(mark, 3);
    const talkgroup = talkgroupIn(turn, {
      start: mark.end,
      end: Math.min(reach.end, mark.end + 2),
    });
    const isOfChannel =
      turn.has("talkgroup_word", { start: mark.end - 1, end: reach.end }) &&
      /^(?:switch|change|move)$/.test(turn.word(mark.start));
    if ((!talkgroup && !isOfChannel) || !isStated(turn, mark, "planned", "wanted", "asked"))
      continue;
    // Dispatch telling a responding unit where operations are moves nobody.
    if (
      turn.byDispatch &&
      /^(?:operat|ops)/.test(turn.word(mark.start)) &&
      !turn.says("moving", mark) &&
      !turn.says("moved", mark)
    )
      continue;
    const named = [
      ...turn.units(mark),
      ...(turn.token(mark.start - 1)?.unit && mark.start > turn.body.start
        ? unitsUpTo(turn, mark.start)
        : []),
    ];
    const units = named.length > 0 ? named : calledUnits(turn);
    const around = { start: turn.before(mark, 4).start, end: mark.end };
    const isPartial =
      /\b(?:other|not involved|except|non)\b/i.test(
        turn.quote(turn.before(mark, 10))?.value ?? "",
      ) || turn.context.maydayOpen;
    const whole =
      units.length === 0 &&
      !isPartial &&
      (turn.has("whole_incident", around) || turn.receiver === ALL_UNITS);
    turn.add("talkgroup_move", mark, {
      talkgroup,
      units: unitList(units),
      whole: whole || undefined,
    });
    return;
  }
}

export function readRestriction(turn: Turn): void {
  const marks = turn
    .all("restriction")
    .filter(
      (mark) =>
        isStated(turn, mark, "wanted", "planned") ||
        (moodOf(turn, mark) === "asked" &&
          turn.receiver === ECC &&
          turn.word(mark.start - 1) === "you"),
    );
  const mark = marks.find(({ value }) => value === "lift") ?? marks[0];
  if (mark) turn.add("restriction", mark, { action: mark });
}

export function readTones(turn: Turn): void {
  for (const tone of turn.all("tone")) {
    if (!turn.byDispatch && isStated(turn, tone, "wanted", "asked"))
      turn.add("tone_request", tone, { tone });
  }
}

export function readDuration(turn: Turn): void {
  const stop = stated(turn, "duration_stop", "wanted");
  if (stop) turn.add("duration_stop", stop);
  const mark =
    stop || (turn.speaker !== undefined && !turn.byDispatch) ? undefined : turn.first("duration");
  const count = turn.number(mark);
  if (!mark || !count) return;
  const inHours = /^hour/.test(turn.word(mark.start + 1));
  const more = inHours ? (turn.number({ start: mark.start + 2, end: mark.end })?.value ?? 0) : 0;
  turn.add("duration_reminder", mark, {
    minutes: found(mark, inHours ? count.value * 60 + more : count.value),
  });
}

export function readNotifications(turn: Turn): void {
  for (const mark of turn.all("notification")) {
    const isFromDesk = turn.byDispatch || turn.speaker === undefined;
    const isAnswerable =
      mark.value === "fire_marshal" ||
      mark.value === "utilities" ||
      mark.value === "station_fills" ||
      mark.value === "command_officer";
    if (mark.value === "rid" && turn.gave("resource_request", "dispatch")) continue;
    if (isFromDesk || isAnswerable || (mark.value === "normal_operations" && turn.byCommand))
      turn.add("notification", mark, { about: mark });
  }
}

export function readButton(turn: Turn): void {
  const isOpen = turn.context.asked === "button";
  const mark =
    turn.first("button") ??
    turn.first("accidental_activation") ??
    (isOpen ? (turn.first("accidental") ?? turn.first("challenge")) : undefined) ??
    (turn.byDispatch && turn.says("deny", turn) ? turn.first("challenge") : undefined);
  if (!mark || turn.gave("mayday", "mayday_readback")) return;
  const isOfAlarm =
    mark.concept === "accidental_activation" &&
    !isOpen &&
    (turn.has("call_type", turn.body) ||
      turn.says("alarm", turn.body) ||
      turn.says("system", turn) ||
      turn.has("evacuees"));
  if (isOfAlarm) return;
  const [named] = turn.units(turn.body);
  const called = calledUnits(turn)[0];
  const accidental = turn.all("accidental").find((said) => moodOf(turn, said) === "stated");
  if (accidental && !turn.has("distress") && !turn.has("challenge")) {
    turn.add("button", accidental, {
      about: "accidental",
      unit: called ?? (named && found(named, companyOf(named.value))),
    });
  } else if (turn.byDispatch || turn.byCommand || turn.speaker === undefined) {
    const isNotice = turn.receiver === COMMAND || (!called && !turn.has("challenge"));
    const unit = isNotice || !called ? named && found(named, companyOf(named.value)) : called;
    turn.add("button", mark, { about: isNotice ? "notice" : "challenge", unit });
  }
}
