// WebRTC's voice detector, which alone takes a squelch tail or a tone for speech.
import createFvad, { type Fvad } from "@echogarden/fvad-wasm";
import { FRAME_MS, peakOf, RATE_HZ, samplesIn } from "./samples.ts";
import type { Spectrum } from "./spectrum.ts";

export interface VoiceDetector {
  /** `noiseDb` is the lowest level of the last moments. */
  hears(frame: Float32Array, spectrum: Spectrum, noiseDb: number): boolean;
  close(): void;
}

/** Of its four settings, the one that misses least. */
const MODE = 2;
const LEAST_PEAKINESS_DB = 3.5;
const ABOVE_NOISE_DB = 3;
const QUIETEST_DB = -75;
/** It judges by loudness too, so it is given every source at one level. */
const FED_PEAK = 20_000;
const PEAK_DECAY = 0.99;

let loading: Promise<Fvad> | undefined;

export async function createVoiceDetector(): Promise<VoiceDetector> {
  loading ??= createFvad();
  const fvad = await loading;
  const length = samplesIn(FRAME_MS);
  const [detector, buffer] = [fvad._fvad_new(), fvad._malloc(2 * length)];
  fvad._fvad_set_mode(detector, MODE);
  fvad._fvad_set_sample_rate(detector, RATE_HZ);
  let peak = 0;
  return {
    hears(frame, { levelDb, peakinessDb }, noiseDb) {
      peak = Math.max(peak * PEAK_DECAY, peakOf(frame), 1e-3);
      const heap = fvad.HEAP16;
      for (let at = 0; at < length; at++)
        heap[buffer / 2 + at] = ((frame[at] as number) * FED_PEAK) / peak;
      return (
        fvad._fvad_process(detector, buffer, length) === 1 &&
        peakinessDb >= LEAST_PEAKINESS_DB &&
        levelDb >= Math.max(noiseDb + ABOVE_NOISE_DB, QUIETEST_DB)
      );
    },
    close() {
      fvad._fvad_free(detector);
      fvad._free(buffer);
    },
  };
}
