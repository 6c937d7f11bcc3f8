// Keeps one live source open, and says when it is down.
import { setTimeout as sleep } from "node:timers/promises";
import { LiveCalls, type LiveSource, liveSource } from "@fireground/feeds/sound";
import { messageOf } from "@fireground/model";
import type { ServerContext, Stop } from "../context.ts";
import type { Health } from "../recorders/health.ts";
import type { Reporter } from "./reporter.ts";

export const LISTEN = "listen";

export interface NamedSource extends LiveSource {
  /** On the pane. It never holds the address, which may have a password in it. */
  name: string;
}

const LISTEN_LIMITS = {
  /** A gap this long ends a call: packets stop at unkey, where a stream only stutters. */
  gapMs: { keyed: 400, steady: 3_000, once: 3_000 },
  /** A steady source that gives nothing for this long is dead. */
  deadMs: 10_000,
  /** A keyed source that has been open this long without failing is taken to be up. */
  openingMs: 1_000,
  firstRetryMs: 1_000,
  longestRetryMs: 10_000,
  watchMs: 50,
};
export type ListenLimits = typeof LISTEN_LIMITS;

/** Each is named for its talkgroup, with a number if two share one. */
export function namedSources(written: string[]): NamedSource[] {
  const sources = written.map((each, index) => {
    try {
      return liveSource(each);
    } catch (error) {
      throw new Error(`--listen${index ? ` (number ${index + 1})` : ""}: ${messageOf(error)}`);
    }
  });
  const names = sources.map(({ talkgroup = "simplestream" }) => talkgroup.slice(0, 100));
  return sources.map((source, index) => {
    const isFirst = names.indexOf(names[index] ?? "") === index;
    return { ...source, name: `${LISTEN}:${names[index]}${isFirst ? "" : ` ${index + 1}`}` };
  });
}

export function listenTo(
  source: NamedSource,
  { profile }: ServerContext,
  health: Health,
  reporter: Reporter,
  given: Partial<ListenLimits> = {},
): Stop {
  const limits = { ...LISTEN_LIMITS, ...given };
  const { name, flow } = source;
  const calls = new LiveCalls(profile.tones);
  const stopping = new AbortController();

  /** Resolves, once the source has stopped, with why. */
  async function play(): Promise<string> {
    const closing = new AbortController();
    const close = (): void => closing.abort();
    stopping.signal.addEventListener("abort", close);
    const openedMs = Date.now();
    let soundMs: number | undefined;

    function watch(): void {
      const nowMs = Date.now();
      reporter.report(source, calls.endQuiet(nowMs - limits.gapMs[flow]));
      if (flow !== "keyed" && nowMs - (soundMs ?? openedMs) > limits.deadMs) close();
      else if (soundMs || (flow === "keyed" && nowMs - openedMs > limits.openingMs))
        void health.listen(name);
    }
    // After a stall of our own, packets that were waiting are read before their absence is judged.
    const timer = setInterval(
      () => setImmediate(() => closing.signal.aborted || watch()),
      limits.watchMs,
    );

    try {
      for await (const packet of source.open(closing.signal)) {
        soundMs = Date.now();
        reporter.report(source, await calls.push(packet, soundMs));
        reporter.lookEarly(source, calls);
      }
      return flow === "once" ? "The recording has played to its end." : "The source stopped.";
    } catch (error) {
      if (closing.signal.aborted) return `No sound has come for ${limits.deadMs / 1000} s.`;
      return `It cannot be heard: ${messageOf(error)}.`;
    } finally {
      close();
      clearInterval(timer);
      stopping.signal.removeEventListener("abort", close);
      reporter.report(source, calls.endQuiet(Infinity));
    }
  }

  async function keepPlaying(): Promise<void> {
    for (let retryMs = limits.firstRetryMs; !stopping.signal.aborted; ) {
      const openedMs = Date.now();
      const fault = await play();
      if (stopping.signal.aborted) return;
      // Playing a file again would raise its alarms again.
      if (flow === "once") return health.recorder(name, fault);
      await health.recorder(name, `${fault} Reconnecting.`);
      if (Date.now() - openedMs > limits.longestRetryMs) retryMs = limits.firstRetryMs;
      await sleep(retryMs, undefined, { signal: stopping.signal }).catch(() => {});
      retryMs = Math.min(2 * retryMs, limits.longestRetryMs);
    }
  }

  const playing = keepPlaying();
  return async () => {
    stopping.abort();
    await playing;
    await reporter.settled();
  };
}
