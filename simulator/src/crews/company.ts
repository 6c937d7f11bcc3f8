import {
  COMMAND,
  ECC,
  type Report,
  type Side,
  type Task,
  type UnitRole,
  type UnitStatus,
} from "@fireground/model";
import { type Process, type Script, sleep, until } from "../core/stage.ts";
import type { Transmission } from "../happenings.ts";
import type { Scene } from "../incidents/scene.ts";
import { factOf } from "../speech/message.ts";
import { answer } from "./answers.ts";
import type { Seat } from "./seat.ts";
import { type Manner, type Said, Talker } from "./talker.ts";

/** What one crew missed on the radio, it learns face to face after this long. */
const WORD_OF_MOUTH_MS = 60_000;
/** With Main this busy, a unit leaves its response to the MDT. */
const RESPONSE_WAIT_MS = 60_000;

export interface FloorAndSide {
  floor: number;
  side: Side;
}

/** One unit and its crew. The officer carries portable A; a chief or medic has just one radio. */
export class Company {
  readonly scene: Scene;
  readonly unit: string;
  readonly role: UnitRole;
  readonly officer: Talker;
  staffing: number;
  status: UnitStatus = "dispatched";
  task: Task | undefined;
  /** Where the crew is inside the building; undefined while it is outside. */
  place: FloorAndSide | undefined;
  /** How many went in the last time, and how often the crew has been in. */
  entered = 0;
  entries = 0;
  /** It has heard an evacuation order, and no all-clear since. */
  keptOut = false;
  /** It has heard the general call for a PAR, and not yet answered. */
  owesPar = false;
  isRic = false;
  #enteredAtMs = 0;
  #job: Process | undefined;
  readonly #airPsiPerMinute: number;
  readonly #heard = new Set<string>();

