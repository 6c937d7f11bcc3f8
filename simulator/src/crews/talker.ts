import { companyOf, ECC, type ReportKind, type Tone } from "@fireground/model";
import type { Range } from "../core/random.ts";
import { type Script, sleep, until } from "../core/stage.ts";
import type { Transmission } from "../happenings.ts";
import type { Scene } from "../incidents/scene.ts";
import { Radio } from "../radio/radio.ts";
import type { Message, Speech } from "../speech/message.ts";
import type { Mistake } from "./mistakes.ts";
import type { Seat } from "./seat.ts";

/** Somebody who still has not got through after this long gives up. */
const GIVE_UP_MS = 600_000;
const IMPATIENCE_MS = 8000;
const FIRST_PAUSE_MS: Range = [100, 200];
const HUSHING: ReportKind[] = [
  "mayday",
  "mayday_readback",
  "evacuation",
  "par_request",
  "restriction",
];

/**
 * How long a silence somebody waits for, which decides who gets the talkgroup. `now` keys without
 * listening. `routine` also waits out a restriction that its speaker has heard.
 */
export type Urgency = "now" | "first" | "answer" | "urgent" | "routine";

export interface Manner {
  urgency?: Urgency;
  /** The call sign to use, when not the radio's own: "Command". */
  as?: string;
  /** For a console: an announcement call. */
  talkgroups?: string[];
  /** Drops the message if this comes true before it is sent. */
  unless?(): boolean;
  /** Recorded as planted once the words are out. */
  mistake?: Mistake | false;
}

export type Said = Script<Transmission | undefined>;

export const has = (heard: Transmission, ...kinds: ReportKind[]): boolean =>
  heard.reports.some((report) => kinds.includes(report.kind));

/** One person with one radio. In a person's seat, what it would say becomes a cue instead. */
export class Talker {
  readonly radio: Radio;
  readonly seat: Seat | undefined;
  /** A lapse of attention: nothing is said before this time. */
  silentUntilMs = 0;
  readonly #scene: Scene;
  readonly #wordsPerMinute: number;
  readonly #listeners = new Set<(heard: Transmission) => void>();
  #hushHeardAtMs = -1;
  #last: [Message, Manner] | undefined;

