import { follow } from "../core/follow.ts";
import type { Timer } from "../core/scheduler.ts";
import { radioMachine } from "./machines.ts";
import type { CallRequest, CutReason, DenyReason } from "./signals.ts";
import type { Site } from "./site.ts";

const SWITCHED_ON = follow(radioMachine);

/** The tones a radio gives its user while the switch is pressed. */
export type Indication =
  | { tone: "permit"; reach: readonly string[]; emergency: boolean }
  | { tone: "busy" | "callback" }
  | { tone: "deny"; reason: DenyReason }
  | { tone: "cut"; reason: CutReason };

export interface RadioView {
  name: string;
  talkgroup: string;
  ptt: "idle" | "requesting" | "waiting" | "transmitting" | "cut";
  button: "normal" | "alarming" | "acknowledged";
  inCoverage: boolean;
}

type Press = CallRequest & { held: boolean; access?: Timer };

/** A portable, a mobile or a dispatcher's console. Its indications must not key a radio. */
export class Radio {
  readonly name: string;
  readonly isConsole: boolean;
  talkgroup: string;
  #state = SWITCHED_ON;
  #inCoverage = true;
  #receivingSinceMs: number;
  #press: Press | undefined;
  #alarm: Timer | undefined;
  readonly #site: Site;

  constructor(site: Site, name: string, talkgroup: string, isConsole = false) {
    this.#site = site;
    this.name = name;
    this.talkgroup = talkgroup;
    this.isConsole = isConsole;
    this.#receivingSinceMs = site.scheduler.nowMs;
    site.radios.add(this);
    this.#register();
  }

  get keyed(): boolean {
    return this.#state.is("keyed");
  }

  get inEmergency(): boolean {
    return this.#state.is("emergency");
  }

  view(): RadioView {
    const { name, talkgroup } = this;
    return { name, talkgroup, ...this.#state.value, inCoverage: this.#inCoverage };
  }

  /** Whether it received the whole of a transmission that began at `startMs` and ends now. */
  received(reach: readonly string[], startMs: number): boolean {
    if (this.isConsole) return reach.some((id) => this.#site.talkgroups.isMonitored(id));
    if (!reach.includes(this.talkgroup) || this.#state.is("deaf")) return false;
    return this.#hasPath && this.#receivingSinceMs <= startMs;
  }

  /** The selector is ignored while the radio is keyed. */
  select(talkgroup: string): void {
    if (this.keyed || talkgroup === this.talkgroup) return;
    this.talkgroup = talkgroup;
    this.#receivingSinceMs = this.#site.scheduler.nowMs;
    if (this.#onControlChannel && !this.isConsole) this.#note("affiliate");
  }

  setCoverage(inCoverage: boolean): void {
    if (inCoverage === this.#inCoverage) return;
    this.#inCoverage = inCoverage;
    if (inCoverage) {
      this.#receivingSinceMs = this.#site.scheduler.nowMs;
      this.#register();
    } else if (this.#press && !this.#hasPath) {
      this.#site.controller.lose(this.#press);
    }
  }

  switchOff(): void {
    this.unkey();
    this.#alarm?.cancel();
    this.#site.radios.delete(this);
    if (this.#onControlChannel && !this.isConsole) this.#note("deregister");
  }

  key(indicate: (indication: Indication) => void, talkgroups = [this.talkgroup]): void {
    const { controller, random, scheduler, settings, rules } = this.#site;
    const emergency = this.inEmergency && !rules.failsoft;
    const signal = (event: "permit" | "queue" | "deny" | "cut", indication: Indication): void => {
      if (!press.held) return;
      this.#state = this.#state.on(event);
      if (event === "deny") press.held = false;
      indicate(indication);
    };
    const press: Press = {
      radio: this.name,
      isConsole: this.isConsole,
      emergency,
      talkgroups,
      held: true,
      permit: (reach) => signal("permit", { tone: "permit", reach, emergency }),
      wait: () => signal("queue", { tone: "busy" }),
      deny: (reason) => signal("deny", { tone: "deny", reason }),
      cut: (reason) => signal("cut", { tone: "cut", reason }),
      callBack: () => indicate({ tone: "callback" }),
    };
    this.#state = this.#state.on("key");
    this.#press = press;
    // A console is wired to the controller, so it has no access delay.
    if (this.isConsole) controller.request(press);
    else {
      press.access = scheduler.after(random.within(settings.accessDelayMs), () => {
        if (this.#hasPath) controller.request(press);
        else press.deny("out_of_range");
      });
    }
  }

  unkey(): void {
    const press = this.#press;
    if (!press?.held) return;
    if (this.#state.is("deaf")) this.#receivingSinceMs = this.#site.scheduler.nowMs;
    this.#state = this.#state.on("unkey");
    press.held = false;
    press.access?.cancel();
    this.#site.controller.unkey(press);
  }

  /** The alarm goes on the control channel, so it needs no voice channel. */
  pressButton(): void {
    this.#state = this.#state.on("press");
    this.#alarm?.cancel();
    this.#sendAlarm(this.#site.settings.alarmTries, this.#site.settings.accessDelayMs[0]);
  }

  /** The site or the console tells the radio that its alarm has arrived. */
  acknowledgeAlarm(by: "site" | "console"): void {
    if (!this.#state.is("alarming") || !this.#onControlChannel) return;
    this.#state = this.#state.on("acknowledge");
    this.#alarm?.cancel();
    this.#note("alarm_acknowledged", by);
  }

  resetButton(): void {
    if (!this.inEmergency) return;
    this.#state = this.#state.on("reset");
    this.#alarm?.cancel();
    if (this.#onControlChannel) this.#note("alarm_reset");
  }

  get #hasPath(): boolean {
    return this.#inCoverage || this.#site.rules.isDirect(this.talkgroup);
  }

  get #onControlChannel(): boolean {
    const { rules } = this.#site;
    return this.#inCoverage && !rules.failsoft && !rules.isDirect(this.talkgroup);
  }

  #sendAlarm(triesLeft: number, delayMs: number): void {
    const { random, scheduler, settings } = this.#site;
    this.#alarm = scheduler.after(delayMs, () => {
      if (triesLeft > 1) this.#sendAlarm(triesLeft - 1, settings.alarmRetryMs);
      if (!this.#onControlChannel || random.chance(settings.alarmLossRate)) return;
      this.#note("alarm");
      if (!settings.alarmNeedsConsole) this.acknowledgeAlarm("site");
    });
  }

  #register(): void {
    if (this.isConsole || !this.#onControlChannel) return;
    this.#note("register");
    this.#note("affiliate");
  }

  #note(
    kind: "register" | "deregister" | "affiliate" | "alarm" | "alarm_acknowledged" | "alarm_reset",
    detail?: string,
  ): void {
    this.#site.trace({ kind, radio: this.name, talkgroups: [this.talkgroup], detail });
  }
}
