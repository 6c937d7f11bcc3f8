import type { FiregroundEvent, LogLine } from "@fireground/model";
import type { Step } from "./step.ts";
import type { World } from "./world.ts";

export function emptyStep(event: FiregroundEvent): Step {
  return {
    event,
    duplicate: false,
    findings: [],
    incidents: [],
    talkgroups: [],
    closed: [],
    faults: [],
  };
}

/** Takes from the world all that has changed since the last step. */
export function collectStep(world: World, event: FiregroundEvent, line: LogLine | undefined): Step {
  const { findings, incidents, zones, judge } = world;
  const step = emptyStep(event);
  if (line) step.line = line;
  for (const open of incidents.changed)
    if (incidents.get(open.id) === open) step.incidents.push(open.id);
  incidents.changed.clear();
  if (findings.changed.size > 0) {
    step.findings = [...findings.changed.values()];
    findings.changed.clear();
  }
  if (zones.changed.size > 0) {
    step.talkgroups = [...zones.changed];
    zones.changed.clear();
  }
  step.closed = incidents.closed.splice(0);
  step.faults = judge.faults.splice(0);
  return step;
}
