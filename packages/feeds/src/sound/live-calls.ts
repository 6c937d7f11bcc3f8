// Sorts a live source's packets into calls, listens to each, and puts the clock to what is heard.
import type { Profile } from "@fireground/model";
import { SOUND_LIMITS } from "./limits.ts";
import { type Heard, Listener, type Speech } from "./listener.ts";
import type { Packet } from "./live-source.ts";

export interface LiveHeard<What extends Heard = Heard> {
  heard: What;
  /** The instant from which its times count. */
  originMs: number;
  call: Packet["call"];
}

interface OpenCall {
  listener: Listener;
  call: Packet["call"];
  /** When its latest sound came. */
  arrivedMs: number;
  /** How far into its sound the last early look reached. */
  lookedMs: number;
}

/** A long transmission is looked at this often, and each look takes in the one before. */
export const EARLY_LOOK_MS = 5_000;

export class LiveCalls {
  readonly #open = new Map<string, OpenCall>();

  constructor(private readonly tones: Profile["tones"]) {}

  /** One at a time: the last must have resolved. */
  async push({ samples, call, isLast }: Packet, nowMs: number): Promise<LiveHeard[]> {
    const key = `${call?.system}/${call?.talkgroup}`;
    // A patched call comes once for each member, and the first to arrive stands for them all.
    const isRepeat = call?.patched.some((member) => this.#open.has(`${call.system}/${member}`));
    if (isRepeat && !this.#open.has(key)) return [];
    const [was, is] = [this.#open.get(key)?.call?.radioId, call?.radioId];
    const ended = isLast || (was && is && was !== is) ? this.#end(key) : [];
    if (samples.length === 0) return ended;

    if (!this.#open.has(key) && this.#open.size >= SOUND_LIMITS.liveCalls) {
      throw new Error(`it carries more than ${SOUND_LIMITS.liveCalls} calls at once`);
    }
    const open = this.#open.get(key) ?? {
      listener: await Listener.create(this.tones),
      call,
      arrivedMs: nowMs,
      lookedMs: 0,
    };
    this.#open.set(key, open);
    open.arrivedMs = nowMs;
    if (is) open.call = call;
    return [...ended, ...placed(open, open.listener.push(samples))];
  }

  /** Ends the calls whose sound last came before `sinceMs`. */
  endQuiet(sinceMs: number): LiveHeard[] {
    const quiet = [...this.#open].filter(([, { arrivedMs }]) => arrivedMs < sinceMs);
    return quiet.flatMap(([key]) => this.#end(key));
  }

  /** The latest words of a transmission that has gone on a while since it was last looked at. */
  earlyLook(): LiveHeard<Speech> | undefined {
    for (const open of this.#open.values()) {
      const { talking, nowMs } = open.listener;
      if (!talking || talking.endMs <= open.lookedMs) continue;
      const sinceMs = Math.max(talking.startMs, open.lookedMs);
      const speech = nowMs - sinceMs >= EARLY_LOOK_MS && open.listener.peek(2 * EARLY_LOOK_MS);
      if (!speech) continue;
      open.lookedMs = nowMs;
      return placed(open, [speech])[0];
    }
    return undefined;
  }

  #end(key: string): LiveHeard[] {
    const open = this.#open.get(key);
    this.#open.delete(key);
    return open ? placed(open, open.listener.end()) : [];
  }
}

/** Counting back from the latest arrival, a sound card's clock cannot drift from ours. */
function placed<What extends Heard>(open: OpenCall, all: What[]): LiveHeard<What>[] {
  const originMs = open.arrivedMs - open.listener.nowMs;
  return all.map((heard) => ({ heard, originMs, call: open.call }));
}
