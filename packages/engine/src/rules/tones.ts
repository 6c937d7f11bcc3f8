import type { Tone } from "@fireground/model";
import type { Scene } from "./rule.ts";

/** Whether a tone has gone out since then on the incident's talkgroup, and on Main if there is one. */
export function tonedEverywhere({ talk, doctrine }: Scene, tone: Tone, sinceMs: number): boolean {
  const onMain = !doctrine.hasMain || talk.lastMs(`tone:${tone}:main`) >= sinceMs;
  return onMain && talk.lastMs(`tone:${tone}:operations`) >= sinceMs;
}
