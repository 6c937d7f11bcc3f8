import type { EventOf, EventType, Finding } from "@fireground/model";
import { isOpen, isShelved } from "./queue.ts";

/** An event entered at a desk. Whoever takes it adds the time and the user. */
export type DeskEvent = { [Type in EventType]: Omit<EventOf<Type>, "at" | "user"> }[EventType];

export interface BoardActions {
  /** Resolves once the events are logged. Rejects with a message fit to show. */
  submit(events: DeskEvent[]): Promise<void>;
  /** Offered in the dispatch form. */
  callTypes?: string[];
}

export const SHELVE_MINUTES = 5;

export type Ruling = EventOf<"claim_action">["action"];

/** Those that take one press. A false alarm has a form. */
export type FindingAction = Exclude<EventOf<"finding_action">["action"], "false_alarm">;

export function actOn(finding: Finding, action: FindingAction): DeskEvent {
  const shelveMs = action === "shelve" ? SHELVE_MINUTES * 60_000 : undefined;
  return { type: "finding_action", finding: finding.id, action, shelveMs };
}

/** An alarm is acknowledged before it can be ticked off. A MAYDAY is Command's alone to end. */
export function actionsFor(finding: Finding, nowMs: number): FindingAction[] {
  const { acknowledged, rule, severity } = finding;
  if (!isOpen(finding) || severity === "note") return [];
  if (isShelved(finding, nowMs)) return ["unshelve"];
  const next = acknowledged || severity === "prompt" ? "tick_off" : "acknowledge";
  if (severity !== "emergency") return ["shelve", next];
  return acknowledged && rule === "mayday.declared" ? [] : [next];
}
