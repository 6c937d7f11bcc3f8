import {
  ALL_UNITS,
  type Alarm,
  companyOf,
  isUnit,
  type Report,
  type ReportKind,
  type Span,
  type Tone,
} from "@fireground/model";
import { type Script, until } from "../core/stage.ts";
import type { Cue, Duty, SeatRole, Transmission } from "../happenings.ts";
import { sendAlarm } from "../incidents/alarms.ts";
import type { Scene } from "../incidents/scene.ts";
import type { Indication, RadioView } from "../radio/radio.ts";
import { factOf, leadOf, type Speech } from "../speech/message.ts";
import type { Said, Talker } from "./talker.ts";

/** Something said this long before it was due still counts. */
const AHEAD_MS = 120_000;
/** These mean something only in answer to what came before. */
const ANSWERS: ReportKind[] = [
  "acknowledgement",
  "say_again",
  "mayday_readback",
  "par",
  "can",
  "par_request",
  "dispatch",
];
const SAME: Partial<Record<string, string>> = { command_established: "command_transferred" };

/** What a person said: the words, and what the caller took them to mean. */
export interface Utterance {
  text: string;
  to?: string;
  reports: Report[];
  /** The question that would settle a claim that the words did not prove. */
  unconfirmed?: string;
}

/** The controls of a seat that is left to a person. Each acts at the simulation's present time. */
export interface SeatControls {
  readonly role: SeatRole;
  radio(): RadioView;
  /** The cues still open, oldest first. */
  cues(): Cue[];
  select(talkgroup: string): void;
  /** Presses the switch; nothing happens if it is already pressed. */
  key(): void;
  /** Lets it go. The words are taken to have been spoken evenly since the permit tone. */
  unkey(utterance?: Utterance): void;
  /** Keys, takes the airtime that the words need, and unkeys. False if already keyed. */
  transmit(utterance: Utterance): boolean;
  pressButton(): void;
  resetButton(): void;
  /** The dispatcher's: a tone on the selected talkgroup, or on several. False if already keyed. */
  sound(tone: Tone, talkgroups?: string[]): boolean;
  /** The dispatcher's: sends the RID or a further alarm, once. */
  sendAlarm(alarm: Alarm): void;
}

const sameFact = (report: Report): string => SAME[factOf(report)] ?? factOf(report);

/** In a roll, or with two MAYDAYs open, what is said of one crew does not stand for another. */
function isSameCrew(due: Report, dueTo: string | undefined, said: Report, to?: string): boolean {
  if (due.kind === "par_request" && said.kind === "par_request") {
    const [crew] = due.units ?? [];
    return !crew || to === crew || (said.units?.includes(crew) ?? false);
  }
  if (due.kind !== "mayday_readback") return true;
  const called = to !== undefined && isUnit(to) ? companyOf(to) : undefined;
  if (dueTo === ALL_UNITS) return !called && (said.unit ?? due.unit) === due.unit;
  return called === due.unit || (said.unit ?? called ?? due.unit) === due.unit;
}

function speechOf({ text, to, reports, unconfirmed }: Utterance): Speech {
  const spans = reports.map(({ words = {} }): Span => {
    const marks = Object.values(words).flat();
    return marks.length > 0 ? [Math.min(...marks), Math.max(...marks)] : [0, text.length];
  });
  return { text, to, reports, spans, unconfirmed };
}

/** A recent transmission, with the duties it has already met. */
interface Deed {
  sent: Transmission;
  used: Set<string>;
}

/** A person's place in an incident. The seat's simulated holder runs on in silence, giving cues. */
export class Seat implements SeatControls {
  readonly role: SeatRole;
  #holder: { scene: Scene; talker: Talker } | undefined;
  #release: ((speech?: Speech) => void) | undefined;
  #dueOn: string | undefined;
  #cuesGiven = 0;
  readonly #open = new Set<Cue>();
  #deeds: Deed[] = [];

  constructor(role: SeatRole) {
    this.role = role;
  }

  get isTaken(): boolean {
    return this.#holder !== undefined;
  }

  take(scene: Scene, talker: Talker): void {
    this.#holder = { scene, talker };
    talker.onHeard((sent) => {
      if (sent.radio !== talker.radio.name || sent.cutOff) return;
      this.#deeds = this.#deeds.filter((deed) => deed.sent.endMs > scene.nowMs - AHEAD_MS);
      this.#deeds.push({ sent, used: new Set() });
    });
  }

  /** Where a by-the-book holder's selector would be. */
  expectedTalkgroup(talker: Talker): string {
    return this.#dueOn ?? talker.radio.talkgroup;
  }

