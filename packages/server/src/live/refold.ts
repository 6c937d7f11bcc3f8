import { createEngine, type Engine } from "@fireground/engine";
import type { Finding, Profile } from "@fireground/model";
import { eventOf } from "../store/log.ts";
import type { Store } from "../store/store.ts";
import type { Beginnings } from "./indexer.ts";
import { isOpenEmergency } from "./update.ts";

export function openEmergencies(engine: Engine): Finding[] {
  return engine.findings().filter(isOpenEmergency);
}

/**
 * Rebuilds the engine as of record `seq`, when a new profile or release refuses its snapshot.
 * Only what was still open is folded: that is quick however old the log is, and new rules cannot
 * raise alarms on incidents that ended long ago.
 */
export async function refold(
  store: Store,
  profile: Profile,
  checkpoint: { seq: number; beginnings: Beginnings; emergencies: number },
): Promise<Engine> {
  const { seq, beginnings, emergencies } = checkpoint;
  const firstSeqs = new Map(beginnings.incidents);
  const first = [...beginnings.incidents, ...beginnings.alarms].reduce(
    (least, [, began]) => Math.min(least, began),
    seq + 1,
  );
  const engine = createEngine(profile);
  const events = await store.excerpts.between(
    first,
    seq,
    (entry) => entry.incident === null || entry.seq >= (firstSeqs.get(entry.incident) ?? Infinity),
  );
  for (const event of events) engine.apply(event);
  if (openEmergencies(engine).length >= emergencies) return engine;

  // An emergency may rest on traffic that was left out, and must not be lost for want of it.
  const whole = createEngine(profile);
  for await (const page of store.log.read({ through: seq })) {
    for (const entry of page) if (entry.kind === "event") whole.apply(eventOf(entry));
  }
  return whole;
}
