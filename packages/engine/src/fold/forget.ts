import { History } from "./history.ts";
import { foldAt, type Memory } from "./refold.ts";
import { World } from "./world.ts";

/** Those that stay are folded again, so they are few. */
const MOST_KEPT = 500;

/** Cuts the history's start, and the worlds saved along it, if that lies before the time. */
export function forget({ world, history, parser }: Memory, beforeMs: number): void {
  const { events } = history;
  const isOld = ({ event }: (typeof events)[number]): boolean => Date.parse(event.at) < beforeMs;
  if (!events[0] || !isOld(events[0])) return;
  const cut = Math.max(events.findLastIndex(isOld) + 1, events.length - MOST_KEPT);
  const all = events.splice(0);
  if (cut === all.length) return;
  const start = all.findLastIndex((past, index) => index <= cut && past.before);
  const then = new World(world.doctrine, all[start]?.before);
  const passing = { world: then, history: new History(), parser };
  for (const [index, past] of all.slice(start, cut).entries()) foldAt(passing, index, past);
  for (const [index, past] of all.slice(cut).entries())
    foldAt({ ...passing, history }, index, past);
}
