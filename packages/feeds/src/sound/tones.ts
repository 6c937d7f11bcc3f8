// Steady pitches: the tones that a profile describes, and the pages and Morse that it does not.
import type { Profile, Tone, ToneSound } from "@fireground/model";
import { FRAME_MS, lengthMs, type Span } from "./samples.ts";

export interface Note extends Span {
  hertz: number;
}

/** Notes that follow one another closely. */
export interface Signal extends Span {
  /** Absent if the profile describes no such tone. */
  tone?: Tone;
  /** The pitches in it, to the nearest 10. */
  hertz: number[];
}

const STEADY_HZ = 8;
const SHORTEST_NOTE_MS = 40;
/** Below this, a hum or an "oo" is briefly one pitch. */
const VOICE_HZ = 550;
/** A voice does not hold one pitch, with nothing else, for this long. */
const SURE_NOTE_MS = 200;
const SURE_LOW_NOTE_MS = 500;
/** Nor does it come back to exactly the same one, as Morse and warbles do. */
const SURE_REPEATS = 4;
/** Noise, or a change of pitch, spoils this much of a note. */
const BLUR_MS = 3 * FRAME_MS;
const LONGEST_GAP_MS = 1_000;
/** One that goes on longer is reported in parts. */
const LONGEST_SIGNAL_MS = 20_000;
const PITCH_TOLERANCE = 0.03;
const STEP_TOLERANCE = 0.25;

export class ToneFinder {
  #notes: Note[] = [];
  #sounding: Note | undefined;
  /** Whether the notes so far are surely a machine's. */
  #isSignal = false;

  constructor(private readonly sounds: NonNullable<Profile["tones"]> = {}) {}

  /** `notes` have proved not to be speech, and one may still be sounding; `signal` has just ended. */
  push(frame: Span, pitchHz: number | undefined): { notes: Note[]; signal?: Signal } {
    const note = this.#sounding;
    const isWhole = note && lengthMs(note) < LONGEST_SIGNAL_MS;
    if (isWhole && pitchHz && Math.abs(pitchHz - note.hertz) <= STEADY_HZ) {
      note.hertz += ((pitchHz - note.hertz) * FRAME_MS) / (frame.endMs - note.startMs);
      note.endMs = frame.endMs;
      return { notes: isSure(note) ? [note] : [] };
    }
    // A long note rides out a crackle.
    const isCrackle = note && isSure(note) && frame.endMs - note.endMs < BLUR_MS;
    if (isWhole && isCrackle && !pitchHz) return { notes: [] };
    this.#sounding = pitchHz ? { ...frame, hertz: pitchHz } : undefined;
    const notes = note && isNote(note) ? this.#add(note) : [];
    const [first, last] = [this.#notes[0], this.#notes.at(-1)];
    const isOver =
      first &&
      last &&
      (frame.startMs - last.endMs > LONGEST_GAP_MS ||
        last.endMs - first.startMs >= LONGEST_SIGNAL_MS);
    return { notes, signal: isOver ? this.#close() : undefined };
  }

  #add(note: Note): Note[] {
    this.#notes.push(note);
    const alike = this.#notes.filter(({ hertz }) => Math.abs(hertz - note.hertz) <= STEADY_HZ);
    if (alike.length >= SURE_REPEATS || isSure(note)) this.#isSignal = true;
    if (alike.length === SURE_REPEATS) return alike;
    return alike.length > SURE_REPEATS || isSure(note) ? [note] : [];
  }

  #close(): Signal | undefined {
    const [notes, isSignal] = [this.#notes, this.#isSignal];
    [this.#notes, this.#isSignal] = [[], false];
    if (!isSignal) return undefined;
    const matches = Object.entries(this.sounds).map(([tone, sound]) => ({
      tone: tone as Tone,
      notes: sound.stepMs ? longestCycle(notes, sound, sound.stepMs) : steadyNote(notes, sound),
      shortestMs: sound.shortestMs,
    }));
    // Of two tones that differ only in length, the longer is meant.
    const [match] = matches
      .filter((each) => lengthMs(spanOf(each.notes)) + BLUR_MS >= each.shortestMs)
      .filter((each) => each.notes.length > 0)
      .sort((a, b) => b.shortestMs - a.shortestMs);
    const heard = match?.notes ?? notes;
    const hertz = [...new Set(heard.map((note) => Math.round(note.hertz / 10) * 10))];
    return { ...spanOf(heard), tone: match?.tone, hertz };
  }
}

const isSure = (note: Note): boolean =>
  lengthMs(note) >= (note.hertz < VOICE_HZ ? SURE_LOW_NOTE_MS : SURE_NOTE_MS);

const isNote = (note: Note): boolean =>
  isSure(note) || (note.hertz >= VOICE_HZ && lengthMs(note) >= SHORTEST_NOTE_MS);

const spanOf = (notes: Note[]): Span => ({
  startMs: notes[0]?.startMs ?? 0,
  endMs: notes.at(-1)?.endMs ?? 0,
});

const isNear = (heard: number, meant: number): boolean =>
  Math.abs(heard - meant) <= meant * PITCH_TOLERANCE;

/** The longest note of its pitch that stands alone: one that runs into another is half a page. */
function steadyNote(notes: Note[], { hertz: [hertz = 0] }: ToneSound): Note[] {
  const isPaired = (note: Note): boolean =>
    notes.some(
      (other) =>
        !isNear(other.hertz, hertz) &&
        isSure(other) &&
        Math.max(other.startMs - note.endMs, note.startMs - other.endMs) <= 4 * BLUR_MS,
    );
  return notes
    .filter((note) => isNear(note.hertz, hertz) && !isPaired(note))
    .sort((a, b) => lengthMs(b) - lengthMs(a))
    .slice(0, 1);
}

/** The longest run of notes that go round the pitches in order and in time, from any of them. */
function longestCycle(notes: Note[], { hertz }: ToneSound, stepMs: number): Note[] {
  const isAbout = (heardMs: number, meantMs: number): boolean =>
    Math.abs(heardMs - meantMs) <= Math.max(stepMs * STEP_TOLERANCE, BLUR_MS);

  function runFrom(first: number, firstStep: number): Note[] {
    const run: Note[] = [];
    let [step, sinceMs] = [firstStep, 0];
    for (const note of notes.slice(first)) {
      const last = run.at(-1);
      const isOnTime = !last || isAbout(note.startMs - last.startMs, sinceMs);
      const isRight = isNear(note.hertz, hertz[step] ?? 0) && isAbout(lengthMs(note), stepMs);
      if (!isOnTime || !isRight) break;
      run.push(note);
      sinceMs = 0;
      do {
        step = (step + 1) % hertz.length;
        sinceMs += stepMs;
      } while (hertz[step] === 0);
    }
    return run;
  }

  return notes
    .flatMap((_, first) => hertz.map((_, step) => runFrom(first, step)))
    .reduce((longest, run) => (run.length > longest.length ? run : longest), []);
}