  constructor(scene: Scene, unit: string, staffing: number, seat?: Seat) {
    const { signs, talkgroups, settings } = scene.world;
    this.scene = scene;
    this.unit = unit;
    this.role = signs.role(unit);
    this.staffing = staffing;
    this.#airPsiPerMinute = scene.random.within(settings.airPsiPerMinute);
    this.officer = new Talker(
      scene,
      this.isSuppression ? `${unit}-A` : unit,
      talkgroups.main,
      seat,
    );
    this.officer.onHeard((heard) => this.#hear(heard));
    seat?.take(scene, this.officer);
  }

  get isSuppression(): boolean {
    return ["engine", "truck", "squad"].includes(this.role);
  }

  get hasCommand(): boolean {
    return this.scene.commander === this;
  }

  get cleared(): boolean {
    return this.status === "available";
  }

  /** On the scene with nothing to do. */
  get isFree(): boolean {
    const idle = !this.#job?.running && !this.place && !this.task;
    return this.isSuppression && this.status === "on_scene" && idle && this.present >= 2;
  }

  /** Those who go in: the driver stays with the apparatus, except on the RIC. */
  get crewSize(): number {
    return Math.max(2, this.staffing - (this.isRic ? 0 : 1));
  }

  /** The true count: those who went in, less any who are down. */
  get present(): number {
    const down = this.scene.membersDown.filter(({ company }) => company === this);
    const parted = down.filter(({ member }) => member !== this.officer);
    return Math.max(1, (this.entered || this.crewSize) - parted.length);
  }

  /** What is left in a cylinder that has been breathed since this crew last went in. */
  get airPsi(): number {
    const usedPsi = ((this.scene.nowMs - this.#enteredAtMs) / 60_000) * this.#airPsiPerMinute;
    return Math.max(0, Math.round(this.scene.world.settings.fullAirPsi - usedPsi));
  }

  get msUntilLowAir(): number {
    const sparePsi = this.airPsi - this.scene.world.settings.lowAirPsi;
    return (sparePsi / this.#airPsiPerMinute) * 60_000;
  }

  knows(fact: string): boolean {
    const saidAtMs = this.scene.saidAtMs(fact) ?? Number.POSITIVE_INFINITY;
    return this.#heard.has(fact) || saidAtMs + WORD_OF_MOUTH_MS <= this.scene.nowMs;
  }

  /** Drops whatever the crew was doing, and starts on `script` if there is one. */
  work(script?: Script<unknown>): void {
    this.#job?.stop();
    this.#job = script && this.scene.stage.run(script);
  }

  goInside(place: FloorAndSide, personnel: number): void {
    if (!this.place) {
      this.#enteredAtMs = this.scene.nowMs;
      this.entries++;
    }
    this.place = place;
    this.entered = personnel;
  }

  /** Reports to Command, or to the dispatcher while this company is Command itself. */
  *report(reports: Report[], manner: Manner & { remark?: string } = {}): Said {
    const { callOrder } = this.scene.world.profile.conventions;
    const reversed =
      callOrder !== "either" && !manner.mistake && this.officer.slips("phrase.order");
    const to = this.hasCommand ? ECC : COMMAND;
    const message = { to, reports, remark: manner.remark, reversed: reversed !== false };
    return yield* this.officer.say(message, { ...manner, mistake: manner.mistake || reversed });
  }

  /** Sends a status by MDT, if the profile has a code for it. */
  setStatus(status: UnitStatus, staffing?: number): void {
    const { profile, recorder } = this.scene.world;
    const code = Object.keys(profile.mdtCodes).find((key) => profile.mdtCodes[key] === status);
    this.status = status;
    if (code)
      recorder.event(this.scene.nowMs, { type: "mdt", from: this.unit, status: code, staffing });
  }

  /** Turns out, calls responding on Main, changes talkgroup and drives until `arrivalMs`. */
  *respond(arrivalMs: number, talkgroup = this.scene.talkgroup): Script {
    const { scene, officer } = this;
    yield* scene.pause(scene.world.settings.turnoutSeconds);
    const counted = this.isSuppression || this.role === "tanker";
    const mistake = this.isSuppression && officer.slips("phrase.no-staffing");
    const personnel = counted && !mistake ? this.staffing : undefined;
    const responding = { reports: [{ kind: "responding" as const, personnel }] };
    const lateAtMs = scene.nowMs + RESPONSE_WAIT_MS;
    this.setStatus("responding", personnel);
    yield* officer.say(responding, { mistake, unless: () => scene.nowMs > lateAtMs });
    yield* sleep(3000);
    yield* officer.select(talkgroup);
    const onFireground = scene.world.talkgroups.use(talkgroup) === "fireground";
    const onTac = onFireground && officer.slips("phrase.responding-on-tac");
    if (onTac) yield* officer.say(responding, { mistake: onTac });
    yield* sleep(arrivalMs - scene.nowMs);
  }

  /** In heavy traffic the MDT is enough, so the spoken report is not worth a long wait. */
  *arrive(): Script {
    const lateAtMs = this.scene.nowMs + 20_000;
    const unless = (): boolean => !this.officer.seat && this.scene.nowMs > lateAtMs;
    this.setStatus("on_scene");
    yield* this.officer.say({ reports: [{ kind: "on_scene" }] }, { unless });
  }

  /** Goes back in service. The incident closes with its last unit. */
  *clear(): Script {
    const { scene } = this;
    yield* until(() => !this.officer.radio.keyed);
    this.setStatus("available");
    scene.world.fleet.release(this.unit);
    if (scene.companies.every((company) => company.cleared)) scene.close();
  }

  #hear(heard: Transmission): void {
    for (const report of heard.reports) this.#heard.add(factOf(report));
    if (heard.radio === this.officer.radio.name) this.#keepWord(heard);
    else if (!this.cleared) answer(this, heard);
    if (this.hasCommand) this.scene.command.hear(heard);
  }

  /** A person's crew does what the person says it is doing. */
  #keepWord({ reports }: Transmission): void {
    if (this.status !== "on_scene") return;
    const isDown = this.scene.membersDown.some(({ member }) => member === this.officer);
    for (const report of this.officer.seat && !isDown ? reports : []) {
      if (report.kind === "command_established" || report.kind === "command_transferred") {
        this.scene.commander = this;
      } else if (report.kind === "entry" && this.isSuppression) {
        this.goInside({ floor: report.floor ?? 1, side: report.side ?? "A" }, this.crewSize);
      } else if (report.kind === "exit" && this.place) {
        this.place = undefined;
        this.task = undefined;
        this.work();
      }
    }
  }
}
