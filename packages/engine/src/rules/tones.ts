import { SECOND_MS, type Tone } from "@fireground/model";
import type { Draft, RuleContext } from "./rule.ts";

const TONE_LEAD_MS = 10 * SECOND_MS;

/** Whether a tone has gone out since then on the incident's talkgroup, and on Main if there is one. */
export function tonedEverywhere(
  { conversation, doctrine }: Pick<RuleContext, "conversation" | "doctrine">,
  tone: Tone,
  sinceMs: number,
): boolean {
  const onMain = !doctrine.hasMain || conversation.lastMs(`tone:${tone}:main`) >= sinceMs;
  return onMain && conversation.lastMs(`tone:${tone}:operations`) >= sinceMs;
}

/** Dispatch sounds the tone first when it gives the order itself. */
export function evacuationToned(
  context: Pick<RuleContext, "conversation" | "doctrine">,
  orderedMs: number,
): boolean {
  return tonedEverywhere(context, "evacuation", orderedMs - TONE_LEAD_MS);
}

/** "Sound the alert tone on A7 and Main" */
export function toneDuty({ facts, doctrine }: RuleContext, tone: Tone): Draft {
  const operations = facts.talkgroup ?? "the operations talkgroup";
  return {
    message: `Sound the ${tone} tone on ${operations}${doctrine.hasMain ? " and Main" : ""}`,
  };
}
