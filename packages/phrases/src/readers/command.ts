// Taking, passing and ending command.
import { companyOf, isUnit } from "@fireground/model";
import type { ValueOf } from "../lexicon/concepts.ts";
import type { Mark } from "../lexicon/scan.ts";
import { type Found, found, type Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { isNameWord } from "../turns/parties.ts";
import { subjectOf, unitList } from "../turns/subject.ts";
import { type Fields, type Turn, UNSURE } from "../turns/turn.ts";
import { headCount } from "./fields.ts";

const LONGEST_NAME = 5;

interface Act extends Found<ValueOf<"command_verb">> {
  command: Mark<"command">;
  /** The words between the verb and "command". */
  name: Range;
}

/** What is done to the command at `command`: by a verb before its name, or a word after it. */
function actOn(turn: Turn, command: Mark<"command">): Act | undefined {
  let start = command.start;
  const isName = (at: number): boolean => isNameWord(turn, at) || turn.word(at) === "mayday";
  while (
    command.start - start < LONGEST_NAME &&
    !turn.endingAt("command_verb", start) &&
    isName(start - 1)
  ) {
    if ((turn.token(start)?.pause ?? 0) > 1) break;
    start--;
  }
  const name = { start, end: command.start };
  const state = turn.startingAt("command_state", command.end);
  if (state) return { start: command.start, end: state.end, value: state.value, command, name };
  const skipped =
    /^(?:in|to|on|as|of)$/.test(turn.word(start - 1)) && !turn.endingAt("command_verb", start)
      ? 1
      : 0;
  const verb = turn.endingAt("command_verb", start - skipped);
  if (!verb || verb.start < turn.body.start || (skipped && turn.word(verb.end - 1) === "is"))
    return undefined;
  const isAcrossPause = [...Array(command.end - verb.end).keys()].some((offset) =>
    turn.breaksAt(verb.end + offset),
  );
  if (isAcrossPause && verb.value !== "end" && !/^(?:have|assuming)$/.test(turn.word(verb.end - 1)))
    return undefined;
  return { start: verb.start, end: command.end, value: verb.value, command, name };
}

export function readCommand(turn: Turn): void {
  if (turn.gave("dispatch")) return;
  for (const command of turn.all("command")) {
    const isInCall = command.end <= turn.call.end && command.start >= turn.call.start;
    const act = isInCall ? undefined : actOn(turn, command);
    if (!act || isChannel(turn, command)) continue;
    const mark = { ...command, start: act.start, end: act.end };
    if (!isStated(turn, mark, "planned", ...(act.value === "end" ? (["wanted"] as const) : [])))
      continue;
    if (act.value === "end") turn.add("command_terminated", act);
    else if (act.value === "pass") readPassing(turn, act);
    else readTaking(turn, act);
  }
  if (
    !turn.gave("command_established", "command_transferred", "command_passed", "command_terminated")
  )
    readImplied(turn);
}

/** "Command 2" is a radio channel in some regions. */
function isChannel(turn: Turn, command: Range): boolean {
  const next = turn.token(command.end);
  return (
    next?.symbol === "#" && !next.pause && next.number < 10 && turn.word(command.end + 1) === "tone"
  );
}

function readPassing(turn: Turn, act: Act): void {
  const [to] = turn.units(turn.after(act, 3));
  const passedTo = to && found(to, companyOf(to.value));
  const isDone = /^transfer/.test(turn.word(act.start)) && passedTo;
  if (isDone) turn.add("command_transferred", act, { ...commandFields(turn, act), unit: passedTo });
  else if (turn.word(act.start) !== "transfer" || turn.word(act.start + 1) !== "of")
    turn.add("command_passed", act, { passedTo });
}

function readTaking(turn: Turn, act: Act): void {
  const subject = subjectOf(turn, { start: act.start, end: act.start });
  const verb = turn.word(act.start);
  if (subject.who === "outsider" || subject.who === "civilian" || subject.who === "thing") return;
  // "This is Command" and "Engine 3 is calling Command" take nothing.
  if (
    /^(?:is|be)$/.test(verb) &&
    subject.who !== "unit" &&
    subject.who !== "self" &&
    subject.who !== "you" &&
    act.name.start === act.name.end
  )
    return;
  if (
    verb === "is" &&
    turn.word(act.start - 1) === "this" &&
    (turn.context.commander || !turn.gave("on_scene"))
  )
    return;
  const [by] = act.start === act.command.start ? turn.units(turn.after(act, 2)) : [];
  const unit = subject.units[0] ?? by;
  const fields = { ...commandFields(turn, act), unit };
  const { commander } = turn.context;
  const isFromAnother =
    turn.word(act.end) === "from" ||
    (commander !== undefined &&
      commander !== (unit?.value ?? companyOf(turn.speaker ?? commander)));
  const isTransfer =
    act.value === "take_over" ||
    (act.value === "assume" && (isFromAnother || !isFirstCommand(turn))) ||
    (/^tak/.test(verb) && isFromAnother);
  turn.add(isTransfer ? "command_transferred" : "command_established", act, fields);
}

/**
 * Doctrine keeps "assuming" for a transfer, but many departments say it of the first command too.
 * That shows by a size-up, or by an arrival from a unit that is no chief of the profile.
 */
function isFirstCommand(turn: Turn): boolean {
  if (turn.context.commander !== undefined || turn.gave("transfer_briefing")) return false;
  if (turn.gave("bir") || (turn.says("assume", turn) && turn.says("go", turn))) return true;
  const isEchoed = turn.all("on_scene").length > 1 || turn.says("you", turn);
  return turn.gave("on_scene") && (isEchoed || turn.signs.role(turn.speaker ?? "") !== "chief");
}

function commandFields(turn: Turn, { name }: Act): Fields<"command_established"> {
  const mode =
    turn.first("command_mode", { start: name.start, end: name.end + 1 }) ??
    turn.first("command_mode");
  const end = mode && mode.start >= name.start && mode.start < name.end ? mode.start : name.end;
  const words = turn.quote({ start: name.start, end });
  const away = turn.gave("on_scene") ? undefined : turn.first("not_arrived");
  return {
    name: words && found(words, words.value.toLowerCase().replace(/[^\p{L}\p{N}' -]/gu, "")),
    mode,
    enRoute: away && found(away, true),
  };
}

/** An arrival that ends "…, Lincoln command" takes command, and recognisers lose the verb. */
function readImplied(turn: Turn): void {
  const misheard = turn.first("command_misheard");
  if (misheard && turn.word(misheard.start).startsWith("terminat")) {
    turn.add("command_terminated", misheard);
    return;
  }
  if (!turn.gave("on_scene") || turn.context.commander !== undefined || turn.receiver === "Command")
    return;
  const stray = turn.all("command", turn.body).find((command) => {
    const isObject = /^(?:from|by|per|with|for|at|see|tell|advise)$/.test(
      turn.word(command.start - 1),
    );
    const isCalled =
      turn.word(command.end) === "to" ||
      turn.word(command.end) === "from" ||
      turn.startingAt("cue", command.end)?.value === "asked";
    return (
      !isObject &&
      !isCalled &&
      moodOf(turn, command) === "stated" &&
      turn.has("on_scene", { start: turn.start, end: command.start })
    );
  });
  const mark = misheard ?? stray;
  if (mark) turn.add("command_established", mark, { confidence: UNSURE });
}

/** The crews' places, tasks and counts, recited between the old commander and the new. */
export function readBriefing(turn: Turn): void {
  const isHandover =
    turn.has("recital") && !turn.byDispatch && (turn.receiver === "Command" || !turn.byCommand);
  const isTold =
    turn.byCommand &&
    turn.receiver !== undefined &&
    isUnit(turn.receiver) &&
    turn.signs.role(turn.receiver) === "chief";
  const isTaking =
    turn.all("command_verb").some(({ value }) => value === "assume" || value === "take_over") &&
    turn.has("command");
  if (!isHandover && !isTold && !isTaking) return;
  const own = [turn.call.from?.value, turn.call.to?.value];
  const units = turn
    .units(turn.body)
    .filter((unit) => !own.includes(unit.value) || headCount(turn, turn.after(unit, 1)));
  const mark = turn.first("recital") ?? units[0];
  const places =
    turn.has("floor") ||
    turn.has("room") ||
    turn.has("side", { start: units[0]?.start ?? turn.start, end: turn.end }) ||
    turn.has("inside");
  const tasks = turn.has("task") || turn.has("actions");
  const counts = headCount(turn) !== undefined;
  const isOfCrews =
    units.length > 0 ||
    turn.says("yourself", turn) ||
    (turn.receiver === "Command" && turn.signs.role(turn.speaker ?? "") === "chief");
  if (!mark || !isOfCrews || !(places || tasks || counts) || turn.has("mayday")) return;
  turn.add("transfer_briefing", mark, { units: unitList(units), places, tasks, counts });
}
