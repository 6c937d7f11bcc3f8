import type { Engine, Step } from "@fireground/engine";
import type { StreamMessage } from "@fireground/model";

/** What some events changed: whole records that replace those with the same id. */
export type Update = Omit<Extract<StreamMessage, { type: "change" }>, "type" | "seq" | "now">;

export const NO_UPDATE: Update = { incidents: [], talkgroups: [], findings: [], lines: [] };

function latest<Item extends { id: string }>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [item.id, item])).values()];
}

/** Call it straight after the steps, while the engine is still as they left it. */
export function updateOf(steps: Step[], engine: Engine): Update {
  const incidents = new Set(steps.flatMap((step) => step.incidents));
  const talkgroups = new Set(steps.flatMap((step) => step.talkgroups));
  return {
    incidents: latest([
      ...steps.flatMap((step) => step.closed),
      ...[...incidents].flatMap((id) => engine.incident(id) ?? []),
    ]),
    talkgroups: [...talkgroups].flatMap((id) => engine.talkgroup(id) ?? []),
    findings: latest(steps.flatMap((step) => step.findings)),
    lines: latest(steps.flatMap((step) => step.line ?? [])),
    ...(steps.some((step) => step.event.type === "feed_status") && { feeds: engine.feeds() }),
  };
}
