// Taking, passing and ending command.
import { COMMAND, companyOf, ECC } from "@fireground/model";
import type { ValueOf } from "../lexicon/concepts.ts";
import { soundsLikeTerminate } from "../text/sound.ts";
import { type Found, found, NUMBER, type Range } from "../text/token.ts";
import { isStated, moodOf } from "../turns/mood.ts";
import { commandNameStart, isNameWord } from "../turns/parties.ts";
import { mayBeCrew, subjectOf, unitList } from "../turns/subject.ts";
import { type Fields, type Turn, UNSURE } from "../turns/turn.ts";
import { streetsIn } from "./address.ts";
import { bareCount, headCount } from "./fields.ts";

const LONGEST_NAME = 5;

/** What is done to a command. It spans the verb and the word "command". */
interface Act extends Found<ValueOf<"command_verb">> {
  /** The words before "command" that name it. */
  name: Range;
}

/** The act that a verb before the command's name, or a word after it, describes. */
function actOn(turn: Turn, command: Range): Act | undefined {
  const name = { start: command.start, end: command.start };
  const least = Math.max(turn.body.start, name.end - LONGEST_NAME);
  while (name.start > least && isNameWord(turn, name.start - 1)) {
    if ((turn.token(name.start)?.pause ?? 0) > 1) break;
    name.start--;
  }
  const state = turn.startingAt("command_state", command.end);
  if (state) return { start: command.start, end: state.end, value: state.value, name };
  // Recognisers slip a small word in: "we'll have to command".
  const verb =
    turn.endingAt("command_verb", name.start) ??
    (turn.follows(name, "in to on as of")
      ? turn.endingAt("command_verb", name.start - 1)
      : undefined);
  if (!verb || verb.start < turn.body.start) return undefined;
  const isBroken = turn.clause(verb, LONGEST_NAME + 2).end < command.end;
  if (isBroken && verb.value !== "end" && !turn.endsWith(verb, "have assuming")) return undefined;
  return { start: verb.start, end: command.end, value: verb.value, name };
}

export function readCommand(turn: Turn): void {
  if (turn.gave("dispatch")) return;
  for (const command of turn.all("command")) {
    const isInCall = command.start >= turn.call.start && command.end <= turn.call.end;
    const isPassed = turn.startingAt("command_state", command.end)?.value === "pass";
    const act = isInCall && !isPassed ? undefined : actOn(turn, command);
    if (!act) continue;
    const mark = { ...command, start: act.start, end: act.end };
    if (!isStated(turn, mark, "planned", act.value === "end" ? "wanted" : "stated")) continue;
    if (act.value === "end") turn.add("command_terminated", act);
    else if (act.value === "pass") readPassing(turn, act);
    else readTaking(turn, act);
  }
  if (
    !turn.gave("command_established", "command_transferred", "command_passed", "command_terminated")
  )
    readMisheard(turn);
}

function readPassing(turn: Turn, act: Act): void {
  const passedTo = turn.company(turn.after(act, 3));
  if (turn.says("pass passing passed", act)) turn.add("command_passed", act, { passedTo });
  else if (passedTo)
    turn.add("command_transferred", act, { ...commandFields(turn, act.name), unit: passedTo });
}

function readTaking(turn: Turn, act: Act): void {
  const subject = subjectOf(turn, { start: act.start, end: act.start });
  // "This is Command" and "have Command call me" take nothing.
  const needsSubject =
    turn.opensWith(act, "is be") ||
    (turn.opensWith(act, "have had got take") && turn.breaksAt(act.start));
  if (!mayBeCrew(subject) || (needsSubject && subject.who === "unsaid")) return;
  // "We're on the second floor, Command" ends with the name of its receiver.
  if (turn.opensWith(act, "is") && (turn.has("floor", act) || turn.has("side", act))) return;
  const isPassive = turn.startingAt("command", act.start) !== undefined;
  const unit = isPassive ? turn.company(turn.after(act, 2)) : subject.units[0];
  const kind = isTransfer(turn, act, unit?.value) ? "command_transferred" : "command_established";
  turn.add(kind, act, { ...commandFields(turn, act.name), unit });
}

