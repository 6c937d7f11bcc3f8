// Transmissions laid end to end as a receiver would play them, with its hiss and squelch tails.
import type { EventOf } from "@fireground/model";
import { Random } from "../core/random.ts";
import { narrowband, SAMPLE_RATE } from "./narrowband.ts";

export interface Sounded {
  event: EventOf<"voice" | "tone">;
  /** As `speechWav` and `toneWav` give it. */
  wav: Uint8Array;
}

export interface ChannelOptions {
  /**
   * `analog`: hiss while a radio is keyed, a squelch tail, then silence. `open`: hiss throughout.
   * `digital`: noise only while there is speech, as through a vocoder.
   */
  receiver: "analog" | "open" | "digital";
  /** Speech over hiss. Each transmission is up to 3 dB either side of it. */
  snrDb: number;
  seed: number;
  /** Longer silences are shortened to this. By default the traffic keeps its own times. */
  longestGapMs?: number;
}

export interface Aired {
  event: Sounded["event"];
  /** When the radio keyed and unkeyed, from the start of the sound. */
  startMs: number;
  endMs: number;
  /** When its own `wav` starts. */
  soundMs: number;
  /** The silence before it, the transmission and its tail, at 8 kHz from -1 to 1. */
  samples: Float32Array;
}

const WAV_HEADER_BYTES = 44;
const SPEECH_RMS = 0.06;
const IDLE_RMS = 0.0001;
const TAIL_RMS = 0.15;
/** What the band-limiting leaves of noise drawn evenly from -1000 to 1000. */
const NOISE_RMS = 440;
const SHORTEST_GAP_MS = 300;
/** Speech that overran its time delays the reply, but only by this much of the gap. */
const KEPT_GAP_MS = 1_500;
const VOCODER_FRAME = 160;

const samplesIn = (ms: number): number => Math.round((ms * SAMPLE_RATE) / 1000);

export function* channelSound(traffic: Sounded[], options: ChannelOptions): Generator<Aired> {
  const { receiver, snrDb, longestGapMs = Infinity } = options;
  const random = new Random(`channel/${options.seed}`);
  const pool = narrowband(Float64Array.from({ length: 80_021 }, () => random.within([-1e3, 1e3])));
  const hissRms = SPEECH_RMS * 10 ** (-snrDb / 20);
  const originMs = Date.parse(traffic[0]?.event.at ?? "") - KEPT_GAP_MS;
  let [nowMs, lastEndMs] = [0, 0];

  for (const { event, wav } of traffic) {
    const dueMs = Date.parse(event.at) - originMs;
    const keptMs = Math.max(SHORTEST_GAP_MS, Math.min(dueMs - lastEndMs, KEPT_GAP_MS));
    const gapMs = Math.min(Math.max(dueMs - nowMs, keptMs), longestGapMs);
    const voice = levelled(wav, SPEECH_RMS * 10 ** (random.within([-3, 3]) / 20));
    const keyed = samplesIn(gapMs);
    const spoken = keyed + samplesIn(random.within([50, 300]));
    const unkeyed = spoken + voice.length + samplesIn(random.within([0, 200]));
    const tailMs = receiver === "digital" ? 0 : random.within([60, 250]);
    const samples = new Float32Array(unkeyed + samplesIn(tailMs));
    samples.set(voice, spoken);

    const from = random.within([0, pool.length]);
    for (let at = 0; at < samples.length; at += VOCODER_FRAME) {
      const frame = samples.subarray(at, at + VOCODER_FRAME);
      const isKeyed = receiver === "analog" ? at >= keyed : rmsOf(frame) > SPEECH_RMS / 30;
      const rms = at >= unkeyed ? TAIL_RMS : isKeyed || receiver === "open" ? hissRms : IDLE_RMS;
      const noise = (index: number): number => pool[(from + at + index) % pool.length] ?? 0;
      frame.set(frame.map((sample, index) => sample + (noise(index) * rms) / NOISE_RMS));
    }
    const msAt = (sample: number): number => nowMs + (sample * 1000) / SAMPLE_RATE;
    yield { event, startMs: msAt(keyed), endMs: msAt(unkeyed), soundMs: msAt(spoken), samples };
    nowMs = msAt(samples.length);
    lastEndMs = dueMs + ((event.type === "voice" && event.durationMs) || 0);
  }
}

const rmsOf = (samples: Float32Array): number =>
  Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);

function levelled(wav: Uint8Array, rms: number): Float32Array {
  const samples = new Float32Array(
    new Int16Array(new Uint8Array(wav.subarray(WAV_HEADER_BYTES)).buffer),
  );
  const gain = rms / (rmsOf(samples) || 1);
  return samples.map((sample) => sample * gain);
}
