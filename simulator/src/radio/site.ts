import type { Random } from "../core/random.ts";
import type { Scheduler } from "../core/scheduler.ts";
import type { Settings } from "../settings.ts";
import type { TrunkedCall } from "./channel-pool.ts";
import { Controller, type Trace } from "./controller.ts";
import type { Radio } from "./radio.ts";
import type { ControlMessage } from "./signals.ts";
import { SiteRules } from "./site-rules.ts";
import type { Talkgroups } from "./talkgroup-plan.ts";

export interface CallView {
  radio: string;
  /** Every talkgroup that hears it, or will. */
  talkgroups: readonly string[];
  priority: number;
  emergency: boolean;
  sinceMs: number;
}

/** The channel pool and the queue, as an instructor watches them. */
export interface SiteView {
  failsoft: boolean;
  channels: {
    channel: number;
    state: "free" | "talking" | "hanging" | "failed";
    call?: CallView;
  }[];
  /** Next to be served first. */
  queue: CallView[];
}

export interface SiteParts {
  scheduler: Scheduler;
  settings: Settings;
  talkgroups: Talkgroups;
  random: Random;
  onControl(message: ControlMessage): void;
}

function viewOf({ claim, reach: talkgroups }: Pick<TrunkedCall, "claim" | "reach">): CallView {
  const { request, priority, receivedAtMs } = claim;
  const { radio, emergency } = request;
  return { radio, talkgroups, priority, emergency, sinceMs: receivedAtMs };
}

/** One trunked site: a control channel, a pool of voice channels, and the radios that use them. */
export class Site {
  readonly scheduler: Scheduler;
  readonly settings: Settings;
  readonly talkgroups: Talkgroups;
  readonly random: Random;
  readonly rules: SiteRules;
  readonly controller: Controller;
  readonly trace: Trace;
  /** Every radio that is switched on. */
  readonly radios = new Set<Radio>();

  constructor({ scheduler, settings, talkgroups, random, onControl }: SiteParts) {
    this.scheduler = scheduler;
    this.settings = settings;
    this.talkgroups = talkgroups;
    this.random = random;
    this.trace = (message) => onControl({ atMs: scheduler.nowMs, ...message });
    this.rules = new SiteRules(settings, talkgroups);
    this.controller = new Controller(scheduler, settings, this.rules, this.trace);
  }

  patch(talkgroups: readonly string[], active: boolean): void {
    this.rules.patch(talkgroups, active);
    this.trace({ kind: "patch", talkgroups, detail: active ? "up" : "down" });
    this.controller.settle();
  }

  /** The controller refuses every other radio, unless it is in emergency. Undefined lifts it. */
  permitOnly(talkgroup: string, radios: readonly string[] | undefined): void {
    this.rules.permitOnly(talkgroup, radios);
    this.trace({
      kind: "access_list",
      talkgroups: [talkgroup],
      detail: radios?.join(" ") ?? "lifted",
    });
  }

  /** Fails `count` channels, or restores them when it is negative. One always stays. */
  failChannels(count: number): number {
    const before = this.controller.pool.size;
    const working = Math.min(this.settings.voiceChannels, Math.max(1, before - count));
    this.trace({ kind: "channels", detail: `${working} working` });
    this.controller.resize(working);
    if (this.rules.failsoft) this.setFailsoft(true);
    return before - working;
  }

  setFailsoft(failed: boolean): void {
    this.trace({ kind: "failsoft", detail: failed ? "on" : "off" });
    this.controller.dropAll();
    if (failed) this.rules.enterFailsoft(this.controller.pool.size);
    else this.rules.leaveFailsoft();
  }

  view(): SiteView {
    const { pool, parked } = this.controller;
    const channels = Array.from({ length: this.settings.voiceChannels }, (_, index) => {
      const channel = index + 1;
      const call = pool.calls.find((other) => other.channel === channel);
      if (!call) return { channel, state: channel > pool.size ? "failed" : "free" } as const;
      const state = call.state.is("talking") ? "talking" : "hanging";
      return { channel, state, call: viewOf(call) } as const;
    });
    const behindTalkers = parked.map((claim) => ({
      claim,
      reach: this.rules.reach(claim.request.talkgroups),
    }));
    const queue = [...behindTalkers, ...pool.queue].map(viewOf);
    return { failsoft: this.rules.failsoft, channels, queue };
  }
}
