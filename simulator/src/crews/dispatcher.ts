import {
  ALL_UNITS,
  type Alarm,
  COMMAND,
  companyOf,
  ECC,
  type Report,
  type Tone,
} from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import type { Transmission } from "../happenings.ts";
import { sendAlarm } from "../incidents/alarms.ts";
import type { Scene } from "../incidents/scene.ts";
import type { Radio } from "../radio/radio.ts";
import type { Message } from "../speech/message.ts";
import {
  announceEnd,
  handleButton,
  handleEvacuation,
  handleMayday,
} from "./dispatcher-emergencies.ts";
import { has, type Manner, type Said, Talker } from "./talker.ts";
import { replyToUnclear } from "./unclear.ts";

/** A second request for a tone within this time is taken to be the same one. */
const SAME_TONE_MS = 30_000;
/** These get a tone or an announcement rather than a "copy". */
const ANSWERED_BY_DOING = [
  "mayday",
  "evacuation",
  "tone_request",
  "restriction",
  "mayday_cleared",
] as const;

/** The ECC's side of one incident: a console on Main, and one on the incident's talkgroup. */
export class Dispatcher {
  readonly scene: Scene;
  readonly main: Talker;
  readonly tac: Talker;
  /** Companies whose MAYDAY the ECC has heard, until it is cleared. */
  readonly maydays = new Set<string>();
  /** Radios whose alarm is on the screen. */
  readonly alarms = new Set<string>();
  #restricted = false;
  readonly #toneAtMs = new Map<Tone, number>();
  readonly #done = new Set<string>();

  constructor(scene: Scene) {
    const seat = scene.seats.get("dispatcher");
    this.scene = scene;
    this.main = new Talker(scene, ECC, scene.world.talkgroups.main, seat);
    this.tac = new Talker(scene, ECC, scene.talkgroup, seat);
    this.tac.onHeard((heard) => this.#hear(heard));
    seat?.take(scene, this.tac);
  }

  /** On the incident's talkgroup. */
  say(message: Message, manner: Manner = {}): Said {
    return this.tac.say(message, { talkgroups: [this.scene.talkgroup], ...manner });
  }

  /** On Main. */
  broadcast(message: Message, manner: Manner = {}): Said {
    return this.main.say(message, { talkgroups: [this.main.radio.talkgroup], ...manner });
  }

  toAll(...reports: Report[]): Message {
    return { to: ALL_UNITS, box: this.scene.call.box, reports };
  }

  /** False if that tone has only just gone out, or is about to. */
  claimTone(tone: Tone): boolean {
    const lastMs = this.#toneAtMs.get(tone) ?? Number.NEGATIVE_INFINITY;
    if (this.scene.nowMs < lastMs + SAME_TONE_MS) return false;
    this.#toneAtMs.set(tone, this.scene.nowMs);
    return true;
  }

  /** The alert tone goes out on Main too, as soon as Main is free. */
  *sound(tone: Tone): Script {
    const { main, tac, scene } = this;
    if (!this.claimTone(tone)) return;
    if (tone === "alert") scene.stage.run(main.sound(tone, { urgency: "first" }));
    yield* tac.sound(tone, { urgency: "answer", talkgroups: [scene.talkgroup] });
  }

  /** Reads an alarm out on Main. */
  *announce(units: string[], alarm?: Alarm): Script {
    const { call, talkgroup } = this.scene;
    const { callType, address, box } = call;
    const reports: Report[] = [
      { kind: "dispatch", callType, address, box, units, talkgroup, alarm },
    ];
    yield* this.broadcast({ reports }, { urgency: "urgent" });
  }

  *dispatch(alarm: Alarm): Script {
    const { scene, tac } = this;
    if (tac.seat) yield* tac.seat.cue({ action: "alarm", alarm }, () => scene.alarms.has(alarm));
    else sendAlarm(scene, alarm);
  }

  /** An emergency alarm has reached the console. */
  alarm(radio: Radio): void {
    if (this.alarms.has(radio.name)) return;
    this.alarms.add(radio.name);
    this.scene.stage.run(handleButton(this, radio));
  }

  *remindOfDuration(): Script {
    const { scene } = this;
    const { timers, conventions } = scene.world.profile;
    const everyMs = timers.durationReminderSeconds * 1000;
    const isOver = (): boolean =>
      scene.said("command_terminated") ||
      scene.said("duration_stop") ||
      (conventions.durationReminders === "working" && scene.said("under_control"));
    for (let dueMs = scene.dispatchedAtMs + everyMs; ; dueMs += everyMs) {
      yield* sleep(dueMs - scene.nowMs);
      yield* until(() => scene.hushedSinceMs === undefined);
      const minutes = Math.round((scene.nowMs - scene.dispatchedAtMs) / 60_000);
      if (isOver()) return;
      yield* this.say(
        { to: COMMAND, reports: [{ kind: "duration_reminder", minutes }] },
        { unless: isOver },
      );
    }
  }

  *checkResponses(): Script {
    const { scene } = this;
    const assigned = [...scene.companies];
    yield* sleep(scene.world.profile.timers.responseCheckSeconds * 1000);
    for (const { unit } of assigned.filter(({ status }) => status === "dispatched")) {
      yield* this.broadcast({
        to: unit,
        reports: [{ kind: "notification", about: "response_check" }],
      });
    }
  }

  /** True the first time only. */
  #once(duty: string): boolean {
    const isFirst = !this.#done.has(duty);
    this.#done.add(duty);
    return isFirst;
  }

