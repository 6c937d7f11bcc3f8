// Every sound is made from these notes, so there are no audio files to fetch or license.
import type { Tone } from "@fireground/model";

/** A pitch of 0 is a rest. */
type Note = [pitchHz: number, lengthMs: number];

/** What a portable tells its owner. */
type PortableTone = "permit" | "busy" | "deny" | "button";

/** The radio's tones, and the desk's own three signals, which resemble none of them. */
export type Sound = Tone | PortableTone | "emergency" | "warning" | "fault";

const repeat = (times: number, ...notes: Note[]): Note[] =>
  Array.from({ length: times }, () => notes).flat();

const NOTES: Record<Sound, Note[]> = {
  command: [[1000, 1500]],
  announcement: [[1000, 700]],
  alert: repeat(3, [1000, 450], [0, 200]),
  evacuation: repeat(6, [1500, 250], [800, 250]),
  permit: repeat(3, [910, 30], [0, 20]),
  busy: repeat(4, [910, 120], [0, 120]),
  deny: [[300, 600]],
  button: repeat(4, [1400, 90], [0, 70]),
  emergency: [...repeat(3, [988, 110], [1319, 110], [0, 60]), [0, 700]],
  warning: [
    [659, 160],
    [880, 260],
  ],
  fault: [
    [523, 220],
    [392, 380],
    [0, 9400],
  ],
};

const FADE_MS = 8;
const LOUDNESS = 0.3;

/** The sound as samples. Each note fades in and out, so that it does not click. */
export function samplesOf(sound: Sound, sampleRateHz: number): Float32Array<ArrayBuffer> {
  const perMs = sampleRateHz / 1000;
  const samples = NOTES[sound].flatMap(([pitchHz, lengthMs]) =>
    Array.from({ length: Math.round(lengthMs * perMs) }, (_, index) => {
      const atMs = index / perMs;
      const fade = Math.min(1, atMs / FADE_MS, (lengthMs - atMs) / FADE_MS);
      return LOUDNESS * fade * Math.sin((2 * Math.PI * pitchHz * atMs) / 1000);
    }),
  );
  return Float32Array.from(samples);
}
