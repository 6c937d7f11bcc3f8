import { ECC, type Tone } from "@fireground/model";
import type { Timer } from "../core/scheduler.ts";
import type { OnAir, Transmission } from "../happenings.ts";
import type { Indication, Radio } from "../radio/radio.ts";
import type { CutReason } from "../radio/signals.ts";
import type { Site } from "../radio/site.ts";
import type { Recorder } from "../recorder.ts";
import { partOf, type Speech } from "./message.ts";

const SILENCE: Speech = { text: "", reports: [] };

export interface Keying {
  radio: Radio;
  incident: string;
  /** The radio's own, unless given. Several make an announcement call. */
  talkgroups?: string[];
  repeats?: string[];
  onIndication?(indication: Indication): void;
}

export interface Sending extends Keying {
  content: Speech | Tone;
  durationMs: number;
  /** Starts talking at the press rather than at the talk-permit tone. */
  eager?: boolean;
  /** Called once: with the transmission, or with nothing if the radio was refused. */
  onEnd?(transmission: Transmission | undefined): void;
}

interface Press extends Keying {
  onAir?: OnAir;
  cut?: { atMs: number; reason: CutReason };
}

/** Carries words over the radios: who heard how much of what, and what the ECC recorded. */
export class Air {
  readonly #site: Site;
  readonly #recorder: Recorder;
  readonly #listeners = new WeakMap<Radio, (transmission: Transmission) => void>();
  readonly #latestPress = new WeakMap<Radio, Press>();
  readonly #hotMics = new Map<Radio, () => void>();
  readonly #open = new Set<OnAir>();

  constructor(site: Site, recorder: Recorder) {
    this.#site = site;
    this.#recorder = recorder;
  }

