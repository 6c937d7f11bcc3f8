import wavefile from "wavefile";

export const SAMPLE_RATE = 8000;
const LOW_CUT_HZ = 300;
const PEAK = 24_000;

/** An 8 kHz, 16-bit, mono WAV file of the samples, scaled to a common loudness. */
export function toWav(samples: Float64Array): Uint8Array {
  const loudest = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0) || 1;
  const wav = new wavefile.WaveFile();
  wav.fromScratch(
    1,
    SAMPLE_RATE,
    "16",
    Int16Array.from(samples, (sample) => (sample / loudest) * PEAK),
  );
  return wav.toBuffer();
}

/** Removes the low notes that a voice channel does not carry; its sample rate removes the high. */
export function narrowband(samples: Float64Array): Float64Array {
  return highPass(highPass(samples));
}

function highPass(samples: Float64Array): Float64Array {
  const keep = 1 / (1 + (2 * Math.PI * LOW_CUT_HZ) / SAMPLE_RATE);
  let output = 0;
  return samples.map((sample, index) => {
    output = keep * (output + sample - (samples[index - 1] ?? 0));
    return output;
  });
}
