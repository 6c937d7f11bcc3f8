import type { TalkgroupView } from "@fireground/model";
import type { Zones } from "../machines/zone/zones.ts";

/** The zone of the talkgroups that the profile does not list. */
const OTHER_ZONE = "Other";

export function talkgroupView(zones: Zones, id: string): TalkgroupView {
  const plan = zones.doctrine.plan(id);
  const { emergencies, patchedWith } = zones.talkgroup(id);
  return {
    id,
    zone: plan?.zone ?? OTHER_ZONE,
    label: plan?.label ?? id,
    use: plan?.use ?? "other",
    monitored: zones.isMonitored(id),
    incident: zones.incidentsOn(id).at(-1) ?? null,
    restricted: zones.phase(id).restriction !== "open",
    emergencyRadios: emergencies.filter((each) => !each.accidental).map((each) => each.radio),
    patchedWith,
  };
}

/** The profile's talkgroups, then any others that are in use. */
export function talkgroupsShown(zones: Zones): string[] {
  return [...new Set([...Object.keys(zones.doctrine.profile.talkgroups), ...zones.inUse().sort()])];
}
