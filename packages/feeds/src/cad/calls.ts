// A CAD repeats the whole call in every page. This remembers each call, and gives only what is new.
import { hash } from "node:crypto";
import {
  type EventOf,
  type FiregroundEvent,
  HOUR_MS,
  MINUTE_MS,
  unitStatusSchema,
} from "@fireground/model";
import { z } from "zod";
import { keyOf } from "../name-key.ts";
import { CAD_LIMITS } from "./limits.ts";
import type { CadPage, UnitStep } from "./read-page.ts";

const text = z.string().optional();

export const knownCallSchema = z.object({
  format: z.literal(1),
  /** Its id in the log, which never changes: its first number, or one made for it. */
  id: z.string(),
  incident: text,
  callId: text,
  callType: text,
  address: text,
  box: text,
  talkgroup: text,
  alarm: z.number(),
  /** When each unit was last given each status. */
  units: z.record(z.string(), z.partialRecord(unitStatusSchema, z.number())),
  isOpen: z.boolean(),
  pagedMs: z.number(),
  reAlertedMs: z.number().optional(),
});
export type KnownCall = z.infer<typeof knownCallSchema>;

export interface Followed {
  /** Absent when the page is of no call of ours. */
  call?: KnownCall;
  events: FiregroundEvent[];
}

/** With no number to go by, a page to one address within this time is of the same call. */
const SAME_CALL_MS = 30 * MINUTE_MS;
/** Each station gets its own copy of a re-alert. */
const COPIES_MS = MINUTE_MS;
/** A mail dated longer than this after the time on its page was forwarded, not sent, then. */
const LONGEST_CALL_MS = 12 * HOUR_MS;
const DETAILS = ["callType", "address", "box", "talkgroup"] as const;

/** When a page in a file was sent, as far as it tells. */
export function sentMsOf({ mailedMs, writtenMs, steps }: CadPage): number | undefined {
  const times = [writtenMs, ...steps.map(({ atMs }) => atMs)].filter((ms) => ms !== undefined);
  if (times.length === 0) return mailedMs;
  const latestMs = Math.max(...times);
  return mailedMs && mailedMs >= latestMs && mailedMs - latestMs < LONGEST_CALL_MS
    ? mailedMs
    : latestMs;
}

export class CadCalls {
  /** The most lately paged is last. */
  readonly #calls = new Map<string, KnownCall>();

  constructor(known: KnownCall[] = []) {
    for (const call of known.toSorted((a, b) => a.pagedMs - b.pagedMs))
      this.#calls.set(call.id, call);
  }

  /** Changes nothing, so that a page whose events were not stored can be taken again. */
  follow(page: CadPage, sentMs: number): Followed {
    const known = this.#find(page, sentMs);
    if (page.kind === "other_agency" || (page.kind === "do_not_respond" && !known))
      return { events: [] };
    const before = known ?? newCall(page, sentMs);
    const call = { ...structuredClone(before), pagedMs: Math.max(before.pagedMs, sentMs) };
    for (const key of ["incident", "callId", ...DETAILS] as const)
      call[key] = page[key] ?? call[key];
    if (typeof page.alarm === "number") call.alarm = Math.max(call.alarm, page.alarm);

    const isReAlert = page.kind === "re_alert" && sentMs - (call.reAlertedMs ?? 0) > COPIES_MS;
    if (isReAlert) call.reAlertedMs = sentMs;
    const steps = (page.kind === "do_not_respond" ? [] : page.steps)
      .filter((step) => isNews(step, before) || (isReAlert && step.status === "dispatched"))
      // A unit's time ahead of its page comes from a clock that is wrong.
      .map((step) => ({ ...step, atMs: Math.min(step.atMs ?? sentMs, sentMs) }))
      .sort((a, b) => a.atMs - b.atMs);
    for (const { unit, status, atMs } of steps)
      call.units[unit] = { ...call.units[unit], [status]: atMs };

    const events = eventsOf(steps, call);
    const alerts = events.filter((event) => event.type === "dispatch");
    const opens = !known && page.kind !== "closing";
    const isChanged =
      call.alarm > before.alarm ||
      DETAILS.some((key) => keyOf(call[key] ?? "") !== keyOf(before[key] ?? ""));
    call.isOpen ||= opens || alerts.length > 0;
    if (alerts.length === 0 && call.isOpen && (opens || isChanged)) {
      alerts.push({
        ...dispatchOf(call, steps[0]?.atMs ?? sentMs),
        change: opens ? undefined : "update",
      });
      events.unshift(...alerts);
    }
    // Said only as they change, or each added unit would move the incident back to its first talkgroup.
    const [first] = alerts;
    if (first && call.talkgroup !== before.talkgroup) first.talkgroup = call.talkgroup;
    if (first && call.alarm > before.alarm) first.alarm = call.alarm;
    if (first && isReAlert) first.change ??= "re_alert";
    if (page.kind === "closing" && (call.isOpen || !known)) {
      events.push({ type: "incident_closed", at: iso(sentMs), incident: call.id });
      call.isOpen = false;
    }
    return {
      call,
      events: events.map((event) => ({ ...event, id: `cad:${digest(event)}`, source: "cad" })),
    };
  }

