// Views with only the fields that a test cares about.
import type { Finding, IncidentView, LogLine, StateView } from "@fireground/model";

const START_MS = Date.parse("2025-10-04T07:00:00Z");
export const ms = (seconds: number) => START_MS + seconds * 1000;
export const at = (seconds: number) => new Date(ms(seconds)).toISOString();

export function finding(id: string, fields: Partial<Finding> = {}): Finding {
  return {
    id,
    rule: "idr.due",
    severity: "prompt",
    at: at(0),
    clearedAt: null,
    incident: "F1",
    unit: null,
    talkgroup: null,
    message: id,
    clause: "1",
    evidence: [],
    ...fields,
  };
}

export function incident(id: string, fields: Partial<IncidentView> = {}) {
  const base = {
    status: "on_scene",
    openedAt: at(0),
    personnelInside: 0,
    units: [],
    maydays: [],
    claims: [],
    due: [],
  };
  return { id, ...base, ...fields } as IncidentView;
}

export function line(id: string, seconds: number, text = id): LogLine {
  const unknown = { incident: null, talkgroup: null, from: null, to: null };
  return { id, at: at(seconds), type: "voice", text, reports: [], ...unknown };
}

export function state(fields: Partial<StateView> = {}): StateView {
  return { incidents: [], talkgroups: [], findings: [], feeds: [], rejected: [], ...fields };
}