  #hear(heard: Transmission): void {
    const { scene } = this;
    if (heard.radio === ECC) {
      const alarm = heard.reports.find((report) => report.kind === "dispatch")?.alarm;
      if (alarm !== undefined && alarm !== 1) sendAlarm(scene, alarm);
      return;
    }
    const duties = heard.reports.flatMap((report) => this.#duty(report, heard) ?? []);
    for (const duty of duties) scene.stage.run(duty);
    const reply = has(heard, ...ANSWERED_BY_DOING) || heard.cutOff ? undefined : this.#reply(heard);
    if (reply) scene.stage.run(reply);
  }

  #duty(report: Report, heard: Transmission): Script | undefined {
    const { scene } = this;
    const fromCommand = heard.radio === scene.commander.officer.radio.name;
    switch (report.kind) {
      case "mayday":
        return handleMayday(this, report.unit ?? companyOf(heard.radio), fromCommand);
      case "evacuation":
        return handleEvacuation(this);
      case "tone_request":
        return report.tone === "evacuation"
          ? handleEvacuation(this)
          : this.sound(report.tone ?? "command");
      case "mayday_cleared":
        return fromCommand ? announceEnd(this) : undefined;
      case "restriction":
        return fromCommand ? this.#announceRestriction(report.action ?? "restrict") : undefined;
      case "resource_request":
        if (report.resource === "rid") return this.dispatch("rid");
        return report.resource === "second_alarm" ? this.dispatch(2) : undefined;
      case "bir":
      case "benchmark": {
        const working = report.kind === "bir" ? report.showing : report.name === "working_incident";
        const isFire = scene.plan.kind === "structure_fire";
        return working && isFire && this.#once("working") ? this.#promptWorkingFire() : undefined;
      }
      default:
        return undefined;
    }
  }

  #reply(heard: Transmission): Script<unknown> | undefined {
    const { scene } = this;
    const unit = companyOf(heard.radio);
    const isCommand = unit === scene.commander.unit && scene.said("command_established");
    const to = isCommand ? COMMAND : unit;
    const talker = heard.talkgroups[0] === this.main.radio.talkgroup ? this.main : this.tac;
    const lateAtMs = scene.nowMs + 10_000;
    const unless = (): boolean => !talker.seat && scene.nowMs > lateAtMs;
    const manner: Manner = { urgency: "answer", talkgroups: [...heard.talkgroups], unless };
    const reply = (reports: Report[], remark?: string): Said =>
      talker.say({ to, reports, remark }, manner);
    const isChatter = heard.reports.length === 0 && heard.understood && !heard.emergency;
    if (this.#restricted && talker === this.tac && isChatter && !isCommand) {
      return reply([], "hold your traffic");
    }
    if (heard.to === ECC && has(heard, "say_again")) return talker.sayAgain();
    if (heard.to === ECC && heard.unconfirmed) return reply([], heard.unconfirmed);
    if (heard.to === ECC && !heard.understood) {
      const { reports, remark } = replyToUnclear(heard, scene.world.signs);
      return reply(reports, remark);
    }
    const isFirst = (["responding", "on_scene"] as const).some(
      (kind) => has(heard, kind) && this.#once(kind),
    );
    const isForEcc = heard.to === ECC ? !has(heard, "acknowledgement") : has(heard, "status");
    return isFirst || isForEcc ? reply([{ kind: "acknowledgement", bare: true }]) : undefined;
  }

  *#announceRestriction(action: "restrict" | "lift"): Script {
    const { scene, tac } = this;
    this.#restricted = action === "restrict";
    // With a MAYDAY open, the alert tone and Command's announcement come first.
    if (this.#restricted && this.maydays.size > 0) yield* sleep(12_000);
    yield* tac.sound("announcement", { urgency: "urgent", talkgroups: [scene.talkgroup] });
    yield* this.say(this.toAll({ kind: "restriction", action }), { urgency: "answer" });
  }

  *#promptWorkingFire(): Script {
    const { scene } = this;
    const { resources, timers } = scene.world.profile;
    const hasRid = (): boolean =>
      !resources.rid || scene.alarms.has("rid") || scene.said("resource_request");
    if (!(yield* until(hasRid, (timers.ridSeconds * 1000) / 2))) {
      yield* this.say(
        { to: COMMAND, reports: [{ kind: "notification", about: "rid" }] },
        { unless: hasRid },
      );
    }
    yield* until(() => scene.said("size_up_360"), 120_000);
    yield* scene.pause([30, 60]);
    const reports: Report[] = [
      { kind: "notification", about: "fire_marshal" },
      { kind: "notification", about: "utilities" },
    ];
    yield* this.say({ to: COMMAND, reports });
  }
}
