// Divides a clip into stretches that a model can take whole.

export interface Stretch {
  startMs: number;
  endMs: number;
  sound: Float32Array;
}

/** Whisper drops what comes after 30 s, and smaller models start to loop well before that. */
const LONGEST_MS = 16_000;
const PAUSE_MS = 200;
const STEP_MS = 50;
/** Below this a line is dead, and a model given nothing makes something up. */
const SILENT_PEAK = 0.001;

/** Cuts where each of `turnsMs` starts, then at pauses. Silent stretches are left out. */
export function stretchesOf(
  samples: Float32Array,
  rateHz: number,
  turnsMs: number[] = [],
): Stretch[] {
  const indexAt = (ms: number): number => Math.round((ms * rateHz) / 1000);
  const between = (fromMs: number, toMs: number): Float32Array =>
    samples.subarray(indexAt(fromMs), indexAt(toMs));

  function quietestMs(fromMs: number, toMs: number): number {
    let best = { atMs: toMs, energy: Infinity };
    for (let atMs = fromMs; atMs <= toMs; atMs += STEP_MS) {
      const around = between(atMs - PAUSE_MS / 2, atMs + PAUSE_MS / 2);
      const energy = around.reduce((sum, sample) => sum + sample * sample, 0);
      if (energy <= best.energy) best = { atMs, energy };
    }
    return best.atMs;
  }

  const lengthMs = (1000 * samples.length) / rateHz;
  const stretches: Stretch[] = [];
  let startMs = 0;
  for (const turnEndMs of [...turnsMs.slice(1).filter((ms) => ms < lengthMs), lengthMs]) {
    while (startMs < turnEndMs) {
      // No cut leaves a scrap at the end, which would be heard with no context.
      const latestMs = Math.min(startMs + LONGEST_MS, turnEndMs - LONGEST_MS / 4);
      const fits = turnEndMs - startMs <= LONGEST_MS;
      const endMs = fits ? turnEndMs : quietestMs(startMs + LONGEST_MS / 2, latestMs);
      stretches.push({ startMs, endMs, sound: between(startMs, endMs) });
      startMs = endMs;
    }
  }
  return stretches.filter(({ sound }) => sound.some((sample) => Math.abs(sample) > SILENT_PEAK));
}
