// What every recorder reports, in one shape, before a profile gives it names.
import type { SpokenSegment } from "../transcription/segments.ts";

/** What recorders write for a radio that they did not hear, and what some consoles send. */
export const ZERO_RADIO = "0";

export const isNamed = (radioId: string | undefined): radioId is string =>
  radioId !== undefined && radioId !== ZERO_RADIO;

export interface Speaker {
  radioId?: string;
  radioTag?: string;
  /** A visitor's id on its own system: `wacn.system.id`. */
  homeId?: string;
}

/** One radio's turn within a call. */
export interface Transmission extends Speaker {
  atMs: number;
  /** Where it starts in the call's audio, which leaves out the pauses between turns. */
  offsetMs: number;
  durationMs?: number;
  /** The decoder's count of errors and spikes. */
  errors?: number;
}

interface OnTalkgroup {
  system?: string;
  /** The decimal id. */
  talkgroup?: string;
  talkgroupTag?: string;
}

export interface RecordedCall extends OnTalkgroup {
  kind: "call";
  talkgroup: string;
  /**
   * `transmissions`: each turn is timed. `outline`: only the span and the first speaker are known.
   * `opening`: the call has begun, and the recorder will say more if it records it.
   */
  detail: "transmissions" | "outline" | "opening";
  transmissions: [Transmission, ...Transmission[]];
  /** The other talkgroups that were patched with it. */
  patched: string[];
  emergency: boolean;
  encrypted: boolean;
  frequencyHz?: number;
  /** A path, or the name of a stored recording. */
  audio?: string;
  /** Tells apart two uploads that agree in everything but their sound. */
  audioDigest?: string;
  /** A transcript of the audio that already exists. */
  speech?: SpokenSegment[];
  /** A later report with the same key replaces this one. */
  updateKey?: string;
  /** trunk-recorder's own count, the same in each of its messages about one call. */
  callNumber?: number;
}

export interface ButtonPress extends OnTalkgroup, Speaker {
  kind: "button";
  atMs: number;
}

/** A radio seen on the control channel: it tells us the radio's name and its talkgroup. */
export interface RadioSighting extends OnTalkgroup {
  kind: "sighting";
  radioId: string;
  radioTag?: string;
}

export type RadioActivity = RecordedCall | ButtonPress | RadioSighting;

/** Whether its words can be had: from its audio, or from a transcript that outlived the audio. */
export const isAudible = (call: RecordedCall): boolean => Boolean(call.audio ?? call.speech);

export const startOf = (call: RecordedCall): number => call.transmissions[0].atMs;

/** Joins two reports that share an `updateKey`: the duration grows, and names may fill in late. */
export function withUpdate(earlier: RecordedCall, later: RecordedCall): RecordedCall {
  const [before, after] = [earlier.transmissions[0], later.transmissions[0]];
  const durationMs = Math.max(before.durationMs ?? 0, after.durationMs ?? 0) || undefined;
  // A later speaker on the same row is answering the first.
  const keepsRadio = isNamed(before.radioId) && (earlier.emergency || !isNamed(after.radioId));
  const { radioId, homeId } = keepsRadio ? before : after;
  return {
    ...later,
    emergency: earlier.emergency || later.emergency,
    encrypted: earlier.encrypted || later.encrypted,
    transmissions: [{ ...after, radioId: radioId ?? before.radioId, homeId, durationMs }],
  };
}
