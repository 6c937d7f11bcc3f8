import { callSigns, companyOf, type Profile } from "@fireground/model";
import { digest, Random } from "./core/random.ts";
import { Scheduler } from "./core/scheduler.ts";
import { Seat, type SeatControls } from "./crews/seat.ts";
import { checkPlans, faultInEvent } from "./drills/check-drill.ts";
import { type Drill, type InjectionInput, injectionSchema } from "./drills/schema.ts";
import type { Happening, SeatRole } from "./happenings.ts";
import { runCounty } from "./incidents/county.ts";
import { Fleet } from "./incidents/fleet.ts";
import { inject } from "./incidents/injections.ts";
import { openIncident } from "./incidents/open-incident.ts";
import type { Scene } from "./incidents/scene.ts";
import { type IncidentTruth, truthOf } from "./incidents/truth.ts";
import { OtherUsers } from "./radio/other-users.ts";
import type { ControlMessage } from "./radio/signals.ts";
import { Site, type SiteView } from "./radio/site.ts";
import { Talkgroups } from "./radio/talkgroup-plan.ts";
import { Recorder } from "./recorder.ts";
import { resolveSettings, type Settings, type SettingsInput } from "./settings.ts";
import { Air } from "./speech/air.ts";
import { Wording } from "./speech/wording.ts";
import type { World } from "./world.ts";

/** Fixed, so that a seed alone reproduces a run. */
const DEFAULT_START = new Date("2025-10-04T14:00:00Z");

export interface SimulationOptions {
  profile: Profile;
  /** Without one, a county's ordinary traffic runs for as long as it is advanced. */
  drill?: Drill;
  seed?: number;
  start?: Date;
  /** No mistakes and no emergencies. */
  clean?: boolean;
  /** These win over the drill's. */
  settings?: SettingsInput;
  /** Seats at the drill's first incident that are left to people. */
  seats?: readonly SeatRole[];
}

/**
 * One run, moved by its caller. The same options, with the same actions at the same times, give
 * the same happenings however the time is divided into steps.
 */
export class Simulation {
  readonly settings: Settings;
  readonly start: Date;
  readonly #world: World;
  readonly #seats: Map<SeatRole, Seat>;
  readonly #drillScenes: Scene[] = [];
  #toDispatch = Number.POSITIVE_INFINITY;

  constructor(options: SimulationOptions) {
    const { drill, seats = [] } = options;
    this.settings = resolveSettings({ ...drill?.settings, ...options.settings });
    this.start = options.start ?? DEFAULT_START;
    this.#seats = new Map(seats.map((role) => [role, new Seat(role)]));
    this.#world = this.#build(options);
    this.#world.otherUsers.offer(this.settings.otherUsersErlangs);
    if (drill) this.#openDrill(drill);
    else runCounty(this.#world);
    const empty = [...this.#seats.values()].find((seat) => !seat.isTaken);
    if (empty) throw new Error(`${drill?.name ?? "county traffic"} has no ${empty.role} seat`);
  }

  /** Milliseconds since the start. */
  get nowMs(): number {
    return this.#world.scheduler.nowMs;
  }

  /** No event still to come is dated before this. An event is known only when its talker unkeys. */
  get settledMs(): number {
    return this.#world.air.settledMs;
  }

  /** Every incident of the drill has closed. */
  get finished(): boolean {
    return this.#toDispatch === 0 && this.#world.scenes.size === 0 && this.#world.air.isIdle;
  }

  /** Runs to `untilMs`, and gives what has happened since the last call. To pause, do not call. */
  advanceTo(untilMs: number): Happening[] {
    this.#world.scheduler.advanceTo(untilMs);
    return this.#world.recorder.take();
  }

  seat(role: SeatRole): SeatControls {
    const seat = this.#seats.get(role);
    if (!seat) throw new Error(`the ${role} seat was not left to a person`);
    return seat;
  }

  /** Makes something happen at the drill's first incident, as soon as a crew is there for it. */
  inject(injection: InjectionInput): void {
    const [scene] = this.#drillScenes;
    if (!scene || !this.#world.scenes.has(scene)) throw new Error("no drill incident is open");
    const event = injectionSchema.parse(injection);
    const units = scene.companies.map(({ unit }) => unit);
    const fault = faultInEvent(this.#world, { kind: scene.plan.kind, units }, event);
    if (fault) throw new Error(fault);
    inject(scene, event);
  }

  /** A drill's incidents so far, the first first; or the county's open ones. */
  truth(): IncidentTruth[] {
    return [...new Set([...this.#drillScenes, ...this.#world.scenes])].map(truthOf);
  }

  site(): SiteView {
    return this.#world.site.view();
  }

  zones(): ReturnType<Talkgroups["zones"]> {
    return this.#world.talkgroups.zones();
  }

  #build({ profile, drill, seed = 1, clean = false, seats }: SimulationOptions): World {
    const { settings, start } = this;
    const run = digest(JSON.stringify([drill, seed, clean, settings, start, profile.name, seats]));
    const random = new Random(`${drill?.name ?? "county"} ${seed}`);
    const scheduler = new Scheduler();
    const talkgroups = new Talkgroups(profile);
    const recorder = new Recorder(`${seed}-${run}`, start);
    const onControl = (message: ControlMessage): void => this.#onControl(message);
    const site = new Site({
      scheduler,
      settings,
      talkgroups,
      random: random.derive("site"),
      onControl,
    });
    return {
      profile,
      signs: callSigns(profile),
      talkgroups,
      wording: new Wording(profile),
      settings,
      clean,
      incidentPrefix: `S${run.slice(0, 6).toUpperCase()}`,
      scheduler,
      random,
      recorder,
      site,
      air: new Air(site, recorder),
      otherUsers: new OtherUsers(site, random.derive("other users")),
      fleet: new Fleet(profile, settings.stations),
      scenes: new Set(),
    };
  }

  #openDrill(drill: Drill): void {
    const world = this.#world;
    const plans = checkPlans(world, drill.name, drill.incidents);
    this.#toDispatch = plans.length;
    world.fleet.commit(plans.flatMap(({ units }) => units ?? []));
    plans.forEach((plan, index) => {
      const open = (): void => {
        const scene = openIncident(world, index + 1, plan, index === 0 ? this.#seats : undefined);
        if (scene) this.#drillScenes.push(scene);
        this.#toDispatch--;
      };
      if (index === 0) open();
      else world.scheduler.after(world.random.within(plan.atSeconds) * 1000, open);
    });
  }

  /** Alarms and resets reach the ECC by the control channel, whatever the talkgroup. */
  #onControl(message: ControlMessage): void {
    const { recorder, scenes } = this.#world;
    const { kind, atMs, radio: from = "", talkgroups = [] } = message;
    recorder.add({ type: "control", message });
    if (kind !== "alarm" && kind !== "alarm_reset") return;
    const type = kind === "alarm" ? "emergency_button" : "emergency_reset";
    recorder.event(atMs, { type, from, talkgroup: talkgroups[0] });
    for (const scene of kind === "alarm" ? scenes : []) {
      const talker = scene.talkers.find(({ radio }) => radio.name === from && radio.inEmergency);
      if (!talker) continue;
      const isNew = talker !== scene.command.talker && !scene.dispatcher.alarms.has(from);
      if (isNew && !talker.seat) scene.plant("button.activated", companyOf(from), true);
      scene.dispatcher.alarm(talker.radio);
    }
  }
}
