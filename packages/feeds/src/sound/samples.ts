// All sound here is mono, from -1 to 1, at the rate that recognisers take.
import { Buffer } from "node:buffer";
import { SHORTEST_CLIP_MS } from "../transcription/jobs.ts";
import { type AudioClip, cutWav } from "../transcription/wav.ts";

export const RATE_HZ = 16_000;
export const FRAME_MS = 20;

export interface Span {
  /** From the start of the sound. */
  startMs: number;
  endMs: number;
}

export const samplesIn = (ms: number): number => Math.round((ms * RATE_HZ) / 1000);
export const lengthMs = ({ startMs, endMs }: Span): number => endMs - startMs;

export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (let at = 0; at < samples.length; at++)
    peak = Math.max(peak, Math.abs(samples[at] as number));
  return peak;
}

const CLIP_PEAK = 24_000;

/** A WAV file at a common loudness: scanners are set anywhere from a whisper to clipping. */
export function clipOf(samples: Float32Array): AudioClip {
  const gain = CLIP_PEAK / (peakOf(samples) || 1);
  const whole = new Int16Array(samples.length);
  for (let at = 0; at < samples.length; at++) whole[at] = (samples[at] as number) * gain;
  const pcm = { sampleRateHz: RATE_HZ, channels: 1, samples: Buffer.from(whole.buffer) };
  return cutWav({ ...pcm, whole: true }, 0, Infinity, SHORTEST_CLIP_MS);
}

/** The most recent sound, and no more, so that memory is the same after a minute or a month. */
export class Tape {
  readonly #ring: Float32Array;
  #written = 0;

  constructor(keptMs: number) {
    this.#ring = new Float32Array(samplesIn(keptMs));
  }

  /** Takes one frame, of which the tape holds a whole number. */
  append(frame: Float32Array): void {
    this.#ring.set(frame, this.#written % this.#ring.length);
    this.#written += frame.length;
  }

  /** A copy. What is before the start, or not yet heard, is silence. */
  read({ startMs, endMs }: Span): Float32Array {
    const [first, size] = [samplesIn(startMs), this.#ring.length];
    const copy = new Float32Array(samplesIn(endMs) - first);
    const last = Math.min(samplesIn(endMs), this.#written);
    for (let at = Math.max(first, this.#written - size, 0); at < last; ) {
      const piece = this.#ring.subarray(at % size, (at % size) + last - at);
      copy.set(piece, at - first);
      at += piece.length;
    }
    return copy;
  }
}