  /** Waits for the person to do a duty, but not for ever. */
  *cue(duty: Duty, needless: () => boolean = () => false): Said {
    const { scene } = this.#held;
    const { recorder, settings } = scene.world;
    if (duty.action === "select") this.#dueOn = duty.talkgroup;
    if (needless()) return undefined;
    const openedAtMs = scene.nowMs;
    const dueAtMs = openedAtMs + settings.personPatienceMs;
    const cue: Cue = {
      ...duty,
      id: ++this.#cuesGiven,
      seat: this.role,
      openedAtMs,
      dueAtMs,
      status: "open",
    };
    this.#open.add(cue);
    recorder.add({ type: "cue", cue });
    let outcome: Pick<Cue, "status" | "metBy"> = { status: "withdrawn" };
    try {
      const sent = yield* this.#meet(cue, needless);
      const isDeed = duty.action !== "say" && duty.action !== "tone";
      if (sent || (isDeed && needless())) outcome = { status: "met", metBy: sent?.id };
      else if (!needless()) outcome = { status: "missed" };
      return sent;
    } finally {
      this.#open.delete(cue);
      recorder.add({ type: "cue", cue: { ...cue, ...outcome } });
    }
  }

  radio(): RadioView {
    return this.#held.talker.radio.view();
  }

  cues(): Cue[] {
    return [...this.#open];
  }

  select(talkgroup: string): void {
    const { scene, talker } = this.#held;
    talker.radio.select(this.#known(talkgroup));
    scene.stage.changed();
  }

  key(): void {
    const { scene, talker } = this.#held;
    if (scene.world.air.canKey(talker.radio)) this.#release = scene.world.air.hold(this.#keying());
  }

  unkey(utterance?: Utterance): void {
    const release = this.#release;
    this.#release = undefined;
    release?.(utterance && speechOf(utterance));
  }

  transmit(utterance: Utterance): boolean {
    return this.#send(speechOf(utterance), this.#held.talker.airtimeMs(utterance.text));
  }

  pressButton(): void {
    const { scene, talker } = this.#held;
    if (talker.radio.isConsole) throw new Error("a console has no emergency button");
    scene.world.air.pressButton(talker.radio, scene.id);
    scene.stage.changed();
  }

  resetButton(): void {
    this.#held.talker.radio.resetButton();
  }

  sound(tone: Tone, talkgroups: string[] = []): boolean {
    const { toneMs, evacuationToneMs } = this.#console("sound a tone").world.settings;
    const chosen = [...new Set(talkgroups)].map((talkgroup) => this.#known(talkgroup));
    const durationMs = tone === "evacuation" ? evacuationToneMs : toneMs;
    return this.#send(tone, durationMs, chosen.length > 0 ? chosen : undefined);
  }

  sendAlarm(alarm: Alarm): void {
    sendAlarm(this.#console("send an alarm"), alarm);
  }

  get #held(): { scene: Scene; talker: Talker } {
    if (!this.#holder) throw new Error(`this drill has no ${this.role} seat`);
    return this.#holder;
  }

  #console(action: string): Scene {
    if (this.role !== "dispatcher") throw new Error(`only the dispatcher can ${action}`);
    return this.#held.scene;
  }

  #known(talkgroup: string): string {
    if (this.#held.scene.world.talkgroups.has(talkgroup)) return talkgroup;
    throw new Error(`there is no talkgroup ${talkgroup}`);
  }

  #keying() {
    const { scene, talker } = this.#held;
    const onIndication = (indication: Indication): void =>
      scene.world.recorder.add({
        type: "indication",
        seat: this.role,
        atMs: scene.nowMs,
        indication,
      });
    return { radio: talker.radio, incident: scene.id, onIndication };
  }

  #send(content: Speech | Tone, durationMs: number, talkgroups?: string[]): boolean {
    const { scene, talker } = this.#held;
    if (!scene.world.air.canKey(talker.radio)) return false;
    scene.world.air.send({ ...this.#keying(), talkgroups, content, durationMs });
    return true;
  }

  /** The transmission that completes a cue: one on each of its talkgroups. */
  *#meet(cue: Cue, needless: () => boolean): Script<Transmission | undefined> {
    const patienceMs = cue.dueAtMs - cue.openedAtMs;
    if (cue.action !== "say" && cue.action !== "tone") {
      yield* until(needless, patienceMs);
      return undefined;
    }
    const lead = cue.action === "say" ? leadOf(cue.message.reports) : undefined;
    const duty = cue.action === "tone" ? cue.tone : lead ? sameFact(lead) : "remark";
    const isAnswer = cue.action === "say" && (!lead || ANSWERS.includes(lead.kind));
    const does = (sent: Transmission): boolean => {
      if (isAnswer && sent.endMs <= cue.openedAtMs) return false;
      if (cue.action === "tone") return sent.tone === cue.tone;
      if (!lead || lead.kind === "acknowledgement") return sent.text !== "";
      return sent.reports.some(
        (report) => sameFact(report) === duty && isSameCrew(lead, cue.message.to, report, sent.to),
      );
    };
    const found = (): (Deed | undefined)[] =>
      cue.talkgroups.map((talkgroup) =>
        this.#deeds.find(
          ({ sent, used }) =>
            sent.reach.includes(talkgroup) && !used.has(`${duty} ${talkgroup}`) && does(sent),
        ),
      );
    yield* until(() => found().every(Boolean) || needless(), patienceMs);
    const deeds = found();
    if (!deeds.every(Boolean)) return undefined;
    cue.talkgroups.forEach((talkgroup, index) => {
      deeds[index]?.used.add(`${duty} ${talkgroup}`);
    });
    return deeds[0]?.sent;
  }
}
