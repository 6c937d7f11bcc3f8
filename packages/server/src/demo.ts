import { setTimeout as pause } from "node:timers/promises";
import type { FiregroundEvent } from "@fireground/model";
import type { Extension, ServerContext } from "./context.ts";

const DRILL = "mayday-heavy-traffic";
/** Long enough to open the page and take in the board before the emergency. */
const LEAD_IN_MS = 30_000;
const INTERVAL_MS = 10_000;

/** Plays a drill in real time, again and again with new seeds. The first is joined under way. */
export const demo: Extension = async (context) => {
  const { simulate } = await import("@fireground/simulator");
  const drill = (seed: number): FiregroundEvent[] => [
    ...simulate({ profile: context.profile, drill: DRILL, seed, start: new Date(0) }),
  ];

  context.whileLeading(async () => {
    const first = drill(1);
    const button = first.find(({ type }) => type === "emergency_button");
    const joinMs = Math.max(0, (button ? Date.parse(button.at) : 0) - LEAD_IN_MS);
    const dated = startingAt(Date.now() - joinMs, first);
    const underWay = first.filter(({ at }) => Date.parse(at) < joinMs).length;
    await context.submit(dated.slice(0, underWay));

    const stopping = new AbortController();
    const { signal } = stopping;
    const playing = (async () => {
      await play(dated.slice(underWay), context, signal);
      for (let seed = 2; ; seed++) {
        await play(startingAt(Date.now() + INTERVAL_MS, drill(seed)), context, signal);
      }
    })().catch((err) => {
      if (!signal.aborted) context.log.error({ err }, "the simulation stopped");
    });
    return () => {
      stopping.abort();
      return playing;
    };
  });
};

function startingAt(startMs: number, events: FiregroundEvent[]): FiregroundEvent[] {
  return events.map((event) => ({
    ...event,
    at: new Date(startMs + Date.parse(event.at)).toISOString(),
  }));
}

async function play(
  events: FiregroundEvent[],
  context: ServerContext,
  signal: AbortSignal,
): Promise<void> {
  for (const event of events) {
    await pause(Math.max(0, Date.parse(event.at) - Date.now()), undefined, { signal });
    await context.submit([event]);
  }
}
