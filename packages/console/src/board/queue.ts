// What asks for the dispatcher's attention, and in which order.
import type { DueView, Finding, IncidentView, Severity, StateView } from "@fireground/model";

export const isOpen = (finding: Finding): boolean => finding.clearedAt === null;

export function isShelved({ shelvedUntil }: Finding, nowMs: number): boolean {
  return shelvedUntil !== undefined && Date.parse(shelvedUntil) > nowMs;
}

export function openFindings(state: StateView, severity: Severity): Finding[] {
  return state.findings.filter((finding) => isOpen(finding) && finding.severity === severity);
}

export function byTime(a: { at: string }, b: { at: string }): number {
  return Date.parse(a.at) - Date.parse(b.at);
}

function incidentsInEmergency(state: StateView): Set<string | null> {
  return new Set(openFindings(state, "emergency").map(({ incident }) => incident));
}

/** Emergencies first, then the newest. Nothing else reorders them, so each keeps its place. */
export function openIncidents(state: StateView): IncidentView[] {
  const urgent = incidentsInEmergency(state);
  return state.incidents
    .filter(({ status }) => status !== "closed")
    .sort(
      (a, b) =>
        Number(urgent.has(b.id)) - Number(urgent.has(a.id)) ||
        Date.parse(b.openedAt) - Date.parse(a.openedAt),
    );
}

/** The incident to show until the dispatcher picks one: where life is most at risk. */
export function foremostIncident(state: StateView): IncidentView | undefined {
  const urgent = incidentsInEmergency(state);
  return openIncidents(state).sort(
    (a, b) =>
      Number(urgent.has(b.id)) - Number(urgent.has(a.id)) ||
      b.personnelInside - a.personnelInside ||
      b.units.length - a.units.length,
  )[0];
}

export interface Queue {
  due: Finding[];
  shelved: Finding[];
  coming: (DueView & { incident: IncidentView })[];
}

/**
 * Unseen warnings and the duties of an incident in emergency lead; warnings already acknowledged
 * trail. Notes never enter, and emergencies have their own place.
 */
export function queueOf(state: StateView, nowMs: number): Queue {
  const urgent = incidentsInEmergency(state);
  const rank = ({ acknowledged, incident, severity }: Finding): number =>
    acknowledged && severity === "warning"
      ? 4
      : (urgent.has(incident) ? 0 : 2) + (severity === "warning" ? 0 : 1);
  const waiting = [...openFindings(state, "warning"), ...openFindings(state, "prompt")].sort(
    (a, b) => rank(a) - rank(b) || byTime(a, b),
  );
  return {
    due: waiting.filter((finding) => !isShelved(finding, nowMs)),
    shelved: waiting.filter((finding) => isShelved(finding, nowMs)),
    coming: openIncidents(state)
      .flatMap((incident) => incident.due.map((due) => ({ ...due, incident })))
      .sort(byTime),
  };
}
