import { RATE_HZ } from "./samples.ts";

/** The filter's half-length, in samples at the lower of the two rates. */
const LOBES = 8;
const PHASES = 128;

/** A windowed-sinc converter to `RATE_HZ`. Its output is the same however the input is divided. */
export function resampler(fromHz: number): (input: Float32Array) => Float32Array {
  if (fromHz === RATE_HZ) return (input) => input;
  const cutoff = Math.min(1, RATE_HZ / fromHz);
  const half = Math.ceil(LOBES / cutoff);
  const filters = Array.from({ length: PHASES }, (_, phase) =>
    Float32Array.from({ length: 2 * half }, (_, tap) => {
      const away = Math.PI * (tap - half + 1 - phase / PHASES);
      const sinc = away === 0 ? cutoff : Math.sin(away * cutoff) / away;
      return sinc * (0.5 + 0.5 * Math.cos(away / half));
    }),
  );
  let held = new Float32Array(half - 1);
  /** Where the next output falls in `held`, in parts of a sample so that it never drifts. */
  let position = 0;

  return (input) => {
    const all = new Float32Array(held.length + input.length);
    all.set(held);
    all.set(input, held.length);
    const room = (all.length - 2 * half + 1) * RATE_HZ - position;
    const output = new Float32Array(Math.max(0, Math.ceil(room / fromHz)));
    convolve(all, filters, position, fromHz, output);
    position += output.length * fromHz;
    held = all.slice(Math.floor(position / RATE_HZ));
    position %= RATE_HZ;
    return output;
  };
}

function convolve(
  input: Float32Array,
  filters: Float32Array[],
  position: number,
  fromHz: number,
  output: Float32Array,
): void {
  let first = 0;
  let part = position;
  for (let index = 0; index < output.length; index++, part += fromHz) {
    for (; part >= RATE_HZ; part -= RATE_HZ) first++;
    const filter = filters[((part * PHASES) / RATE_HZ) | 0] as Float32Array;
    let sum = 0;
    for (let tap = 0; tap < filter.length; tap++)
      sum += (filter[tap] as number) * (input[first + tap] as number);
    output[index] = sum;
  }
}
