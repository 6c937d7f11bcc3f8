import type { Finding, IncidentView } from "@fireground/model";
import { emergenciesIn, incidentTitle, type Listing } from "@fireground/review";

/** What a search shows of an incident, apart from where it is kept. */
export type Outline = Omit<Listing, "key" | "imported" | "timezone" | "held" | "matches">;

export function outlineOf(view: IncidentView, findings: Finding[]): Outline {
  const counts: Outline["counts"] = {};
  for (const { severity, withdrawn } of findings) {
    if (!withdrawn) counts[severity] = (counts[severity] ?? 0) + 1;
  }
  return {
    incident: view.id,
    openedAt: view.openedAt,
    title: incidentTitle(view),
    units: view.units.map(({ id }) => id),
    counts,
    emergencies: emergenciesIn(findings),
  };
}

export function wasWorking({ benchmarks, milestones }: IncidentView): boolean {
  return benchmarks.includes("working_incident") || "entry" in milestones;
}