  constructor(scene: Scene, name: string, talkgroup: string, seat?: Seat) {
    const { air, settings, site } = scene.world;
    this.#scene = scene;
    this.seat = seat;
    this.radio = new Radio(site, name, talkgroup, name === ECC);
    this.#wordsPerMinute = scene.random.within(settings.wordsPerMinute);
    scene.talkers.push(this);
    air.listen(this.radio, (heard) => {
      // On a shared talkgroup, people know their own incident's traffic from the rest.
      if (heard.incident !== scene.id) return;
      if (heard.radio === name) scene.noteSaid(heard);
      if (has(heard, ...HUSHING)) this.#hushHeardAtMs = scene.nowMs;
      for (const listener of [...this.#listeners]) listener(heard);
      scene.stage.changed();
    });
  }

  /** The listener is given what this radio receives, and what it sends. */
  onHeard(listener: (heard: Transmission) => void): void {
    this.#listeners.add(listener);
  }

  *listenFor(wanted: (heard: Transmission) => boolean, timeoutMs: number): Said {
    let found: Transmission | undefined;
    const listener = (heard: Transmission): void => {
      if (!found && heard.radio !== this.radio.name && wanted(heard)) found = heard;
    };
    this.#listeners.add(listener);
    try {
      yield* until(() => found !== undefined, timeoutMs);
      return found;
    } finally {
      this.#listeners.delete(listener);
    }
  }

  /** A person makes their own mistakes. */
  slips(mistake: Mistake): Mistake | false {
    return !this.seat && this.#scene.slips(mistake) && mistake;
  }

  airtimeMs(text: string): number {
    const words = text.split(/\s+/).filter(Boolean).length;
    return Math.round(400 + (words * 60_000) / this.#wordsPerMinute);
  }

  *say(message: Message, manner: Manner = {}): Said {
    const scene = this.#scene;
    const { wording } = scene.world;
    const speaker = manner.as ?? this.radio.name;
    if (this.seat) {
      const talkgroups = manner.talkgroups ?? [this.seat.expectedTalkgroup(this)];
      yield* until(() => !this.#isHeld(manner.urgency ?? "routine"));
      const { text } = wording.of(speaker, message);
      return yield* this.seat.cue({ action: "say", message, text, talkgroups }, manner.unless);
    }
    this.#last = [message, { as: manner.as, talkgroups: manner.talkgroups }];
    const speech = wording.of(speaker, message, scene.random);
    const sent = yield* this.#send(speech, this.airtimeMs(speech.text), manner);
    if (manner.mistake && sent) {
      scene.plant(manner.mistake, manner.as ? undefined : companyOf(speaker), sent);
    }
    return sent;
  }

  *sayAgain(): Script {
    if (this.#last) yield* this.say(this.#last[0], { ...this.#last[1], urgency: "answer" });
  }

  *sound(tone: Tone, manner: Manner = {}): Said {
    const { toneMs, evacuationToneMs } = this.#scene.world.settings;
    const talkgroups = manner.talkgroups ?? [this.radio.talkgroup];
    if (this.seat) return yield* this.seat.cue({ action: "tone", tone, talkgroups });
    return yield* this.#send(tone, tone === "evacuation" ? evacuationToneMs : toneMs, manner);
  }

  *select(talkgroup: string): Script {
    if (this.seat) {
      yield* this.seat.cue(
        { action: "select", talkgroup },
        () => this.radio.talkgroup === talkgroup,
      );
      return;
    }
    while (this.radio.keyed) yield* sleep(500);
    this.radio.select(talkgroup);
  }

  *pressButton(): Script {
    if (this.seat) yield* this.seat.cue({ action: "button" }, () => this.radio.inEmergency);
    else this.#scene.world.air.pressButton(this.radio, this.#scene.id);
  }

  /** Tries again when bonked, and when bumped if the radio says so. */
  *#send(content: Speech | Tone, durationMs: number, manner: Manner): Said {
    const scene = this.#scene;
    const { air, clean, settings } = scene.world;
    const giveUpAtMs = scene.nowMs + GIVE_UP_MS;
    let urgency = manner.urgency ?? "routine";
    let repeats: string[] = [];
    while (scene.nowMs < giveUpAtMs && (yield* this.#awaitTurn(urgency, manner))) {
      const eager =
        !clean && !this.radio.isConsole && scene.random.chance(settings.eagerTalkerRate);
      let outcome: { sent: Transmission | undefined } | undefined;
      const onEnd = (sent: Transmission | undefined): void => {
        outcome = { sent };
        scene.stage.changed();
      };
      const { talkgroups } = manner;
      air.send({
        radio: this.radio,
        incident: scene.id,
        talkgroups,
        content,
        durationMs,
        eager,
        repeats,
        onEnd,
      });
      yield* until(() => outcome !== undefined);
      const sent = outcome?.sent;
      const knowsOfCut =
        sent?.cutOff && sent.cutOff !== "time_out" && settings.bumpedTalkerIsWarned;
      if (sent && !knowsOfCut) return sent;
      if (sent) repeats = [...repeats, sent.id];
      // Two emergency radios would otherwise take the talkgroup from each other for ever.
      if (sent && urgency === "now") urgency = "first";
      yield* sleep(scene.random.within(settings.bonkRetryMs));
    }
    return undefined;
  }

  /** Listens before talking. False if the message is no longer wanted. */
  *#awaitTurn(urgency: Urgency, { unless, talkgroups }: Manner): Script<boolean> {
    const scene = this.#scene;
    const { air, settings, site } = scene.world;
    const isFirst = urgency === "now" || urgency === "first";
    const usualMs = scene.random.within(isFirst ? FIRST_PAUSE_MS : settings[`${urgency}PauseMs`]);
    const leastMs = urgency === "routine" ? Math.min(usualMs, settings.urgentPauseMs[1]) : usualMs;
    const sinceMs = scene.nowMs;
    for (;;) {
      // Whoever has waited longest leaves the shortest gap, so that nobody is kept out for good.
      const pauseMs =
        leastMs + Math.round((usualMs - leastMs) / (1 + (scene.nowMs - sinceMs) / IMPATIENCE_MS));
      yield* until(() => !this.#isHeld(urgency));
      if (unless?.()) return false;
      const quietSinceMs = site.controller.quietSinceMs(talkgroups?.[0] ?? this.radio.talkgroup);
      const gapAtMs = urgency === "now" ? 0 : (quietSinceMs ?? scene.nowMs) + pauseMs;
      const waitMs = Math.max(gapAtMs, this.silentUntilMs) - scene.nowMs;
      if (waitMs <= 0 && air.canKey(this.radio)) return true;
      yield* sleep(waitMs > 0 ? waitMs : pauseMs);
    }
  }

  #isHeld(urgency: Urgency): boolean {
    const { hushedSinceMs, talkgroup } = this.#scene;
    if (urgency !== "routine" || hushedSinceMs === undefined) return false;
    return this.radio.talkgroup === talkgroup && this.#hushHeardAtMs >= hushedSinceMs;
  }
}
