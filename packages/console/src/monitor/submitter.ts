import type { BoardActions, DeskEvent } from "../board/actions.ts";

/** `randomUUID` is missing on a page served over plain HTTP. */
function randomId(): string {
  return `desk-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
}

/**
 * Gives each event an id. A failed request may still have been logged, so the same events tried
 * again keep their ids, and the server counts them once.
 */
export function submitter(send: (events: DeskEvent[]) => Promise<unknown>): BoardActions["submit"] {
  const unconfirmed = new Map<string, DeskEvent[]>();
  return async (events) => {
    const content = JSON.stringify(events);
    const named = unconfirmed.get(content) ?? events.map((event) => ({ ...event, id: randomId() }));
    unconfirmed.set(content, named);
    await send(named);
    unconfirmed.clear();
  };
}
