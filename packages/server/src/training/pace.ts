// How a drill's clock follows the wall clock.
import type { DrillRun, Plan } from "@fireground/simulator/training";
import type { Member } from "./member.ts";

/** Time to read what has just fallen due, after a jump. */
const READING_MS = 3_000;
/** A server that stalls does not make up the time, which would be taken from the trainee. */
const LONGEST_TICK_MS = 500;
/** One skip goes no further than this, so that it never holds the server for long. */
const LONGEST_SKIP_MS = 600_000;

export class Pace {
  speed: number;
  readonly unhurried: boolean;
  private owedMs = 0;
  private lastMs = Date.now();
  private restUntilMs = 0;

  constructor({ speed, unhurried }: Plan) {
    this.speed = speed;
    this.unhurried = unhurried;
  }

  /** Why the clock stands. Typing and transcription are slower than speech, and cost no time. */
  waitingFor(run: DrillRun, members: Member[]): string | undefined {
    const nowMs = Date.now();
    if (members.some((member) => nowMs < member.transcribingUntilMs))
      return "Waiting for the transcriber";
    if (members.some(({ role }) => role && run.isKeyed(role))) return undefined;
    for (const { role, name, isPresent, isTyping } of members) {
      if (!role || !isPresent || !(isTyping || (this.unhurried && run.isDue(role)))) continue;
      if (run.isClear(role)) return isTyping ? `${name} is typing` : `Waiting for ${name}`;
    }
    return nowMs < this.restUntilMs ? "Time to read" : undefined;
  }

  /** A second press of Skip, meant for the wait, must not pass over what the first one found. */
  skip(run: DrillRun): void {
    if (Date.now() < this.restUntilMs) return;
    run.advance(LONGEST_SKIP_MS, run.somethingNew());
    this.restUntilMs = Date.now() + READING_MS / this.speed;
  }

  afterAction(): void {
    this.restUntilMs = 0;
  }

  advance(run: DrillRun, members: Member[]): void {
    const [fromMs, nowMs] = [run.nowMs, Date.now()];
    const isWaiting = (): boolean => this.waitingFor(run, members) !== undefined;
    this.owedMs += Math.min(LONGEST_TICK_MS, Math.max(0, nowMs - this.lastMs)) * this.speed;
    this.lastMs = nowMs;
    run.advance(this.owedMs, isWaiting);
    this.owedMs = isWaiting() || run.ending ? 0 : this.owedMs - (run.nowMs - fromMs);
  }
}