function isTransfer(turn: Turn, act: Act, unit: string | undefined): boolean {
  if (act.value === "take_over") return true;
  const { commander } = turn.context;
  const isFromAnother =
    turn.precedes(act, "from") ||
    (commander !== undefined && commander !== (unit ?? companyOf(turn.speaker ?? commander)));
  if (act.value === "assume") return isFromAnother || !isFirstCommand(turn);
  return isFromAnother && turn.opensWith(act, "take taking");
}

/** With no commander known, "assuming" is a transfer only where doctrine keeps the word for one. */
function isFirstCommand(turn: Turn): boolean {
  if (turn.context.commander !== undefined || turn.gave("transfer_briefing")) return false;
  if (!turn.formalTransfer || turn.gave("bir")) return true;
  return turn.gave("on_scene") && turn.signs.role(turn.speaker ?? "") !== "chief";
}

function commandFields(turn: Turn, name: Range): Fields<"command_established"> {
  const modeInName = turn.first("command_mode", name);
  const words = turn.quote({ start: name.start, end: modeInName?.start ?? name.end });
  const away = turn.gave("on_scene") ? undefined : turn.first("not_arrived");
  return {
    name:
      words &&
      found(
        words,
        words.value
          .toLowerCase()
          .replace(/[^\p{L}\p{N}' -]/gu, "")
          .trim(),
      ),
    mode: modeInName ?? turn.first("command_mode"),
    enRoute: away && found(away, true),
  };
}

function readMisheard(turn: Turn): void {
  const known = turn.first("termination_misheard");
  const likeness = known ? undefined : turn.all("command").find((mark) => isClosedOut(turn, mark));
  if (known && isStated(turn, known, "planned")) turn.add("command_terminated", known);
  else if (likeness) turn.add("command_terminated", likeness, { confidence: UNSURE });
  else if (!known && turn.context.commander === undefined && turn.receiver !== COMMAND)
    readMisheardTaking(turn);
}

/** "Determine command, 311": a likeness of "terminate" or the word "code", then a disposition. */
function isClosedOut(turn: Turn, command: Range): boolean {
  const isLike = (at: number): boolean => soundsLikeTerminate(turn.word(at));
  const isCued =
    isLike(command.start - 1) || isLike(command.end) || turn.word(command.end) === "code";
  if (!isCued || turn.gave("on_scene") || turn.precedes(command, "to from calling")) return false;
  return hasDispositionCode(turn, turn.after(command, 4));
}

/** An incident is closed with its three-digit NFIRS type, however the digits are grouped. */
function hasDispositionCode(turn: Turn, range: Range): boolean {
  let at = range.start;
  while (at < range.end && turn.token(at)?.symbol !== NUMBER) at++;
  if (at === range.end || turn.has("address", range)) return false;
  let digits = "";
  while (digits.length < 3 && turn.token(at)?.symbol === NUMBER) digits += turn.token(at++)?.number;
  // In "Vermont Command, 311 is with you" the number is a call sign.
  return digits.length === 3 && (turn.breaksAt(at) || !turn.wordIn(at, "is to have will on"));
}

/** An arrival that ends "…, Lincoln command" takes command, and recognisers often lose the verb. */
function readMisheardTaking(turn: Turn): void {
  const hasArrived =
    turn.gave("on_scene") || (turn.has("investigating") && turn.speaker !== COMMAND);
  const stray = turn.all("command", turn.body).find((command) => isTakenOnArrival(turn, command));
  const name = stray && { start: commandNameStart(turn, stray.start), end: stray.start };
  const mark =
    stray ?? (hasArrived ? (turn.first("command_misheard") ?? likenessOfCommand(turn)) : undefined);
  if (!mark) return;
  const unit = turn.reports.find(({ kind }) => kind === "on_scene")?.unit;
  if (!turn.gave("on_scene")) turn.add("on_scene", mark, { confidence: UNSURE });
  turn.add("command_established", mark, {
    ...(name && commandFields(turn, name)),
    unit,
    confidence: UNSURE,
  });
}

/** "With Medic 2, 40 Oak, Oak command" has lost its first word, "off". */
function endsClippedArrival(turn: Turn, command: Range): boolean {
  const isLast = turn.breaksAt(command.end) || turn.token(command.end)?.symbol === NUMBER;
  const isNamed = commandNameStart(turn, command.start) < command.start;
  const isAtWork = turn.context.senderInside || turn.has("floor") || turn.has("side");
  const isAtItsStreet = streetsIn(turn, { start: turn.body.start, end: command.start }).some(
    ({ number, name }) =>
      number &&
      turn.tokens.slice(name.end, command.start).some(({ word }) => word === turn.word(name.start)),
  );
  const hasRemnant = isAtItsStreet || turn.has("arrival_remnant", turn.before(command, 8));
  return isLast && isNamed && !isAtWork && hasRemnant;
}

/** "Engine 2 will have Oak Street consent": the verb is there, and the last word starts right. */
function likenessOfCommand(turn: Turn): Range | undefined {
  for (const verb of turn.all("command_verb")) {
    const rest = turn.clause(verb, 4);
    const isLike = /^co[mn]/.test(turn.word(rest.end - 1)) && turn.breaksAt(rest.end);
    if (isLike && turn.opensWith(verb, "will") && !turn.token(rest.end - 1)?.article)
      return { start: verb.start, end: rest.end };
  }
  return undefined;
}

function isTakenOnArrival(turn: Turn, command: Range): boolean {
  const isObject =
    turn.follows(command, "from by per for see tell advise") ||
    turn.follows({ ...command, start: commandNameStart(turn, command.start) }, "from") ||
    turn.says("report reporting going talk", turn.before(command, 2));
  const isCalled =
    turn.precedes(command, "to from calling") ||
    turn.follows(command, "answering") ||
    turn.has("go_ahead", { start: command.end, end: command.end + 1 }) ||
    turn.startingAt("cue", command.end)?.value === "asked";
  // "Oak Street Command, we're investigating" is a command that was taken earlier.
  const isWithArrival =
    turn.gave("on_scene") ||
    (turn.speaker !== COMMAND &&
      (turn.has("investigating", { start: command.start - 12, end: command.end + 1 }) ||
        endsClippedArrival(turn, command)));
  return isWithArrival && !isObject && !isCalled && moodOf(turn, command) === "stated";
}

/** The crews' places, tasks and counts, recited between the old commander and the new. */
export function readBriefing(turn: Turn): void {
  if (!isHandover(turn)) return;
  const speaker = companyOf(turn.speaker ?? "");
  const units = turn.units(turn.body).filter(({ value }) => turn.byCommand || value !== speaker);
  const mark = turn.first("recital") ?? units[0];
  const crews = { start: units[0]?.start ?? turn.body.start, end: turn.end };
  const places =
    turn.has("floor") ||
    turn.has("room") ||
    turn.has("inside") ||
    (units.length > 0 && turn.has("side", crews));
  const tasks = turn.has("task") || turn.has("actions");
  const counts = (headCount(turn) ?? bareCount(turn)) !== undefined && !turn.has("not_arrived");
  if (mark && (places || counts || (tasks && units.length > 0))) {
    turn.add("transfer_briefing", mark, { units: unitList(units), places, tasks, counts });
  }
}

function isHandover(turn: Turn): boolean {
  const { speaker, receiver } = turn;
  if (speaker === undefined || turn.byDispatch || turn.bySupervisor || turn.has("mayday"))
    return false;
  if (turn.byCommand) {
    const isToChief = receiver !== undefined && turn.signs.role(receiver) === "chief";
    // "You have Truck 1 on the first floor" tells; "you have the first floor" assigns.
    const tells = turn.units(turn.body).some((unit) => turn.says("have", turn.before(unit, 2)));
    return isToChief && (tells || (!turn.has("ordering") && !turn.says("you")));
  }
  const isToCommand =
    receiver === COMMAND || (receiver !== undefined && receiver === turn.context.commander);
  if (turn.signs.role(speaker) !== "chief") return isToCommand && turn.has("recital");
  const isRelieving = turn.context.commander !== undefined && turn.has("command", turn.body);
  return (
    isToCommand ||
    isRelieving ||
    (turn.has("recital") && turn.receiver !== ECC && turn.has("floor"))
  );
}
