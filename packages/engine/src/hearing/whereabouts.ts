// Where each unit is, and who is on each talkgroup, as known before a call's words are read.
import type { Doctrine } from "../doctrine.ts";
import type { Incidents } from "../machines/incidents.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Zones } from "../machines/zone/zones.ts";
import { nameLikeness } from "./addresses.ts";
import type { LastHeard } from "./last-heard.ts";

/** All that hearing and routing may know. Findings are not in it, so no rule can sway them. */
export interface Situation {
  readonly doctrine: Doctrine;
  readonly incidents: Incidents;
  readonly zones: Zones;
  readonly lastHeard: LastHeard;
}

export function incidentOfUnit(
  { incidents, zones }: Situation,
  unit: string | undefined,
  talkgroup: string | undefined,
): OpenIncident | undefined {
  const own = incidents.of(unit);
  if (own.length < 2 || talkgroup === undefined) return own.at(-1);
  const here = zones.incidentsOn(talkgroup);
  return own.findLast(({ id }) => here.includes(id)) ?? own.at(-1);
}

export function incidentOnTalkgroup(
  { incidents, zones, lastHeard }: Situation,
  talkgroup: string | undefined,
): OpenIncident | undefined {
  const here = talkgroup === undefined ? [] : zones.incidentsOn(talkgroup);
  const last = here.length > 1 ? incidents.get(lastHeard.lastOn(talkgroup)?.incident) : undefined;
  return last?.facts.talkgroup === talkgroup && last ? last : incidents.get(here.at(-1));
}

export function incidentsOn({ incidents, zones }: Situation, talkgroup = ""): OpenIncident[] {
  return zones.incidentsOn(talkgroup).flatMap((id) => incidents.get(id) ?? []);
}

/** The incident whose Command has that name, or is at that street. A fireground's own comes first. */
export function incidentOfCommand(
  situation: Situation,
  name: string | undefined,
  talkgroup: string | undefined,
): OpenIncident | undefined {
  if (name === undefined) return undefined;
  const here = incidentsOn(situation, talkgroup);
  const all = situation.incidents.all();
  const scores = all.map((open) => {
    const { commandName, address } = open.facts;
    const likeness = 2 * nameLikeness(name, commandName ?? "") || nameLikeness(name, address ?? "");
    const isLive = open.phase.lifecycle !== "terminated";
    return (
      likeness &&
      8 * (likeness + Number(name === commandName)) +
        2 * Number(here.includes(open)) +
        Number(isLive)
    );
  });
  return all[scores.lastIndexOf(Math.max(1, ...scores))];
}