  /** Gives the ids of the calls that are forgotten to make room. */
  remember(call: KnownCall): string[] {
    this.#calls.delete(call.id);
    this.#calls.set(call.id, call);
    const forgotten: string[] = [];
    for (const { id, pagedMs } of this.#calls.values()) {
      const isRecent = call.pagedMs - pagedMs < CAD_LIMITS.rememberedMs;
      if (isRecent && this.#calls.size <= CAD_LIMITS.rememberedCalls) break;
      this.#calls.delete(id);
      forgotten.push(id);
    }
    return forgotten;
  }

  /** By the CAD's key, else by number, else by address: two numbers at one address are two calls. */
  #find(page: CadPage, sentMs: number): KnownCall | undefined {
    const address = keyOf(page.address ?? "");
    const withinMs = page.kind === "dispatch" ? SAME_CALL_MS : LONGEST_CALL_MS;
    const calls = [...this.#calls.values()];
    const isComparable = (call: KnownCall, key: "callId" | "incident"): boolean =>
      Boolean(page[key] && call[key]);
    const keyFor = (call: KnownCall): "callId" | "incident" | undefined =>
      (["callId", "incident"] as const).find((key) => isComparable(call, key));
    return (
      calls.findLast((call) => {
        const key = keyFor(call);
        return key && page[key] === call[key];
      }) ??
      calls.findLast(
        (call) =>
          call.isOpen &&
          Math.abs(sentMs - call.pagedMs) < withinMs &&
          !keyFor(call) &&
          address !== "" &&
          keyOf(call.address ?? "") === address,
      )
    );
  }
}

const iso = (ms: number): string => new Date(ms).toISOString();
const digest = (value: unknown): string => hash("sha256", JSON.stringify(value)).slice(0, 20);

/** A call with no number is named for its time, in UTC, and its address. */
function newCall({ incident, callId, address }: CadPage, sentMs: number): KnownCall {
  const stamp = iso(sentMs).slice(2, 16).replace(/[-:]/g, "").replace("T", "-");
  const id = incident ?? `C${stamp}-${digest(callId ?? address).slice(0, 4)}`;
  return { format: 1, id, alarm: 1, units: {}, isOpen: false, pagedMs: sentMs };
}

/** A status is news once, and again only when the unit has cleared and been sent back since. */
function isNews({ unit, status, atMs }: UnitStep, { units }: KnownCall): boolean {
  const {
    [status]: toldMs,
    available: clearedMs = Infinity,
    dispatched = Infinity,
  } = units[unit] ?? {};
  if (toldMs === undefined) return true;
  if (atMs === undefined) return false;
  if (status === "available") return toldMs < dispatched && atMs > dispatched;
  return toldMs <= clearedMs && atMs > clearedMs;
}

function dispatchOf(
  { id, callType = "Unknown", address, box }: KnownCall,
  atMs: number,
): EventOf<"dispatch"> {
  return { type: "dispatch", at: iso(atMs), incident: id, callType, units: [], address, box };
}

/** Units that were alerted together share one dispatch. */
function eventsOf(steps: Required<UnitStep>[], call: KnownCall): FiregroundEvent[] {
  const events: FiregroundEvent[] = [];
  const alerts = new Map<number, EventOf<"dispatch">>();
  for (const { unit, status, atMs } of steps) {
    if (status !== "dispatched") {
      events.push({
        type: "mdt",
        at: iso(atMs),
        incident: call.id,
        from: unit,
        status,
        fromCad: true,
      });
      continue;
    }
    const alert = alerts.get(atMs) ?? dispatchOf(call, atMs);
    if (!alerts.has(atMs)) events.push(alert);
    alerts.set(atMs, alert);
    if (!alert.units.includes(unit)) alert.units.push(unit);
  }
  return events;
}
