// One channel's sound in, and what was on it out. Recordings and live sources both go through this.
import type { Profile } from "@fireground/model";
import type { AudioClip } from "../transcription/wav.ts";
import { Cutter, HANG_MS, LONGEST_PIECE_MS } from "./cutter.ts";
import { type Burst, BurstFinder } from "./mdc.ts";
import { clipOf, FRAME_MS, lengthMs, type Span, samplesIn, Tape } from "./samples.ts";
import { spectrumOf, WINDOW_MS } from "./spectrum.ts";
import { type Signal, ToneFinder } from "./tones.ts";
import { createVoiceDetector, type VoiceDetector } from "./voice-detector.ts";

export interface Speech extends Span {
  kind: "speech";
  /** With bursts and tones silenced. */
  clip: AudioClip;
  radioId?: string;
}

export type Heard =
  Speech | (Signal & { kind: "signal" }) | (Span & { kind: "emergency"; radioId: string });

/** Kept on each side of the voice, for the soft sounds that start and end words. */
const MARGIN_MS = { before: 400, after: 300 };
const TAPE_MS = LONGEST_PIECE_MS + HANG_MS.keyed + 1_500;
/** A tone this long comes between transmissions, not within one. */
const PARTING_TONE_MS = 1_000;
/** A key-up id names only speech that starts this soon after it. */
const NAMING_MS = 3_000;
/** A radio sends its emergency again and again until it is acknowledged. */
const SAME_EMERGENCY_MS = 10_000;

export class Listener {
  readonly #tape = new Tape(TAPE_MS);
  readonly #cutter = new Cutter();
  readonly #bursts = new BurstFinder(this.#tape);
  readonly #tones: ToneFinder;
  readonly #frame = new Float32Array(samplesIn(FRAME_MS));
  #filled = 0;
  #nowMs = 0;
  #heard: Heard[] = [];
  /** The end of the last speech that was given. */
  #givenMs = 0;
  /** Recent bursts and notes. */
  #masks: Span[] = [];
  #keyedUp: { radioId: string; atMs: number } | undefined;
  #emergencies: { radioId: string; atMs: number }[] = [];

  static async create(tones?: Profile["tones"]): Promise<Listener> {
    return new Listener(await createVoiceDetector(), tones);
  }

  private constructor(
    private readonly detector: VoiceDetector,
    tones: Profile["tones"],
  ) {
    this.#tones = new ToneFinder(tones);
  }

  /** How much sound it has been given. */
  get nowMs(): number {
    return this.#nowMs;
  }