  /** No event still to come is dated before this. */
  get settledMs(): number {
    return Math.min(this.#site.scheduler.nowMs, ...[...this.#open].map((open) => open.startMs));
  }

  /** Nobody is on the air, unless it is a person who will not let go of the switch. */
  get isIdle(): boolean {
    return ![...this.#open].some(({ intended }) => intended);
  }

  /** How much longer a field radio means to talk on a talkgroup. */
  remainingMs(talkgroup: string): number {
    const talking = [...this.#open].find(
      ({ radio, reach }) => radio !== ECC && reach.includes(talkgroup),
    );
    const endMs = talking ? talking.startMs + (talking.intended?.durationMs ?? 0) : 0;
    return Math.max(0, endMs - this.#site.scheduler.nowMs);
  }

  /** The listener is given what the radio receives, and what it sends. */
  listen(radio: Radio, listener: (transmission: Transmission) => void): void {
    this.#listeners.set(radio, listener);
  }

  /** Whether its user could press the switch now. Doing so ends a hot mic. */
  canKey(radio: Radio): boolean {
    return !radio.keyed || this.#hotMics.has(radio);
  }

  /** Keys a radio. The function returned unkeys it, given what was said since the permit tone. */
  hold(keying: Keying): (speech?: Speech) => void {
    const press = this.#key(keying, {});
    return (speech = SILENCE) => {
      const { nowMs } = this.#site.scheduler;
      this.#unkey(press, speech, press.onAir?.startMs ?? nowMs, nowMs);
    };
  }

  /** Keys a radio, waits for the permit tone, takes the airtime and unkeys. */
  send(sending: Sending): void {
    const { content, durationMs, eager, onEnd, onIndication } = sending;
    const { scheduler, settings } = this.#site;
    let fromMs = scheduler.nowMs;
    let queued = false;
    let timer: Timer | undefined;
    const finishAfter = (delayMs: number): void => {
      timer?.cancel();
      timer = scheduler.after(delayMs, () => {
        const speech = typeof content === "string" ? SILENCE : content;
        const sent = this.#unkey(press, speech, fromMs, fromMs + durationMs);
        onEnd?.(sent);
      });
    };
    const react = (indication: Indication): void => {
      onIndication?.(indication);
      if (indication.tone === "busy") queued = true;
      if (indication.tone === "deny") finishAfter(0);
      if (indication.tone === "cut" && settings.bumpedTalkerIsWarned) finishAfter(0);
      if (indication.tone !== "permit") return;
      if (!eager || queued) fromMs = scheduler.nowMs;
      finishAfter(fromMs + durationMs - scheduler.nowMs);
    };
    const known =
      typeof content === "string"
        ? { tone: content, intended: { text: "", durationMs } }
        : { intended: { text: content.text, durationMs } };
    const press = this.#key({ ...sending, onIndication: react }, known);
  }

  /** Presses the orange button, which opens the microphone if the radios are set to. */
  pressButton(radio: Radio, incident: string): void {
    const { scheduler, settings } = this.#site;
    radio.pressButton();
    if (settings.hotMicMs === 0 || radio.keyed) return;
    const release = this.hold({ radio, incident });
    const close = (): void => {
      timer.cancel();
      this.#hotMics.delete(radio);
      release();
    };
    const timer = scheduler.after(settings.hotMicMs, close);
    this.#hotMics.set(radio, close);
  }

  #key(keying: Keying, known: Pick<OnAir, "tone" | "intended">): Press {
    const { scheduler } = this.#site;
    const { radio, incident, talkgroups = [radio.talkgroup] } = keying;
    const press: Press = { ...keying };
    this.#hotMics.get(radio)?.();
    this.#latestPress.set(radio, press);
    radio.key((indication) => {
      if (indication.tone === "cut")
        press.cut = { atMs: scheduler.nowMs, reason: indication.reason };
      if (indication.tone === "permit") {
        const { reach, emergency } = indication;
        const id = this.#recorder.nextId();
        const startMs = scheduler.nowMs;
        press.onAir = {
          id,
          incident,
          radio: radio.name,
          talkgroups,
          reach,
          startMs,
          emergency,
          ...known,
        };
        this.#open.add(press.onAir);
        this.#recorder.add({ type: "on_air", onAir: press.onAir });
      }
      keying.onIndication?.(indication);
    }, talkgroups);
    return press;
  }

  /** The words were spoken evenly from `fromMs` to `toMs`, whether or not on the air. */
  #unkey(press: Press, speech: Speech, fromMs: number, toMs: number): Transmission | undefined {
    const { onAir, cut, radio } = press;
    const endMs = cut?.atMs ?? this.#site.scheduler.nowMs;
    const listeners = [...this.#site.radios].filter(
      (other) => onAir && other.name !== radio.name && other.received(onAir.reach, onAir.startMs),
    );
    // A refused press has already ended, and the radio may have been keyed again since.
    if (this.#latestPress.get(radio) === press) radio.unkey();
    if (!onAir || !this.#open.delete(onAir)) return undefined;
    const spokenMs = Math.max(1, toMs - fromMs);
    const to = cut ? (endMs - fromMs) / spokenMs : 1;
    const heard = partOf(speech, (onAir.startMs - fromMs) / spokenMs, to);
    const transmission: Transmission = {
      ...onAir,
      endMs,
      text: heard.text,
      to: heard.to,
      reports: heard.reports,
      understood: heard.reports.length > 0 || (heard.plain ?? false),
      ...(heard.unconfirmed && { unconfirmed: heard.unconfirmed }),
      whole: heard === speech,
      cutOff: cut?.reason,
      repeats: press.repeats ?? [],
      heardBy: [...new Set(listeners.map((listener) => listener.name))],
    };
    this.#record(transmission);
    for (const listener of [radio, ...listeners]) this.#listeners.get(listener)?.(transmission);
    return transmission;
  }

  #record(transmission: Transmission): void {
    const { talkgroups: plan, settings, rules } = this.#site;
    const { id, radio, talkgroups, reach, startMs, endMs, tone, text, cutOff } = transmission;
    this.#recorder.add({ type: "transmission", transmission });
    const recorded = (talkgroup: string): boolean =>
      plan.isMonitored(talkgroup) || (settings.recordsUnmonitored && !rules.isDirect(talkgroup));
    if (!reach.some(recorded)) return;
    // In failsoft there is no control channel to say who is talking.
    const from = rules.failsoft && radio !== ECC ? undefined : radio;
    const emergency = transmission.emergency || undefined;
    const voice = { from, text, durationMs: endMs - startMs, emergency, cutOff };
    for (const [index, talkgroup] of talkgroups.entries()) {
      const common = { id: index === 0 ? id : `${id}.${index}`, talkgroup };
      if (tone) this.#recorder.event(startMs, { type: "tone", ...common, tone });
      else this.#recorder.event(startMs, { type: "voice", ...common, ...voice });
    }
  }
}
