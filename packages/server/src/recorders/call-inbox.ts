// The one door through which every recorder's calls reach the log.
import {
  type AudioClip,
  type CallMerger,
  isNamed,
  patienceMs,
  type RadioActivity,
  type RecordedCall,
  type WordlessTurn,
  withUpdate,
} from "@fireground/feeds";
import type { ServerContext } from "../context.ts";
import type { Health } from "./health.ts";
import type { Transcription } from "./transcription.ts";

interface Held {
  call: RecordedCall;
  source: string;
  dueMs: number;
}

export const DEFAULT_LATENESS_MS = 15_000;
const MOST_HELD = 5_000;
/** A control-channel log may name an emergency's radio a moment after the call itself. */
const NAMELESS_EMERGENCY_MS = 750;
const REMEMBERED = 10_000;

export class CallInbox {
  /** Calls with no audio, waiting in case a fuller report of them follows. */
  readonly #held = new Map<unknown, Held>();
  readonly #announced = new Set<string | undefined>();
  readonly #queuedJobs = new Set<string>();

  constructor(
    private readonly context: ServerContext,
    private readonly merger: CallMerger,
    private readonly transcription: Transcription,
    private readonly health: Health,
    private readonly options: { knownOnly: boolean; latenessMs: number },
  ) {}

  wants(activity: RadioActivity): boolean {
    return !this.options.knownOnly || this.merger.concerns(activity);
  }

  /** With a clip, resolves once the call, its audio and its place in the queue are all stored. */
  async take(activity: RadioActivity, source: string, clip?: AudioClip): Promise<void> {
    if (!this.wants(activity)) this.#drop(activity, source);
    else if (activity.kind !== "call") await this.#log(activity, source);
    else if (clip) await this.#takeRecording(activity, source, clip);
    else await this.#hold(activity, source);
  }

  /** Logs the held calls that are due, fullest first. One that fails stays held. */
  async release(nowMs: number): Promise<void> {
    const due = [...this.#held].filter(([, { dueMs }]) => dueMs <= nowMs);
    for (const [key, held] of due.sort(([, a], [, b]) => a.dueMs - b.dueMs)) {
      await this.#log(held.call, held.source);
      if (this.#held.get(key) === held) this.#held.delete(key);
    }
  }

  /** Another agency's emergency is only noted. One that may be ours, misnamed, is shown. */
  #drop(activity: RadioActivity, source: string): void {
    if (activity.kind === "sighting" || (activity.kind === "call" && !activity.emergency)) return;
    const { system, talkgroup } = activity;
    const { radioId } = activity.kind === "call" ? activity.transmissions[0] : activity;
    const message = `--known-only dropped an emergency from radio ${radioId ?? "unknown"}`;
    const namesake = this.merger.namesake(radioId);
    if (!namesake) this.context.log.info({ source, system, talkgroup }, message);
    else
      this.health.notice(
        source,
        `${message} of system ${system}; on another system that is ${namesake}`,
      );
  }

  /** Only where a MAYDAY may be waiting for its answer. It is a hint, so nothing waits for it. */
  #announce(call: RecordedCall, source: string): void {
    const event = this.merger.onAir(call, source);
    const talkgroup = event && this.context.talkgroup(event.talkgroup);
    if (!event || !(talkgroup?.incident || talkgroup?.restricted) || this.#announced.has(event.id))
      return;
    if (this.#announced.size >= REMEMBERED) this.#announced.clear();
    this.#announced.add(event.id);
    this.context.submit([event]).catch(() => this.#announced.delete(event.id));
  }

  async #hold(report: RecordedCall, source: string): Promise<void> {
    if (report.detail === "opening" || report.updateKey) this.#announce(report, source);
    const key = report.updateKey ?? report;
    const earlier = this.#held.get(key);
    const call = earlier ? withUpdate(earlier.call, report) : report;
    const isNameless = call.updateKey && !isNamed(call.transmissions[0].radioId);
    if ((call.emergency && !isNameless) || this.#held.size >= MOST_HELD) {
      // If the log cannot take an emergency now, it is tried again at each release.
      if (call.emergency) this.#held.set(key, { call, source, dueMs: 0 });
      await this.#log(call, source);
      this.#held.delete(key);
      return;
    }
    // An opening is followed by a fuller report, unless the recorder was told to ignore the call.
    if (call.detail === "opening") return;
    // Deadlines wait only as long as the lateness, so a call must not be held for longer.
    const share = Math.min(1, this.options.latenessMs / DEFAULT_LATENESS_MS);
    const dueMs = call.emergency
      ? Math.min(earlier?.dueMs ?? Infinity, Date.now() + NAMELESS_EMERGENCY_MS)
      : Date.now() + patienceMs(call) * share;
    this.#held.set(key, { call, source, dueMs });
  }

  async #takeRecording(call: RecordedCall, source: string, clip: AudioClip): Promise<void> {
    const audio = await this.context.store.audio
      .put(clip.bytes, clip.extension)
      .catch(async (error: unknown) => {
        // An emergency must alarm even if there is no room for its audio.
        await this.#hold(call, source);
        throw error;
      });
    const turns = await this.#log({ ...call, audio }, source);
    const { id, talkgroup = "" } = turns[0]?.transcript ?? {};
    if (!id || this.#queuedJobs.has(id)) return;
    await this.transcription.add({
      format: 1,
      id,
      talkgroup,
      emergency: call.emergency,
      queuedMs: Date.now(),
      audio,
      extension: clip.extension,
      offsetsMs: call.transmissions.map(({ offsetMs }) => offsetMs),
      turns,
    });
    if (this.#queuedJobs.size >= REMEMBERED) this.#queuedJobs.clear();
    this.#queuedJobs.add(id);
  }

  async #log(activity: RadioActivity, source: string): Promise<WordlessTurn[]> {
    const { events, wordless } = this.merger.admit(activity, source);
    if (events.length > 0) await this.context.submit(events);
    return wordless;
  }
}
