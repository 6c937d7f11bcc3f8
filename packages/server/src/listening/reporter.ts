// Hands what a live source heard to the log, by the door that recorders use.
import { randomUUID } from "node:crypto";
import { joinWords, type RecordedCall, type Transcriber } from "@fireground/feeds";
import { eventOf, type LiveCalls, type LiveHeard, type Speech } from "@fireground/feeds/sound";
import { LIMITS, messageOf, talkgroupResolver } from "@fireground/model";
import { soundsLike } from "@fireground/phrases";
import type { ServerContext } from "../context.ts";
import type { CallInbox } from "../recorders/call-inbox.ts";
import type { Health } from "../recorders/health.ts";
import type { NamedSource } from "./source.ts";

/** Part of a transmission can raise an alarm, but is too little to show anyone safe. */
const EARLY_CONFIDENCE = 0.5;

export class Reporter {
  readonly #talkgroupId: (name: string) => string | undefined;
  readonly #tasks = new Set<Promise<void>>();
  /** One early look at a time, so that whole transmissions never wait long behind them. */
  #isLooking = false;

  constructor(
    private readonly context: ServerContext,
    private readonly inbox: CallInbox,
    private readonly health: Health,
    private readonly transcriber: Transcriber | undefined,
  ) {
    this.#talkgroupId = talkgroupResolver(context.profile);
  }

  /** Never waits: the sound goes on whatever the store does. */
  report(source: NamedSource, all: LiveHeard[]): void {
    for (const each of all) this.#track(source, this.#log(source, each));
  }

  /** Recognises a transmission that is still going on, and logs the words only if they alarm. */
  lookEarly(source: NamedSource, calls: LiveCalls): void {
    const look = this.transcriber && !this.#isLooking && calls.earlyLook();
    if (!look || !this.inbox.wants(this.#callOf(source, look))) return;
    this.#isLooking = true;
    this.#track(
      source,
      this.#logIfAlarming(source, look).finally(() => {
        this.#isLooking = false;
      }),
    );
  }

  async settled(): Promise<void> {
    await Promise.all(this.#tasks);
  }

  #track({ name }: NamedSource, work: Promise<void>): void {
    const task = work
      .catch((error) => this.health.notice(name, `a transmission was lost: ${messageOf(error)}`))
      .finally(() => this.#tasks.delete(task));
    this.#tasks.add(task);
  }

  async #log(source: NamedSource, live: LiveHeard): Promise<void> {
    const { heard, originMs } = live;
    const call = this.#callOf(source, live);
    void this.health.heard(source.name);
    if (heard.kind === "speech") return this.inbox.take(call, source.name, heard.clip);
    const event = eventOf(heard, { talkgroup: this.#talkgroupOf(source, live), originMs });
    if (event && this.inbox.wants(call))
      await this.context.submit([{ ...event, source: source.name }]);
  }

  #callOf(source: NamedSource, live: LiveHeard): RecordedCall {
    const { heard, originMs, call } = live;
    const radioId = ("radioId" in heard && heard.radioId) || call?.radioId;
    const [atMs, durationMs] = [originMs + heard.startMs, heard.endMs - heard.startMs];
    return {
      kind: "call",
      detail: "transmissions",
      system: call?.system,
      talkgroup: call && !source.talkgroup ? call.talkgroup : this.#talkgroupOf(source, live),
      patched: call?.patched ?? [],
      transmissions: [{ atMs, offsetMs: 0, durationMs, radioId }],
      emergency: false,
      encrypted: false,
      audioDigest: randomUUID(),
    };
  }

  async #logIfAlarming(source: NamedSource, look: LiveHeard<Speech>): Promise<void> {
    const { heard, originMs, call } = look;
    const { profile, store } = this.context;
    // The queue reports a recogniser that fails, and tries the whole transmission again.
    const speech = await this.transcriber
      ?.transcribe(heard.clip, undefined, profile)
      .catch(() => []);
    const text = joinWords(speech ?? []).slice(0, LIMITS.textChars);
    const channel = { talkgroup: this.#talkgroupOf(source, look), originMs };
    const event = eventOf({ radioId: call?.radioId, ...heard }, channel);
    if (event?.type !== "voice" || !soundsLike("alarm", text, profile)) return;
    const audio = await store.audio
      .put(heard.clip.bytes, heard.clip.extension)
      .catch(() => undefined);
    await this.context.submit([
      { ...event, source: source.name, text, confidence: EARLY_CONFIDENCE, audio },
    ]);
  }

  /** A call's own talkgroup if the profile knows it, else the one that the source was given. */
  #talkgroupOf(source: NamedSource, { call }: LiveHeard): string {
    const own = call && (call.system ? `${call.system}:${call.talkgroup}` : call.talkgroup);
    const known = call && (this.#talkgroupId(own ?? "") ?? this.#talkgroupId(call.talkgroup));
    return known ?? source.talkgroup ?? own ?? source.name;
  }
}
