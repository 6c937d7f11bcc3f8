// A drill with people in it. It can go back, because its actions replay to the same run.
import { type CallSigns, callSigns, type FiregroundEvent, type Profile } from "@fireground/model";
import { createParser, type Parser } from "@fireground/phrases";
import type { SeatRole } from "../happenings.ts";
import { Talkgroups } from "../radio/talkgroup-plan.ts";
import { openDuties, type SeatHistory, type Sent } from "./history.ts";
import { Playing, type RunOptions, STEP_MS, type Step } from "./playing.ts";
import { type SeatAction, TRAINING_LIMITS, type Trouble } from "./protocol/index.ts";

const [MOST_COLLISIONS, LONGEST_GAP_WAIT_MS] = [5, 45_000];

/** Building a parser takes longer than playing a drill. */
const parsers = new WeakMap<Profile, Parser>();

export class DrillRun {
  readonly options: RunOptions;
  readonly signs: CallSigns;
  readonly talkgroups: Talkgroups;
  readonly parser: Parser;
  playing: Playing;
  retries = 0;

  /** Throws if the drill lacks one of the seats. */
  constructor(options: RunOptions) {
    const { profile } = options;
    this.options = options;
    this.signs = callSigns(profile);
    this.talkgroups = new Talkgroups(profile);
    this.parser = parsers.get(profile) ?? createParser(profile);
    parsers.set(profile, this.parser);
    this.playing = new Playing(options, this.parser);
  }

  get nowMs(): number {
    return this.playing.nowMs;
  }

  get ending(): string | undefined {
    return this.playing.ending;
  }

  seat(role: SeatRole): SeatHistory {
    return this.playing.history.seat(role);
  }

  /** Stops early at the drill's end, or as soon as `stop` holds. */
  advance(durationMs: number, stop?: () => boolean): void {
    const untilMs = this.nowMs + durationMs;
    while (this.nowMs + STEP_MS <= untilMs && !this.ending && !stop?.()) this.playing.tick();
  }

  /** A test for `advance`: something new is due from a trainee, or an emergency has begun. */
  somethingNew(): () => boolean {
    const { history } = this.playing;
    const due = (): number[] =>
      [...history.seats.values()].map((seat) => openDuties(seat).at(-1)?.cue.id ?? 0);
    const [dueBefore, alarms] = [due(), new Set(history.alarms)];
    return () =>
      due().some((id, index) => id > (dueBefore[index] ?? 0)) ||
      [...history.alarms].some((radio) => !alarms.has(radio));
  }

  isKeyed(role: SeatRole): boolean {
    return this.playing.simulation.seat(role).radio().ptt !== "idle";
  }

  /** The seat could talk now: it is in range, and nobody has its talkgroup. */
  isClear(role: SeatRole): boolean {
    const { ptt, inCoverage } = this.playing.simulation.seat(role).radio();
    const onAir = [...this.playing.history.onAir.values()];
    // A console's tone would cut an emergency off from another talkgroup too.
    if (role === "dispatcher" && onAir.some(({ emergency }) => emergency)) return false;
    return ptt === "idle" && inCoverage && !this.playing.talkingTo(this.seat(role));
  }

  isDue(role: SeatRole): boolean {
    return openDuties(this.seat(role)).length > 0;
  }

  /** False if it did nothing because the radio is keyed. Throws what a trainee should be told. */
  act(role: SeatRole, action: SeatAction): boolean {
    return this.#take({ atMs: this.nowMs, role, action });
  }

  /**
   * Acts at the next gap in the traffic, again if somebody else keys in the same instant, and runs
   * on until the radio is free. A radio in emergency waits for nobody.
   */
  actInGap(role: SeatRole, action: SeatAction): void {
    const takesAir = action.type === "transmit" || action.type === "tone";
    const waits = takesAir && this.playing.simulation.seat(role).radio().button === "normal";
    for (let tries = 0; tries < MOST_COLLISIONS; tries++) {
      if (waits) this.advance(LONGEST_GAP_WAIT_MS, () => this.isClear(role));
      if (this.ending) return;
      this.act(role, action);
      this.advance(Number.POSITIVE_INFINITY, () => !this.isKeyed(role));
      const signal = this.seat(role).signals.at(-1)?.indication;
      if (!waits || signal?.tone !== "deny" || signal.reason !== "talkgroup_busy") return;
    }
  }

  inject(trouble: Trouble): void {
    this.#take({ atMs: this.nowMs, trouble });
  }

  /** Lets go of a held switch with nothing said. Typed words go on to their end. */
  letGo(role: SeatRole): void {
    const action = { type: "unkey", text: "" } as const;
    if (this.isKeyed(role)) this.playing.take({ atMs: this.nowMs, role, action });
  }

  /** The seat's last words, while they can still be corrected. */
  correctable(role: SeatRole): Sent | undefined {
    const last = this.seat(role).sent.findLast(({ transmission }) => !transmission.tone);
    const ageMs = this.nowMs - (last?.transmission.endMs ?? 0);
    return last?.attempt && ageMs <= TRAINING_LIMITS.correctionMs ? last : undefined;
  }

  /** Goes back to that transmission and sends the right words, so the wrong ones never happened. */
  correct(role: SeatRole, id: string, text: string): void {
    const { transmission, attempt } = this.correctable(role) ?? {};
    const step = attempt && this.playing.steps[attempt.step];
    if (transmission?.id !== id || !step || !("action" in step) || !("text" in step.action)) {
      throw new Error("Only your last transmission can be corrected, within two minutes.");
    }
    const misheardAs = step.misheardAs ?? step.action.text;
    const corrected = { ...step, action: { ...step.action, text }, misheardAs };
    this.#replay([...this.playing.steps.slice(0, attempt.step), corrected], step.atMs);
  }

  /** Goes back to a moment, and forgets what was done from then on. */
  retry(atMs: number): void {
    const toMs = Math.min(atMs, this.nowMs);
    this.#replay(
      this.playing.steps.filter((step) => step.atMs < toMs),
      toMs,
    );
    this.retries++;
  }

  /** What the ECC recorded, in order. */
  events(): FiregroundEvent[] {
    const events = this.playing.history.events.toSorted((a, b) => a.atMs - b.atMs);
    return events.map(({ event }) => event);
  }

  #take(step: Step): boolean {
    if (this.ending) throw new Error("The drill is over.");
    const actor = (each: Step): string => ("role" in each ? each.role : "instructor");
    const taken = this.playing.steps.filter((each) => actor(each) === actor(step)).length;
    if (taken >= TRAINING_LIMITS.actionsPerSeat) {
      throw new Error(`A seat may act ${TRAINING_LIMITS.actionsPerSeat} times in one drill.`);
    }
    return this.playing.take(step);
  }

  #replay(steps: Step[], toMs: number): void {
    this.playing = new Playing(this.options, this.parser);
    for (const step of steps) {
      this.advance(step.atMs - this.nowMs);
      this.playing.take(step);
    }
    this.advance(toMs - this.nowMs);
    // Nobody's thumb is still on a switch that was held at that moment.
    for (const role of this.options.roles) this.letGo(role);
  }
}
