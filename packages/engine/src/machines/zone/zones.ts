// All the zone machines, addressed by talkgroup.
import type { TalkgroupView } from "@fireground/model";
import type { Doctrine } from "../../doctrine.ts";
import { MachineRunner, type SavedMachine } from "../runner.ts";
import {
  type Emergency,
  idleTalkgroup,
  type Talkgroup,
  type Zone,
  type ZoneEvent,
  zoneMachine,
} from "./machine.ts";

export type SavedZones = [string, SavedMachine<Zone>][];

/** Talkgroups that the profile does not list share one zone. */
const OTHER_ZONE = "Other";
/** Where a button press with no talkgroup is kept. */
export const NO_TALKGROUP = "";

export class Zones {
  /** Talkgroups whose views have changed since this was last emptied. */
  readonly changed = new Set<string>();
  private readonly runners = new Map<string, MachineRunner<typeof zoneMachine>>();

  constructor(
    private readonly doctrine: Doctrine,
    saved: SavedZones = [],
  ) {
    for (const [zone, state] of saved)
      this.runners.set(zone, new MachineRunner(zoneMachine, state));
  }

  send(event: ZoneEvent): void {
    const zone = this.zoneOf(event.talkgroup);
    const runner =
      this.runners.get(zone) ?? new MachineRunner(zoneMachine, { context: { talkgroups: [] } });
    this.runners.set(zone, runner);
    runner.send(event);
    if (event.talkgroup !== NO_TALKGROUP) this.changed.add(event.talkgroup);
    if (event.type !== "assigned" && event.type !== "released") return;
    for (const id of this.doctrine.supportsOf(event.talkgroup)) this.changed.add(id);
  }

  /** Undefined while nothing is on it. */
  talkgroup(id: string | null | undefined): Talkgroup | undefined {
    if (id === null || id === undefined) return undefined;
    return this.runners
      .get(this.zoneOf(id))
      ?.saved.context.talkgroups.find((each) => each.id === id);
  }

  /** The talkgroup itself and those patched to it: one conversation. */
  joined(id: string): string[] {
    return [id, ...(this.talkgroup(id)?.patchedWith ?? [])];
  }

  /** The incidents working on a talkgroup, its fireground or its patch, oldest first. */
  incidentsOn(id: string): readonly string[] {
    for (const member of this.joined(id)) {
      const own = this.talkgroup(member)?.incidents;
      const found = own?.length
        ? own
        : this.talkgroup(this.doctrine.plan(member)?.supports)?.incidents;
      if (found?.length) return found;
    }
    return [];
  }

  isRestricted(id: string): boolean {
    return this.joined(id).some((member) => Boolean(this.talkgroup(member)?.restriction));
  }

  isMonitored(id: string): boolean {
    return this.joined(id).some((member) => this.doctrine.isMonitored(member));
  }

  freeFireground(): string | undefined {
    return this.doctrine.profile.firegrounds.find((id) => !this.talkgroup(id)?.incidents.length);
  }

  emergencies(): Emergency[] {
    const up: Emergency[] = [];
    for (const { saved } of this.runners.values()) {
      if (saved.value.emergency === "quiet") continue;
      for (const talkgroup of saved.context.talkgroups) up.push(...talkgroup.emergencies);
    }
    return up;
  }

  emergency(radio: string): Emergency | undefined {
    return this.emergencies().find((each) => each.radio === radio);
  }

  view(id: string): TalkgroupView {
    const plan = this.doctrine.plan(id);
    const { restriction, emergencies, patchedWith } = this.talkgroup(id) ?? idleTalkgroup(id);
    return {
      id,
      zone: this.zoneOf(id),
      label: plan?.label ?? id,
      use: plan?.use ?? "other",
      monitored: this.isMonitored(id),
      incident: this.incidentsOn(id).at(-1) ?? null,
      restricted: restriction !== null,
      emergencyRadios: emergencies.filter((each) => !each.accidental).map((each) => each.radio),
      patchedWith,
    };
  }

  /** The profile's talkgroups, then any others that are in use. */
  views(): TalkgroupView[] {
    const others = this.runners.get(OTHER_ZONE)?.saved.context.talkgroups.map(({ id }) => id) ?? [];
    const ids = new Set([...Object.keys(this.doctrine.profile.talkgroups), ...others.sort()]);
    ids.delete(NO_TALKGROUP);
    return [...ids].map((id) => this.view(id));
  }

  save(): SavedZones {
    return [...this.runners].map(([zone, runner]) => [zone, runner.saved]);
  }

  private zoneOf(talkgroup: string): string {
    return this.doctrine.plan(talkgroup)?.zone ?? OTHER_ZONE;
  }
}
