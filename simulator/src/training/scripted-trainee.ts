// A trainee who does whatever is due, in words of the caller's choosing.
import type { Cue, SeatRole } from "../happenings.ts";
import { agendaOf, type Duty, type SayCue } from "./history.ts";
import type { SeatAction } from "./protocol/index.ts";
import type { DrillRun } from "./run.ts";
import { unsaidOn } from "./view/coach.ts";

const THINKING_MS = 500;
/** Words that have gone out whole this often and not met their duty never will. */
const MOST_TRIES = 2;

function actionFor(run: DrillRun, cue: Cue, wordsFor: (cue: SayCue) => string): SeatAction {
  if (cue.action === "select") return { type: "select", talkgroup: cue.talkgroup };
  if (cue.action === "button") return { type: "button" };
  if (cue.action === "alarm") return { type: "alarm", alarm: cue.alarm };
  if (cue.action === "tone")
    return { type: "tone", tone: cue.tone, talkgroups: [...cue.talkgroups] };
  const talkgroups = unsaidOn(run.seat(cue.seat), cue);
  const { talkgroup } = run.playing.simulation.seat(cue.seat).radio();
  if (talkgroups.includes(talkgroup)) return { type: "transmit", text: wordsFor(cue) };
  return { type: "select", talkgroup: talkgroups[0] ?? talkgroup };
}

export interface Script {
  /** By default the model words. */
  wordsFor?(cue: SayCue): string;
  /** Duties to leave undone. */
  ignores?(cue: Cue): boolean;
  /** The first open duty for which this holds ends the playing, and is returned. */
  stopsAt?(cue: Cue): boolean;
}

export function playSeat(run: DrillRun, role: SeatRole, script: Script = {}): Duty | undefined {
  const { wordsFor = (cue) => cue.text, ignores, stopsAt } = script;
  const tries = new Map<number, number>();
  while (!run.ending) {
    const open = agendaOf(run.seat(role));
    const wanted = open.find(({ cue }) => stopsAt?.(cue));
    if (wanted) return wanted;
    const left = open.filter(
      ({ cue }) =>
        !ignores?.(cue) &&
        (tries.get(cue.id) ?? 0) < MOST_TRIES * ("talkgroups" in cue ? cue.talkgroups.length : 1),
    );
    const { cue } = left[0] ?? {};
    const action = cue && actionFor(run, cue, wordsFor);
    const takesAir = action?.type === "transmit" || action?.type === "tone";
    const bumps = run.playing.simulation.seat(role).radio().button !== "normal";
    if (cue && action && (!takesAir || bumps || run.isClear(role))) {
      const before = run.seat(role).sent.length;
      run.act(role, action);
      run.advance(Number.POSITIVE_INFINITY, () => !run.isKeyed(role));
      const sent = run.seat(role).sent[before]?.transmission;
      if (sent?.whole) tries.set(cue.id, (tries.get(cue.id) ?? 0) + 1);
    }
    run.advance(THINKING_MS);
  }
  return undefined;
}
