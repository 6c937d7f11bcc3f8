import type { Happening } from "./happenings.ts";
import type { ControlMessage } from "./radio/signals.ts";

/** What a run cost on the air. Requests and waits count every user of the site. */
export interface Summary {
  durationMs: number;
  events: number;
  transmissions: number;
  airtimeMs: number;
  airtimeMsByTalkgroup: Record<string, number>;
  requests: number;
  denied: number;
  /** Requests that were served only after a wait. */
  waited: number;
  /** Over all requests served, those that did not wait included. */
  meanWaitMs: number;
  longestWaitMs: number;
  /** Talkers cut off by an emergency radio, and by a console. */
  preemptions: number;
  consoleTakeovers: number;
  /** For each MAYDAY, from the member's first try until a whole call reached the ECC. */
  maydays: { radio: string; atMs: number; delayMs: number }[];
  /** The mistakes and emergencies put in, by rule. */
  planted: Record<string, number>;
}

export function summarise(happenings: Iterable<Happening>): Summary {
  const summary: Summary = {
    durationMs: 0,
    events: 0,
    transmissions: 0,
    airtimeMs: 0,
    airtimeMsByTalkgroup: {},
    requests: 0,
    denied: 0,
    waited: 0,
    meanWaitMs: 0,
    longestWaitMs: 0,
    preemptions: 0,
    consoleTakeovers: 0,
    maydays: [],
    planted: {},
  };
  let served = 0;
  let waitMs = 0;

  function countControl({ kind, atMs, detail, waitedMs }: ControlMessage): void {
    summary.durationMs = Math.max(summary.durationMs, atMs);
    if (kind === "request") summary.requests++;
    if (kind === "deny") summary.denied++;
    if (kind === "cut" && detail === "preempted") summary.preemptions++;
    if (kind === "cut" && detail === "console") summary.consoleTakeovers++;
    if (waitedMs === undefined) return;
    served++;
    waitMs += waitedMs;
    if (waitedMs > 0) summary.waited++;
    summary.longestWaitMs = Math.max(summary.longestWaitMs, waitedMs);
  }

  for (const happening of happenings) {
    if (happening.type === "event") summary.events++;
    if (happening.type === "control") countControl(happening.message);
    if (happening.type === "planted") add(summary.planted, happening.planted.rule, 1);
    if (happening.type === "mayday_through") {
      const { radio, atMs, delayMs } = happening;
      summary.maydays.push({ radio, atMs, delayMs });
    }
    if (happening.type === "transmission") {
      const { talkgroups, startMs, endMs } = happening.transmission;
      summary.transmissions++;
      summary.airtimeMs += endMs - startMs;
      for (const id of talkgroups) add(summary.airtimeMsByTalkgroup, id, endMs - startMs);
    }
  }
  return { ...summary, meanWaitMs: served > 0 ? Math.round(waitMs / served) : 0 };
}

function add(totals: Record<string, number>, key: string, amount: number): void {
  totals[key] = (totals[key] ?? 0) + amount;
}
