import type { EventOf, EventType, Finding } from "@fireground/model";

/** An event entered at a desk. Whoever takes it adds the time and the user. */
export type DeskEvent = { [Type in EventType]: Omit<EventOf<Type>, "at" | "user"> }[EventType];

export interface BoardActions {
  /** Resolves once the events are logged. Rejects with a message fit to show. */
  submit(events: DeskEvent[]): Promise<void>;
  /** Offered in the dispatch form. */
  callTypes?: string[];
}

export const SHELVE_MINUTES = 5;

export function actOn(finding: Finding, action: EventOf<"finding_action">["action"]): DeskEvent {
  const shelveMs = action === "shelve" ? SHELVE_MINUTES * 60_000 : undefined;
  return { type: "finding_action", finding: finding.id, action, shelveMs };
}
