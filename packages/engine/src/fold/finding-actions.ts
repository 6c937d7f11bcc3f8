// What a dispatcher does to a finding.
import { type EventOf, type Finding, MINUTE_MS } from "@fireground/model";
import type { Call } from "../signals.ts";
import { iso } from "../time.ts";
import { applyFalseAlarm } from "./false-alarm.ts";
import type { World } from "./world.ts";

const DEFAULT_SHELVE_MS = 5 * MINUTE_MS;

/** A MAYDAY is Command's to end, and any other emergency must be acknowledged first. */
function mayTickOff({ rule, severity, acknowledged }: Finding): boolean {
  return rule !== "mayday.declared" && (severity !== "emergency" || acknowledged !== undefined);
}

/** What the log calls the finding. A false alarm that did not take must not read as if it had. */
export function actionSubject(
  { action, finding: id }: EventOf<"finding_action">,
  finding?: Finding,
): string {
  const isRefused = action === "false_alarm" && !finding?.falseAlarm;
  return `${isRefused ? "refused for " : ""}${finding?.message ?? id}`;
}

/** Gives the finding as the action left it, if it is still in memory. */
export function applyFindingAction(
  world: World,
  event: EventOf<"finding_action">,
  call: Call,
): Finding | undefined {
  const findings = world.findings.list().find(({ byId }) => byId.has(event.finding));
  const finding = findings?.byId.get(event.finding);
  if (!findings || !finding) return undefined;
  const condition = findings.open.find((each) => each.finding === finding.id);
  const { action, user, shelveMs = DEFAULT_SHELVE_MS } = event;
  if (action === "acknowledge" && !finding.acknowledged) {
    findings.revise({
      ...finding,
      acknowledged: { at: iso(call.atMs), ...(user ? { user } : {}) },
    });
  } else if (action === "shelve" && condition && finding.severity !== "emergency") {
    findings.revise({ ...finding, shelvedUntil: iso(call.atMs + shelveMs) });
  } else if (action === "unshelve") {
    const { shelvedUntil: _until, ...unshelved } = finding;
    findings.revise(unshelved);
  } else if (action === "tick_off" && condition && mayTickOff(finding)) {
    findings.clear(condition, call.atMs, user);
    const button = condition.rule === "button.activated" && world.zones.emergency(condition.key);
    if (button) world.buttons.end(button, call);
  } else if (action === "false_alarm" && condition) {
    applyFalseAlarm(world, findings, condition, event, call);
  }
  return findings.byId.get(finding.id) ?? finding;
}
