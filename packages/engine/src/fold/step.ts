import type { Finding, FiregroundEvent, IncidentView, LogLine } from "@fireground/model";

/** What one event changed. */
export interface Step {
  /** The form to store: it has an id, and the `reading` of its text. */
  event: FiregroundEvent;
  /** Its id was among the recent ones, so nothing changed. */
  duplicate: boolean;
  /** Absent for a clock event. */
  line?: LogLine;
  /** Earlier lines that now read differently, or belong to another incident. */
  revised?: LogLine[];
  /** Raised or changed. */
  findings: Finding[];
  /** The open incidents, and the talkgroups, whose views changed. */
  incidents: string[];
  talkgroups: string[];
  /** The last views of the incidents that left memory. */
  closed: IncidentView[];
  /** A rule threw; the other rules and incidents went on. */
  faults: string[];
}

/** Every line that a step gave or changed. Each replaces any earlier one with its id. */
export function linesOf({ revised = [], line }: Step): LogLine[] {
  return line ? [...revised, line] : revised;
}
