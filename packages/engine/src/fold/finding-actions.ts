// What a dispatcher does to a finding.
import { type EventOf, type Finding, MINUTE_MS } from "@fireground/model";
import type { Call } from "../signals.ts";
import { iso } from "../time.ts";
import type { World } from "./world.ts";

const DEFAULT_SHELVE_MS = 5 * MINUTE_MS;

/** A MAYDAY is Command's to end, and any other emergency must be acknowledged first. */
function mayTickOff({ rule, severity, acknowledged }: Finding): boolean {
  return rule !== "mayday.declared" && (severity !== "emergency" || acknowledged !== undefined);
}

/** Gives the finding that was acted on, if it is still in memory. */
export function applyFindingAction(
  world: World,
  event: EventOf<"finding_action">,
  call: Call,
): Finding | undefined {
  const docket = world.dockets().find(({ findings }) => findings.has(event.finding));
  const finding = docket?.findings.get(event.finding);
  if (!docket || !finding) return undefined;
  const matter = docket.open.find((each) => each.finding === finding.id);
  const { action, user, shelveMs = DEFAULT_SHELVE_MS } = event;
  if (action === "acknowledge" && !finding.acknowledged) {
    docket.revise({ ...finding, acknowledged: { at: iso(call.atMs), ...(user ? { user } : {}) } });
  } else if (action === "shelve" && matter && finding.severity !== "emergency") {
    docket.revise({ ...finding, shelvedUntil: iso(call.atMs + shelveMs) });
  } else if (action === "unshelve") {
    const { shelvedUntil: _until, ...unshelved } = finding;
    docket.revise(unshelved);
  } else if (action === "tick_off" && matter && mayTickOff(finding)) {
    docket.clear(matter, call.atMs, user);
    const button = matter.rule === "button.activated" && world.zones.emergency(matter.key);
    if (button) world.buttons.end(button, call);
  }
  return finding;
}
