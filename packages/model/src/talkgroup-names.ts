import type { Profile, TalkgroupPlan } from "./profile.ts";

const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Gives a talkgroup's id for any of its names, or undefined if the profile does not know it. */
export function talkgroupResolver(profile: Profile): (name: string) => string | undefined {
  const ids = new Map<string, string>();
  const plans = Object.entries(profile.talkgroups);
  for (const [id, plan] of plans) if (plan.label) ids.set(keyOf(plan.label), id);
  for (const [id, plan] of plans) for (const alias of plan.aliases) ids.set(keyOf(alias), id);
  for (const [id] of plans) ids.set(keyOf(id), id);
  return (name) => (Object.hasOwn(profile.talkgroups, name) ? name : ids.get(keyOf(name)));
}

export function isMonitored(plan: TalkgroupPlan): boolean {
  return plan.monitored ?? (plan.use !== "support" && plan.use !== "talk_around");
}
