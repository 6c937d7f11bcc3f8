import type { Alarm, RuleId, Side } from "@fireground/model";
import type { Random, Range } from "../core/random.ts";
import { type Script, Stage, sleep } from "../core/stage.ts";
import { Command } from "../crews/command.ts";
import type { Company } from "../crews/company.ts";
import { Dispatcher } from "../crews/dispatcher.ts";
import type { Mistake } from "../crews/mistakes.ts";
import type { Seat } from "../crews/seat.ts";
import type { Talker } from "../crews/talker.ts";
import type { IncidentPlan } from "../drills/schema.ts";
import type { SeatRole, Transmission } from "../happenings.ts";
import { factOf } from "../speech/message.ts";
import type { World } from "../world.ts";
import type { DispatchedCall } from "./call-types.ts";
import { rollStructure, type Structure } from "./structure.ts";

/** A member who needs to be rescued. */
export interface Distress {
  company: Company;
  member: Talker;
  what: string;
  floor: number;
  side: Side;
  sinceMs: number;
  stage: "down" | "located" | "rescued";
  rescuer?: Company;
}

export interface SceneParts {
  world: World;
  id: string;
  plan: IncidentPlan;
  call: DispatchedCall;
  talkgroup: string;
  random: Random;
  seats: ReadonlyMap<SeatRole, Seat>;
}

/** One incident: its ground truth, and the people at work on it. */
export class Scene {
  readonly world: World;
  readonly id: string;
  readonly plan: IncidentPlan;
  readonly call: DispatchedCall;
  readonly random: Random;
  readonly seats: ReadonlyMap<SeatRole, Seat>;
  readonly stage: Stage;
  readonly dispatchedAtMs: number;
  readonly structure: Structure;
  readonly dispatcher: Dispatcher;
  readonly command: Command;
  /** In order of arrival within each alarm. */
  readonly companies: Company[] = [];
  readonly talkers: Talker[] = [];
  readonly distress: Distress[] = [];
  readonly alarms = new Set<Alarm>();
  talkgroup: string;
  /** Scripted events still to come. The fire is not brought under control before they have. */
  pendingEvents = 0;
  /** Since when routine traffic has had to wait. */
  hushedSinceMs: number | undefined;
  #commander: Company | undefined;
  readonly #hushes = new Set<string>();
  readonly #saidAtMs = new Map<string, number>();
  readonly #owedMistakes: Set<Mistake>;

  constructor(parts: SceneParts) {
    this.world = parts.world;
    this.id = parts.id;
    this.plan = parts.plan;
    this.call = parts.call;
    this.talkgroup = parts.talkgroup;
    this.random = parts.random;
    this.seats = parts.seats;
    this.stage = new Stage(parts.world.scheduler);
    this.dispatchedAtMs = this.nowMs;
    this.structure = rollStructure(parts.plan, parts.random);
    this.#owedMistakes = new Set(parts.plan.mistakes);
    this.command = new Command(this);
    this.dispatcher = new Dispatcher(this);
  }

  get nowMs(): number {
    return this.world.scheduler.nowMs;
  }

  /** The first company, until another takes command. */
  get commander(): Company {
    const commander = this.#commander ?? this.companies[0];
    if (!commander) throw new Error(`incident ${this.id} has no units`);
    return commander;
  }

  set commander(company: Company) {
    this.#commander = company;
  }

  get membersDown(): Distress[] {
    return this.distress.filter(({ stage }) => stage !== "rescued");
  }

  company(unit: string | undefined): Company | undefined {
    return this.companies.find((company) => company.unit === unit);
  }

  pause([least, most]: Range): Script {
    return sleep(this.random.within([least * 1000, most * 1000]));
  }

  /** Whether to make a mistake at this chance. One that the plan lists is made at its first. */
  slips(mistake: Mistake): boolean {
    const { clean, profile, settings } = this.world;
    if (clean || !profile.rules[mistake]?.enabled) return false;
    return this.#owedMistakes.delete(mistake) || this.random.chance(settings.mistakeRate);
  }

  /** Records what the engine ought to find. `evidence` is the transmission, or was it audible. */
  plant(
    rule: RuleId,
    unit: string | undefined,
    evidence: Transmission | boolean | undefined,
    sinceMs = this.nowMs,
  ): void {
    const spoken = typeof evidence === "object" ? evidence : undefined;
    const audible = spoken ? spoken.whole && this.eccHeard(spoken) : evidence === true;
    const atMs = spoken?.startMs ?? sinceMs;
    const words = spoken && { ids: [...spoken.repeats, spoken.id], text: spoken.text };
    const planted = { rule, incident: this.id, unit, atMs, audible, evidence: words };
    this.world.recorder.add({ type: "planted", planted });
  }

  eccHeard({ reach }: Transmission): boolean {
    return reach.some((talkgroup) => this.world.talkgroups.isMonitored(talkgroup));
  }

  /** When a fact was first on the air, whoever heard it. */
  saidAtMs(fact: string): number | undefined {
    return this.#saidAtMs.get(fact);
  }

  said(fact: string): boolean {
    return this.#saidAtMs.has(fact);
  }

  noteSaid({ reports }: Transmission): void {
    for (const fact of reports.map(factOf))
      if (!this.said(fact)) this.#saidAtMs.set(fact, this.nowMs);
  }

  /** Starts or ends one of the reasons for routine traffic to wait. */
  hush(reason: "mayday" | "evacuation" | "par" | "restriction", applies: boolean): void {
    if (applies) this.#hushes.add(reason);
    else this.#hushes.delete(reason);
    this.hushedSinceMs = this.#hushes.size > 0 ? (this.hushedSinceMs ?? this.nowMs) : undefined;
  }

  close(): void {
    this.stage.close();
    for (const talker of this.talkers) talker.radio.switchOff();
    for (const company of this.companies)
      if (!company.cleared) this.world.fleet.release(company.unit);
    this.world.scenes.delete(this);
  }
}
