import { SECOND_MS, type Tone } from "@fireground/model";
import type { Draft, Scene } from "./rule.ts";

const TONE_LEAD_MS = 10 * SECOND_MS;

/** Whether a tone has gone out since then on the incident's talkgroup, and on Main if there is one. */
export function tonedEverywhere(
  { talk, doctrine }: Pick<Scene, "talk" | "doctrine">,
  tone: Tone,
  sinceMs: number,
): boolean {
  const onMain = !doctrine.hasMain || talk.lastMs(`tone:${tone}:main`) >= sinceMs;
  return onMain && talk.lastMs(`tone:${tone}:operations`) >= sinceMs;
}

/** Dispatch sounds the tone first when it gives the order itself. */
export function evacuationToned(
  scene: Pick<Scene, "talk" | "doctrine">,
  orderedMs: number,
): boolean {
  return tonedEverywhere(scene, "evacuation", orderedMs - TONE_LEAD_MS);
}

/** "Sound the alert tone on A7 and Main" */
export function toneDuty({ incident, doctrine }: Scene, tone: Tone): Draft {
  const operations = incident.talkgroup ?? "the operations talkgroup";
  return {
    message: `Sound the ${tone} tone on ${operations}${doctrine.hasMain ? " and Main" : ""}`,
  };
}