  /** Gives what ended within these samples. How the sound is divided makes no difference. */
  push(samples: Float32Array): Heard[] {
    for (let at = 0; at < samples.length; ) {
      const piece = samples.subarray(at, at + this.#frame.length - this.#filled);
      this.#frame.set(piece, this.#filled);
      at += piece.length;
      this.#filled = (this.#filled + piece.length) % this.#frame.length;
      if (this.#filled === 0) this.#step();
    }
    return this.#heard.splice(0);
  }

  /** The transmission under way, from its first word to its latest. */
  get talking(): Span | undefined {
    return this.#cutter.open;
  }

  /** The latest part of the transmission under way, which will still be given whole at its end. */
  peek(longestMs: number): Speech | undefined {
    const { open } = this.#cutter;
    if (!open) return undefined;
    return this.#speech({ ...open, startMs: Math.max(open.startMs, open.endMs - longestMs) });
  }

  /** Gives what was still under way. The listener cannot be used again. */
  end(): Heard[] {
    const endMs = this.#nowMs;
    const last = this.push(new Float32Array(samplesIn(HANG_MS.keyed)));
    this.detector.close();
    this.#nowMs = endMs;
    return last.map((each) => ({ ...each, endMs: Math.min(each.endMs, endMs) }));
  }

  #step(): void {
    const frame = { startMs: this.#nowMs, endMs: this.#nowMs + FRAME_MS };
    this.#nowMs = frame.endMs;
    this.#tape.append(this.#frame);
    const spectrum = spectrumOf(this.#tape.read({ ...frame, startMs: frame.endMs - WINDOW_MS }));
    const isVoice = this.detector.hears(this.#frame, spectrum, this.#cutter.noiseDb);

    const { notes, signal } = this.#tones.push(frame, spectrum.pitchHz);
    for (const note of notes) this.#mask(note);
    if (signal) this.#heard.push({ kind: "signal", ...signal });
    if (notes.some((note) => lengthMs(note) >= PARTING_TONE_MS)) this.#finish(this.#cutter.close());

    const burst = this.#bursts.push(frame, spectrum);
    if (burst) this.#takeBurst(burst);

    const isMasked = this.#masks.some(({ endMs }) => endMs + WINDOW_MS > frame.startMs);
    const cut = this.#cutter.push(frame, spectrum.levelDb, isVoice && !isMasked);
    if (cut?.goesOn) this.#give(cut);
    else if (cut) this.#finish(cut);
    else if (this.#keyedUp && !this.#cutter.open) this.#awaitVoice(this.#keyedUp.atMs);
  }

  /** A radio that keys up and says nothing must not lend its name to the next talker. */
  #awaitVoice(keyedMs: number): void {
    const hasUnkeyed = this.#nowMs - keyedMs > NAMING_MS || this.#cutter.hasDroppedSince(keyedMs);
    if (hasUnkeyed) this.#keyedUp = undefined;
  }

  #takeBurst({ says, ...span }: Burst): void {
    this.#mask(span);
    if (!says) return;
    const { meaning, radioId } = says;
    if (meaning === "emergency") this.#takeEmergency(span, radioId);
    else if (meaning === "key_up") {
      this.#finish(this.#cutter.close());
      this.#keyedUp = { radioId, atMs: span.endMs };
    } else {
      // Two names for one stretch of speech mean two talkers, and neither is sure.
      const isAgreed = (this.#keyedUp?.radioId ?? radioId) === radioId;
      this.#keyedUp = isAgreed ? { radioId, atMs: span.endMs } : undefined;
      this.#finish(this.#cutter.close());
    }
  }

  #takeEmergency(span: Span, radioId: string): void {
    const recent = this.#emergencies.filter(({ atMs }) => span.endMs - atMs < SAME_EMERGENCY_MS);
    if (recent.some((each) => each.radioId === radioId)) return;
    this.#emergencies = [...recent, { radioId, atMs: span.endMs }];
    this.#heard.push({ kind: "emergency", ...span, radioId });
  }

  #mask(span: Span): void {
    // The window that a frame is judged by reaches back into the one before.
    this.#cutter.mask({ startMs: span.startMs - WINDOW_MS, endMs: span.endMs + WINDOW_MS });
    const isKept = (each: Span): boolean => each !== span && each.endMs > this.#nowMs - TAPE_MS;
    this.#masks = [...this.#masks.filter(isKept), span];
  }

  #finish(voice: Span | undefined): void {
    if (voice) this.#give(voice);
    this.#keyedUp = undefined;
  }

  #give(voice: Span): void {
    const speech = this.#speech(voice);
    this.#heard.push(speech);
    this.#givenMs = speech.endMs;
  }

  #speech(voice: Span): Speech {
    const startMs = Math.max(
      Math.min(this.#givenMs, voice.startMs),
      voice.startMs - MARGIN_MS.before,
    );
    const endMs = Math.min(this.#nowMs, voice.endMs + MARGIN_MS.after);
    const samples = this.#tape.read({ startMs, endMs });
    const placeOf = (ms: number): number => Math.max(0, samplesIn(ms - startMs));
    for (const mask of this.#masks) {
      samples.fill(0, placeOf(mask.startMs - WINDOW_MS), placeOf(mask.endMs + FRAME_MS));
    }
    const radioId = this.#keyedUp?.radioId;
    return { kind: "speech", startMs, endMs, clip: clipOf(samples), ...(radioId && { radioId }) };
  }
}
