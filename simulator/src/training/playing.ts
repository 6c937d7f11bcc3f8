// One playing of a drill, forwards only.
import { ECC, type Profile } from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import type { Utterance } from "../crews/seat.ts";
import type { Drill, InjectionInput } from "../drills/schema.ts";
import type { OnAir, SeatRole } from "../happenings.ts";
import type { IncidentTruth } from "../incidents/truth.ts";
import { Talkgroups } from "../radio/talkgroup-plan.ts";
import { Simulation } from "../simulation.ts";
import { hear, utteranceOf } from "./hearing.ts";
import { History, type SeatHistory } from "./history.ts";
import { type SeatAction, TRAINING_LIMITS, type Trouble } from "./protocol/index.ts";

/** Time moves in whole steps, so that a replay sees what the first playing saw. */
export const STEP_MS = 100;
/** How long the others wait for a trainee. */
export const PATIENCE_MS = 60_000;

/** The drive teaches nothing, so it is short. */
const SETTINGS = { personPatienceMs: PATIENCE_MS, travelSeconds: [40, 60] as [number, number] };

const TROUBLES: Record<Trouble, InjectionInput> = {
  mayday: { type: "mayday" },
  collapse: { type: "collapse" },
  dead_spot: { type: "dead_spot", forSeconds: 45 },
  full_system: { type: "full_system", forSeconds: 120 },
};

export interface RunOptions {
  profile: Profile;
  drill: Drill;
  roles: readonly SeatRole[];
  seed: number;
  start?: Date;
}

export type Step = { atMs: number } & (
  | { role: SeatRole; action: SeatAction; misheardAs?: string }
  | { trouble: Trouble }
);

export class Playing {
  readonly simulation: Simulation;
  readonly history: History;
  readonly steps: Step[] = [];
  readonly #parser: Parser;
  #ending: string | undefined;

  constructor({ profile, drill, roles, seed, start }: RunOptions, parser: Parser) {
    this.#parser = parser;
    this.simulation = new Simulation({
      profile,
      drill,
      seed,
      start,
      seats: roles,
      settings: SETTINGS,
    });
    this.history = new History(
      roles.map((role) => [role, this.simulation.seat(role).radio().name]),
      () => this.truth(),
    );
    // The first thing due from a dispatcher is due on Main.
    if (roles.includes("dispatcher")) {
      this.simulation.seat("dispatcher").select(new Talkgroups(profile).main);
    }
    this.#advanceTo(0);
  }

  get nowMs(): number {
    return this.simulation.nowMs;
  }

  /** Why the drill is over, once it is. */
  get ending(): string | undefined {
    return this.#ending;
  }

  truth(): IncidentTruth {
    const [first] = this.simulation.truth();
    if (!first) throw new Error("the drill has no unit to send");
    return first;
  }

  /** Somebody else who is talking on the seat's selected talkgroup. */
  talkingTo(seat: SeatHistory): OnAir | undefined {
    const { talkgroup, inCoverage } = this.simulation.seat(seat.role).radio();
    return [...this.history.onAir.values()].findLast(
      (onAir) => inCoverage && onAir.reach.includes(talkgroup) && !this.history.isOwn(seat, onAir),
    );
  }

  tick(): void {
    this.#advanceTo(this.nowMs + STEP_MS);
    if (this.nowMs % 5000 === 0) this.#ending ??= this.#endingNow();
  }

  /** Throws if the step is not possible. False if a keyed radio made it do nothing. */
  take(step: Step): boolean {
    if ("trouble" in step) this.simulation.inject(TROUBLES[step.trouble]);
    else if (!this.#act(this.history.seat(step.role), step.action, step.misheardAs)) return false;
    this.steps.push(step);
    this.#advanceTo(this.nowMs);
    return true;
  }

  #act(seat: SeatHistory, action: SeatAction, misheardAs: string | undefined): boolean {
    const controls = this.simulation.seat(seat.role);
    const { ptt, talkgroup } = controls.radio();
    const speak = (text: string): Utterance => {
      const truth = this.truth();
      const heard = hear(this.#parser, seat, truth, text);
      seat.attempt = { step: this.steps.length, text, misheardAs, truth, ...heard };
      return utteranceOf(seat, seat.attempt, talkgroup);
    };
    if (ptt !== "idle" && ["key", "transmit", "tone", "select"].includes(action.type)) return false;
    switch (action.type) {
      case "transmit":
        return controls.transmit(speak(action.text));
      case "tone":
        return controls.sound(action.tone, action.talkgroups);
      case "key":
        seat.attempt = undefined;
        controls.key();
        return true;
      case "unkey":
        // Typed words that are still going out have an attempt, and end by themselves.
        if (seat.attempt) return false;
        controls.unkey(action.text ? speak(action.text) : undefined);
        return true;
      case "select":
        controls.select(action.talkgroup);
        return true;
      case "alarm":
        controls.sendAlarm(action.alarm);
        return true;
      default:
        if (action.type === "button") controls.pressButton();
        else if (seat.radio !== ECC) controls.resetButton();
        return true;
    }
  }

  #advanceTo(untilMs: number): void {
    for (const happening of this.simulation.advanceTo(untilMs)) {
      this.history.add(happening, untilMs);
    }
  }

  #endingNow(): string | undefined {
    const { closed, distress } = this.truth();
    if (closed) return "The incident is closed.";
    if (distress.some(({ stage, airPsi }) => stage === "down" && airPsi === 0)) {
      return "A member ran out of air before being found.";
    }
    return this.nowMs >= TRAINING_LIMITS.drillMs ? "The drill's hour is up." : undefined;
  }
}
