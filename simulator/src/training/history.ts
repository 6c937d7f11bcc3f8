// What has happened in one playing of a drill, kept for the views and the debrief.
import {
  type Claim,
  companyOf,
  type FiregroundEvent,
  type Reading,
  type Report,
} from "@fireground/model";
import type { Cue, Happening, OnAir, SeatRole, Transmission } from "../happenings.ts";
import type { CrewTruth, IncidentTruth } from "../incidents/truth.ts";
import type { Indication } from "../radio/radio.ts";
import { urgencyOf } from "./topics.ts";

/** Words that a trainee tried to send. */
export interface Attempt {
  /** Its place among the run's actions. */
  step: number;
  text: string;
  misheardAs?: string;
  reading: Reading;
  /** A claim of safety that the words did not prove. It is left out of `reading`. */
  unconfirmed?: Claim;
  /** Read without knowing whose radio it was, so that only a spoken call sign counts. */
  call: Pick<Reading, "from" | "to" | "callOrder">;
  truth: IncidentTruth;
}

export interface Sent {
  transmission: Transmission;
  /** Absent for a tone, or a switch held in silence. */
  attempt?: Attempt;
}

export type SayCue = Extract<Cue, { action: "say" }>;

export interface Duty {
  cue: Cue;
  closedAtMs?: number;
  /** As things stood when it fell due. */
  truth: IncidentTruth;
}

export interface SeatHistory {
  role: SeatRole;
  radio: string;
  duties: Duty[];
  sent: Sent[];
  /** Everything that its radio received or sent. */
  heard: Transmission[];
  signals: { atMs: number; indication: Indication }[];
  attempt?: Attempt;
}

export function reportOf<Kind extends Report["kind"]>(
  reports: readonly Report[],
  kind: Kind,
): Extract<Report, { kind: Kind }> | undefined {
  return reports.find((report): report is Extract<Report, { kind: Kind }> => report.kind === kind);
}

/** Undefined for the dispatcher. */
export function crewOf({ crews }: IncidentTruth, radio: string): CrewTruth | undefined {
  return crews.find(({ unit }) => unit === companyOf(radio));
}

export function openDuties({ duties }: SeatHistory): Duty[] {
  return duties.filter(({ cue }) => cue.status === "open");
}

/** The most urgent first, then the oldest. */
export function agendaOf(seat: SeatHistory): Duty[] {
  return openDuties(seat).sort((a, b) => urgencyOf(b.cue) - urgencyOf(a.cue));
}

export class History {
  readonly seats = new Map<SeatRole, SeatHistory>();
  readonly transmissions: Transmission[] = [];
  readonly events: { atMs: number; event: FiregroundEvent }[] = [];
  readonly onAir = new Map<string, OnAir>();
  /** Radios whose emergency alarm is on the dispatcher's screen. */
  readonly alarms = new Set<string>();
  /** Each call of a MAYDAY at the drill's first incident, with who had command. */
  readonly maydays: { call: Transmission; unit: string; truth: IncidentTruth }[] = [];
  readonly #incident: string;
  readonly #truth: () => IncidentTruth;

  constructor(radios: [SeatRole, string][], truth: () => IncidentTruth) {
    this.#truth = truth;
    this.#incident = truth().id;
    for (const [role, radio] of radios) {
      this.seats.set(role, { role, radio, duties: [], sent: [], heard: [], signals: [] });
    }
  }

  seat(role: SeatRole): SeatHistory {
    const seat = this.seats.get(role);
    if (!seat) throw new Error(`nobody has the ${role} seat`);
    return seat;
  }

  /** Every incident's dispatcher is "ECC", so the name alone does not tell. */
  isOwn({ radio }: SeatHistory, onAir: OnAir): boolean {
    return onAir.radio === radio && onAir.incident === this.#incident;
  }

  add(happening: Happening, nowMs: number): void {
    if (happening.type === "on_air") this.onAir.set(happening.onAir.id, happening.onAir);
    if (happening.type === "transmission") this.#addTransmission(happening.transmission);
    if (happening.type === "cue") this.#addCue(happening.cue, nowMs);
    if (happening.type === "indication") this.seat(happening.seat).signals.push(happening);
    if (happening.type !== "event") return;
    const { event } = happening;
    this.events.push(happening);
    if (event.type === "emergency_button" && event.from) this.alarms.add(event.from);
    if (event.type === "emergency_reset" && event.from) this.alarms.delete(event.from);
  }

  #addCue(cue: Cue, nowMs: number): void {
    const { duties } = this.seat(cue.seat);
    const known = duties.find((duty) => duty.cue.id === cue.id);
    if (known) Object.assign(known, { cue, closedAtMs: nowMs });
    else duties.push({ cue, truth: this.#truth() });
  }

  #addTransmission(transmission: Transmission): void {
    const { id, radio, incident, reports, heardBy, tone } = transmission;
    this.onAir.delete(id);
    this.transmissions.push(transmission);
    for (const seat of this.seats.values()) {
      const isOwn = this.isOwn(seat, transmission);
      if (isOwn) seat.sent.push({ transmission, attempt: tone ? undefined : seat.attempt });
      if (isOwn || heardBy.includes(seat.radio)) seat.heard.push(transmission);
    }
    const mayday = incident === this.#incident && reportOf(reports, "mayday");
    if (!mayday) return;
    const unit = mayday.unit ?? companyOf(radio);
    this.maydays.push({ call: transmission, unit, truth: this.#truth() });
  }
}
