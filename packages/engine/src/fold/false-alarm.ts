// A dispatcher's word that an alarm never was. The incident goes on as if it had not been raised;
// nobody is shown rescued or out, and Command is not said to have cleared anything.
import { type EventOf, type Finding, mayBeFalseAlarm } from "@fireground/model";
import type { Findings, OpenCondition } from "../findings/findings.ts";
import type { Call } from "../signals.ts";
import { settleClaims } from "./claims.ts";
import type { World } from "./world.ts";

/** What is raised of one MAYDAY, under its key. The duties are shared, and end with the last. */
const OF_ONE_MAYDAY = ["mayday.unacknowledged", "mayday.incomplete", "mayday.no-readback"] as const;

/** Whether a finding raised since the alarm rests on it alone. The machine has let the alarm go. */
function hungOn(alarm: Finding, key: string, finding: Finding, findings: Findings): boolean {
  const { rule, evidence, clearedAt } = finding;
  if (rule === "par.due") return evidence.length === 1 && evidence[0] === alarm.evidence[0];
  if (alarm.rule === "evacuation.ordered")
    return rule.startsWith("evacuation.") && clearedAt !== null;
  return OF_ONE_MAYDAY.some((each) => findings.isUnder(finding, each, key));
}

function undo(world: World, findings: Findings, alarm: Finding, key: string, call: Call): void {
  const open = world.incidents.get(alarm.incident);
  const wasOpen = new Set(findings.open.map(({ finding }) => finding));
  world.judge.hear(
    open,
    alarm.rule === "mayday.declared"
      ? { type: "mayday_false", call, key }
      : { type: "evacuation_false", call },
  );
  if (open) settleClaims(world, open, call);
  world.judge.settle(open, call);
  for (const finding of [...findings.byId.values()]) {
    if (finding.falseAlarm || finding.at < alarm.at) continue;
    const endedWithIt = wasOpen.has(finding.id) && finding.clearedAt !== null;
    if (endedWithIt || hungOn(alarm, key, finding, findings)) findings.withdraw(finding, call.atMs);
  }
}

export function applyFalseAlarm(
  world: World,
  findings: Findings,
  condition: OpenCondition,
  { user, lastHeard }: EventOf<"finding_action">,
  call: Call,
): void {
  const alarm = findings.byId.get(condition.finding);
  if (!alarm || !mayBeFalseAlarm(alarm)) return;
  // A real call may have joined the false one while the dispatcher was deciding.
  if (lastHeard !== undefined && lastHeard !== alarm.evidence.at(-1)) return;
  findings.revise({ ...alarm, falseAlarm: true });
  findings.clear(condition, call.atMs, user);
  if (alarm.rule === "mayday.declared" || alarm.rule === "evacuation.ordered")
    undo(world, findings, alarm, condition.key, call);
}
