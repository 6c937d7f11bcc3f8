import { ALL_UNITS, ECC } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import type { Command } from "./command.ts";
import { parOf } from "./interior.ts";

/** Time for officers to count their crews before the first is called. */
const COUNTING_MS = 6000;
const SECOND_ROUND_PAUSE_MS = 15_000;

/** `unasked`: a person in command never called the crew. */
type Answer = "whole" | "short" | "silent" | "unasked";

/**
 * Calls the roll of every crew that has been inside, and declares a MAYDAY for any that is short
 * or twice silent. True when none is. A MAYDAY in progress breaks the roll off.
 */
export function* callRoll(command: Command): Script<boolean> {
  const { scene } = command;
  const interrupted = (): boolean => [...command.maydays.values()].some((each) => !each.extricated);
  yield* until(() => !command.rolling);
  if (interrupted() || command.board.size === 0) return !interrupted();
  const manner = { urgency: "urgent", unless: interrupted } as const;
  command.rolling = true;
  scene.hush("par", true);
  for (const crew of command.board.values()) crew.par = undefined;
  yield* command.say({ to: ALL_UNITS, reports: [{ kind: "par_request" }] }, manner);
  yield* sleep(COUNTING_MS);
  const answers = new Map<string, Answer>();
  const those = (...kinds: Answer[]): string[] =>
    [...answers].filter(([, answer]) => kinds.includes(answer)).map(([unit]) => unit);
  for (const unit of command.board.keys())
    answers.set(unit, yield* callCrew(command, unit, interrupted));
  if (those("silent").length > 0) yield* sleep(SECOND_ROUND_PAUSE_MS);
  for (const unit of those("silent"))
    answers.set(unit, yield* callCrew(command, unit, interrupted));
  const unaccounted = those("short", "silent");
  const complete = !interrupted() && unaccounted.length === 0;
  if (complete && those("unasked").length === 0) {
    yield* command.say({ to: ECC, reports: [{ kind: "par_complete" }] }, manner);
  }
  for (const unit of interrupted() ? [] : unaccounted) yield* command.declareMissing(unit);
  command.lastParMs = scene.nowMs;
  command.rolling = false;
  scene.hush("par", false);
  return complete;
}

/** An answer counts whenever in the roll it came, since a person may call in any order. */
function* callCrew(command: Command, unit: string, interrupted: () => boolean): Script<Answer> {
  const { scene, board } = command;
  const manner = {
    urgency: "urgent",
    unless: () => interrupted() || board.get(unit)?.par !== undefined,
  } as const;
  const company = scene.company(unit);
  if (company?.hasCommand) {
    const own = parOf(company);
    yield* company.report([own], manner);
    return own.missing ? "short" : "whole";
  }
  const asked = yield* command.say(
    { to: unit, reports: [{ kind: "par_request", units: [unit] }] },
    manner,
  );
  if (asked) yield* until(manner.unless, command.patienceMs(unit));
  const isShort = scene.membersDown.some((distress) => distress.company === company);
  return board.get(unit)?.par ?? (asked ? "silent" : isShort ? "short" : "unasked");
}
