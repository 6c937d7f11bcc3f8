// What machines and rules hear: each report of a call, and a few things that are not speech.
import {
  type Alarm,
  companyOf,
  isUnit,
  type Report,
  type ReportKind,
  type ReportOf,
} from "@fireground/model";
import type { Doctrine } from "./doctrine.ts";
import type { HeldClaim } from "./machines/incident/facts.ts";

/** One speaker's turn, with the parties worked out. Other events are calls without speech. */
export interface Call {
  doctrine: Doctrine;
  /** The event behind it; for a deadline, the one that set it. */
  id: string | undefined;
  atMs: number;
  endMs: number;
  spoken: boolean;
  talkgroup: string | undefined;
  /** The radio or position speaking, and its company. */
  from: string | undefined;
  radioId: string | undefined;
  unit: string | undefined;
  to: string | undefined;
  toUnit: string | undefined;
  /** The name by which Command calls or is called. */
  commandName: string | undefined;
  /** The name that the speaker gave for itself, which may be a position or Command. */
  calledItself: string | undefined;
  byCommand: boolean;
  byDispatch: boolean;
  /** The words themselves say who is speaking. */
  identified: boolean;
  /** Words and sender are certain enough to fault someone's discipline. */
  sure: boolean;
  emergency: boolean;
  callOrder: "to" | "from" | undefined;
  /** How long it ran over another speaker's call. */
  overlapMs: number;
  reports: readonly Report[];
}

export interface Alert {
  callType?: string;
  address?: string;
  box?: string;
  hydrant?: boolean;
  fdc?: boolean;
  alarm?: Alarm;
  units: string[];
  /** It came from the dispatch system, not from words on the radio. */
  fromCad: boolean;
}

/** An incident's talkgroup. An `assumed` one is the profile's guess. */
export interface Posting {
  talkgroup: string;
  assumed: boolean;
}

type ReportSignal = {
  /** `unit` is the company that the report is about. */
  [Kind in ReportKind]: { type: Kind; call: Call; report: ReportOf<Kind>; unit?: string };
}[ReportKind];

export type Signal =
  | ReportSignal
  /** A spoken call has ended, and all its reports have been applied. */
  | { type: "call_ended"; call: Call }
  | { type: "alerted"; call: Call; alert: Alert; posting?: Posting }
  | ({ type: "talkgroup_given"; call: Call } & Posting)
  | { type: "unit_joined"; call: Call; unit: string }
  | { type: "unit_left"; call: Call; unit: string }
  | { type: "evacuation_toned"; call: Call }
  /** A dispatcher says that the MAYDAY, or the standing order to evacuate, never was. */
  | { type: "mayday_false"; call: Call; key: string }
  | { type: "evacuation_false"; call: Call }
  | { type: "button_pressed"; call: Call; radio: string }
  | { type: "button_challenged"; call: Call; radio: string }
  /** Command's answer was delivered before the MAYDAY that it answers. */
  | { type: "answered_early"; call: Call; unit: string; answeredMs: number }
  | { type: "roll_timed_out"; call: Call; unit: string | undefined }
  | { type: "claim_held"; call: Call; claim: HeldClaim }
  | {
      type: "claims_settled";
      call: Call;
      ids: string[];
      outcome: HeldClaim["outcome"];
      user?: string;
    }
  | { type: "closed"; call: Call };

export type SignalType = Signal["type"];
export type SignalOf<Type extends SignalType> = Extract<Signal, { type: Type }>;

export function silentCall(doctrine: Doctrine, atMs: number, id?: string): Call {
  return {
    doctrine,
    id,
    atMs,
    endMs: atMs,
    spoken: false,
    talkgroup: undefined,
    from: undefined,
    radioId: undefined,
    unit: undefined,
    to: undefined,
    toUnit: undefined,
    commandName: undefined,
    calledItself: undefined,
    byCommand: false,
    byDispatch: false,
    identified: true,
    sure: true,
    emergency: false,
    callOrder: undefined,
    overlapMs: 0,
    reports: [],
  };
}

export function reportIn<Kind extends ReportKind>(
  call: Pick<Call, "reports">,
  kind: Kind,
): ReportOf<Kind> | undefined {
  for (const report of call.reports) if (report.kind === kind) return report as ReportOf<Kind>;
  return undefined;
}

export function saysAny(call: Pick<Call, "reports">, kinds: ReadonlySet<ReportKind>): boolean {
  for (const report of call.reports) if (kinds.has(report.kind)) return true;
  return false;
}

export const kinds = (...list: ReportKind[]): ReadonlySet<ReportKind> => new Set(list);

/** The company of a call sign; a position or Command names none until its incident is known. */
export const companyNamed = (party: string | undefined): string | undefined =>
  party && isUnit(party) ? companyOf(party) : undefined;

/** One transmission can address several parties in turn; a report knows whom it was for. */
export function asAddressed(call: Call, { to }: Report): Call {
  if (to === undefined || to === call.to) return call;
  return { ...call, to, toUnit: companyNamed(to) };
}

/** Those whom a direction is for: the units it names, or else the one it was addressed to. */
export function addressees(call: Call, named: string[] | undefined): string[] {
  if (named?.length) return named;
  return call.toUnit ? [call.toUnit] : [];
}

const CREW_REPORTS = kinds("entry", "exit", "par", "can");

/** A chief in command who tells of an entry or a count is speaking of some other crew. */
export function subjectOf(report: Report, call: Call): string | undefined {
  if (report.unit !== undefined) return report.unit;
  const recital =
    call.byCommand &&
    CREW_REPORTS.has(report.kind) &&
    call.doctrine.signs.role(call.unit ?? "") === "chief";
  return recital ? undefined : call.unit;
}
