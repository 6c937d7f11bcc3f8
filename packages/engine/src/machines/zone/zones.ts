// The radio matrix: a machine for each talkgroup in use, in every zone.
import type { Doctrine } from "../../doctrine.ts";
import { MachineRunner, type SavedMachine } from "../runner.ts";
import {
  type Emergency,
  IDLE,
  type Talkgroup,
  type TalkgroupEvent,
  type TalkgroupPhase,
  talkgroupMachine,
} from "./machine.ts";

export type SavedZones = [string, SavedMachine<Talkgroup>][];

/** Where a button press with no talkgroup is kept. */
export const NO_TALKGROUP = "";

export class Zones {
  /** Talkgroups whose views have changed since this was last emptied. */
  readonly changed = new Set<string>();
  /** An idle talkgroup has none, so that unknown names cannot pile up. */
  private readonly runners = new Map<string, MachineRunner<typeof talkgroupMachine>>();

  constructor(
    readonly doctrine: Doctrine,
    saved: SavedZones = [],
  ) {
    for (const [id, state] of saved)
      this.runners.set(id, new MachineRunner(talkgroupMachine, state));
  }

  send(id: string, event: TalkgroupEvent): void {
    const runner =
      this.runners.get(id) ?? new MachineRunner(talkgroupMachine, { context: IDLE.context });
    const { context } = runner.saved;
    runner.send(event);
    if (runner.saved.context === context) return;
    const idle = Object.entries(IDLE.value).every(
      ([region, state]) => runner.saved.value[region] === state,
    );
    if (idle) this.runners.delete(id);
    else this.runners.set(id, runner);
    if (id !== NO_TALKGROUP) this.changed.add(id);
    if (event.type !== "assigned" && event.type !== "released") return;
    for (const support of this.doctrine.supportsOf(id)) this.changed.add(support);
  }

  talkgroup(id: string): Talkgroup {
    return (this.runners.get(id)?.saved ?? IDLE).context;
  }

  phase(id: string): TalkgroupPhase {
    return (this.runners.get(id)?.saved ?? IDLE).value as TalkgroupPhase;
  }

  inUse(): string[] {
    return [...this.runners.keys()].filter((id) => id !== NO_TALKGROUP);
  }

  /** The talkgroup itself and those patched to it: one conversation. */
  joined(id: string): string[] {
    return this.phase(id).patch === "patched" ? [id, ...this.talkgroup(id).patchedWith] : [id];
  }

  /** The incidents working on a talkgroup, its fireground or its patch, oldest first. */
  incidentsOn(id: string): readonly string[] {
    for (const member of this.joined(id)) {
      const home = this.isFree(member) ? this.doctrine.plan(member)?.supports : member;
      if (home !== undefined && !this.isFree(home)) return this.talkgroup(home).incidents;
    }
    return [];
  }

  isFree(id: string): boolean {
    return this.phase(id).assignment === "free";
  }

  isHeldBy(id: string | null, incident: string): boolean {
    return id !== null && this.talkgroup(id).incidents.includes(incident);
  }

  isRestricted(id: string): boolean {
    return this.joined(id).some((member) => this.phase(member).restriction !== "open");
  }

  isMonitored(id: string): boolean {
    return this.joined(id).some((member) => this.doctrine.isMonitored(member));
  }

  /** A fireground and its support talkgroups belong to one incident; the rest are shared. */
  isDedicated(id: string | undefined): boolean {
    if (id === undefined) return false;
    return this.joined(id).some((member) => {
      const use = this.doctrine.plan(member)?.use;
      return use === "fireground" || use === "support";
    });
  }

  freeFireground(): string | undefined {
    return this.doctrine.profile.firegrounds.find((id) => this.isFree(id));
  }

  /** Every button that has not been reset. */
  emergencies(): Emergency[] {
    const pressed: Emergency[] = [];
    for (const { saved } of this.runners.values())
      if (saved.value.emergency !== "quiet") pressed.push(...saved.context.emergencies);
    return pressed;
  }

  /** Those that nobody has called accidental. */
  buttonsUp(): Emergency[] {
    return this.emergencies().filter((each) => !each.accidental);
  }

  emergency(radio: string): Emergency | undefined {
    return this.emergencies().find((each) => each.radio === radio);
  }

  save(): SavedZones {
    return [...this.runners].map(([id, runner]) => [id, runner.saved]);
  }
}
