// Everything a simulation tells the outside. Times are milliseconds from its start.
import type { Alarm, FiregroundEvent, Report, RuleId, Tone } from "@fireground/model";
import type { Indication } from "./radio/radio.ts";
import type { ControlMessage, CutReason } from "./radio/signals.ts";
import type { Message } from "./speech/message.ts";

export const SEAT_ROLES = ["first_officer", "interior_crew", "commander", "dispatcher"] as const;
export type SeatRole = (typeof SEAT_ROLES)[number];

/** A radio has come on the air. */
export interface OnAir {
  /** Also the id of its event, if the ECC heard it. */
  id: string;
  incident: string;
  radio: string;
  /** Those it was sent on, and those that carried it: more under a patch or in failsoft. */
  talkgroups: readonly string[];
  reach: readonly string[];
  startMs: number;
  emergency: boolean;
  tone?: Tone;
  /** Known at the start unless a person is holding the switch. */
  intended?: { text: string; durationMs: number };
}

/** A radio has left the air. `text` and `reports` are what got through. */
export interface Transmission extends OnAir {
  endMs: number;
  text: string;
  to?: string;
  reports: Report[];
  /** Listeners made sense of it. */
  understood: boolean;
  /** What to ask, when a person's words claimed that someone is safe and did not prove it. */
  unconfirmed?: string;
  /** Neither clipped at the start nor cut at the end. */
  whole: boolean;
  cutOff?: CutReason;
  /** The radios that received it; "ECC" stands for every console. */
  heardBy: string[];
  /** The ids of the tries that were cut off before this one. */
  repeats: string[];
}

/** A mistake or emergency that the simulator put in, named by the rule that should find it. */
export interface Planted {
  rule: RuleId;
  incident: string;
  unit?: string;
  atMs: number;
  /** The ECC heard the evidence for it. */
  audible: boolean;
  /** The words that gave it away, and each try at saying them. Absent for a silence. */
  evidence?: { ids: string[]; text: string };
}

export type Duty =
  | { action: "say"; message: Message; text: string; talkgroups: readonly string[] }
  | { action: "tone"; tone: Tone; talkgroups: readonly string[] }
  | { action: "select"; talkgroup: string }
  | { action: "alarm"; alarm: Alarm }
  | { action: "button" };

/** What a by-the-book holder of a person's seat would do now. */
export type Cue = Duty & {
  id: number;
  seat: SeatRole;
  openedAtMs: number;
  /** When the others stop waiting for it. */
  dueAtMs: number;
  /** `withdrawn`: events made it needless. */
  status: "open" | "met" | "missed" | "withdrawn";
  /** The id of the transmission that met it. */
  metBy?: string;
};

export type Happening =
  | { type: "event"; event: FiregroundEvent; atMs: number }
  | { type: "control"; message: ControlMessage }
  | { type: "on_air"; onAir: OnAir }
  | { type: "transmission"; transmission: Transmission }
  | { type: "planted"; planted: Planted }
  /** From a member's first try to call a MAYDAY until a whole one went out. */
  | { type: "mayday_through"; radio: string; atMs: number; delayMs: number }
  | { type: "cue"; cue: Cue }
  | { type: "indication"; seat: SeatRole; atMs: number; indication: Indication };
