import type { Settings } from "../settings.ts";
import { type Claim, EMERGENCY_PRIORITY } from "./channel-pool.ts";
import type { CallRequest } from "./signals.ts";
import type { Talkgroups } from "./talkgroup-plan.ts";

/** How the site is programmed just now: who may talk, who hears, and who goes first. */
export class SiteRules {
  /** Set in failsoft: the talkgroups that share each channel. */
  #shared: string[][] | undefined;
  readonly #patches = new Map<string, readonly string[]>();
  readonly #accessLists = new Map<string, ReadonlySet<string>>();
  readonly #settings: Settings;
  readonly #talkgroups: Talkgroups;

  constructor(settings: Settings, talkgroups: Talkgroups) {
    this.#settings = settings;
    this.#talkgroups = talkgroups;
  }

  get failsoft(): boolean {
    return this.#shared !== undefined;
  }

  /** Deals the talkgroups round the channels, busiest first so that those share least. */
  enterFailsoft(channels: number): void {
    const { main, firegrounds, ids } = this.#talkgroups;
    const order = [...new Set([main, ...firegrounds, ...ids])].filter((id) => !this.isDirect(id));
    this.#shared = Array.from({ length: channels }, (_, channel) =>
      order.filter((_, index) => index % channels === channel),
    );
  }

  leaveFailsoft(): void {
    this.#shared = undefined;
  }

  /** A talkgroup is in one patch at most; a new patch takes down any that it overlaps. */
  patch(talkgroups: readonly string[], active: boolean): void {
    for (const id of talkgroups.flatMap((member) => this.#patches.get(member) ?? [])) {
      this.#patches.delete(id);
    }
    if (active) for (const id of talkgroups) this.#patches.set(id, talkgroups);
  }

  permitOnly(talkgroup: string, radios: readonly string[] | undefined): void {
    if (radios) this.#accessLists.set(talkgroup, new Set(radios));
    else this.#accessLists.delete(talkgroup);
  }

  /** Talk-around goes from radio to radio, and uses no part of the site. */
  isDirect(talkgroup: string): boolean {
    return this.#talkgroups.use(talkgroup) === "talk_around";
  }

  permits({ radio, isConsole, emergency, talkgroups }: CallRequest): boolean {
    if (isConsole || emergency || this.failsoft) return true;
    return talkgroups.every((id) => this.#accessLists.get(id)?.has(radio) ?? true);
  }

  /** Every talkgroup that hears a call to these. In failsoft, one with no channel is silent. */
  reach(talkgroups: readonly string[]): string[] {
    const joined = (id: string): readonly string[] => {
      if (!this.#shared || this.isDirect(id)) return this.#patches.get(id) ?? [id];
      return this.#shared.find((sharing) => sharing.includes(id)) ?? [];
    };
    return [...new Set(talkgroups.flatMap(joined))];
  }

  claim(request: CallRequest, receivedAtMs: number): Claim {
    const { preemption, consolePriority, radioPriority } = this.#settings;
    const trunked = !this.failsoft && !request.talkgroups.some((id) => this.isDirect(id));
    if (request.emergency && trunked && preemption !== "off") {
      return { request, receivedAtMs, rank: 1, priority: EMERGENCY_PRIORITY };
    }
    const own = request.isConsole ? consolePriority : radioPriority;
    const priority = Math.min(own, ...request.talkgroups.map((id) => this.#priorityOf(id)));
    return { request, receivedAtMs, rank: request.isConsole ? 2 : 0, priority };
  }

  /** Whether `claim` may take a talkgroup from `talker`, who is on the air. */
  mayBump(claim: Claim, talker: Claim, nowMs: number): boolean {
    const { preemption, secondEmergency, announcementMode } = this.#settings;
    if (talker.rank === 2 || claim.rank === 0) return false;
    const isFresh = claim.receivedAtMs === nowMs;
    if (claim.rank === 1) {
      if (preemption !== "ruthless") return false;
      return talker.rank === 0 || (isFresh && secondEmergency === "bumps");
    }
    if (claim.request.talkgroups.length > 1) {
      return talker.rank === 0 && announcementMode === "interrupt";
    }
    // Only a dispatcher who keys over an emergency, hearing it, cuts it; a waiting one does not.
    return talker.rank === 0 || isFresh;
  }

  #priorityOf(talkgroup: string): number {
    const use = this.#talkgroups.use(talkgroup);
    if (use === "main") return this.#settings.mainPriority;
    return use === "other" ? this.#settings.otherPriority : this.#settings.incidentPriority;
  }
}
