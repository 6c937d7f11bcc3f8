// What asks for the dispatcher's attention, and in which order.
import type {
  DueView,
  Finding,
  IncidentView,
  RuleId,
  Severity,
  StateView,
} from "@fireground/model";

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

/** Emergencies, then working incidents, then the rest; within each, the newest first. */
export function openIncidents(state: StateView): IncidentView[] {
  const urgent = incidentsInEmergency(state);
  const rank = ({ id, personnelInside, status }: IncidentView): number => {
    if (urgent.has(id)) return 0;
    if (personnelInside > 0 || status === "working") return 1;
    return status === "terminated" ? 3 : 2;
  };
  return state.incidents
    .filter(({ status }) => status !== "closed")
    .sort((a, b) => rank(a) - rank(b) || Date.parse(b.openedAt) - Date.parse(a.openedAt));
}

export interface Queue {
  due: Finding[];
  shelved: Finding[];
  coming: (DueView & { incident: IncidentView })[];
}

/** What cannot wait behind anything else, in the order in which it is done. */
const FIRST: string[] = [
  "mayday.possible",
  "evacuation.possible",
  "evacuation.tone-due",
  "button.notify-command",
  "mayday.tone-due",
  "mayday.next-alarm-due",
  "mayday.dispatcher-due",
  "crew.cautions",
] satisfies RuleId[];

/**
 * Life-safety duties lead, then warnings, unconfirmed claims and other prompts, with those of an
 * incident in emergency ahead. Acknowledged warnings trail. Notes never enter, and emergencies have their own place.
 */
export function queueOf(state: StateView, nowMs: number): Queue {
  const urgent = incidentsInEmergency(state);
  const rank = ({ acknowledged, incident, rule, severity }: Finding): number => {
    const first = FIRST.indexOf(rule);
    if (first >= 0) return first - FIRST.length;
    if (severity === "warning") return acknowledged ? 4 : 0;
    if (rule === "claim.unconfirmed") return 1;
    return urgent.has(incident) ? 2 : 3;
  };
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
