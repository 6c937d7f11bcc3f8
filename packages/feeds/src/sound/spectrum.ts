// What one moment of sound looks like within the band that a voice channel carries.
import FFT from "fft.js";
import { RATE_HZ, samplesIn } from "./samples.ts";

export const WINDOW_MS = 40;
export const SILENCE_DB = -100;

export interface Spectrum {
  /** Against a full-scale tone. */
  levelDb: number;
  /** How far its peaks stand out. Hiss of any slope gives about 2.5; speech gives more. */
  peakinessDb: number;
  /** Set when nearly all the power is at one pitch. */
  pitchHz?: number;
  /** The share of the power that lies where MDC-1200 puts it. */
  dataShare: number;
}

const SIZE = 1024;
const BIN_HZ = RATE_HZ / SIZE;
const binOf = (hertz: number): number => Math.round(hertz / BIN_HZ);
const [LOWEST, HIGHEST] = [binOf(280), binOf(3_300)];
/** Inside any radio's filters, whose edges would look like peaks. */
const [FLAT_FROM, FLAT_TO] = [binOf(350), binOf(2_700)];
const PITCH_BINS = binOf(50);
const PURE_SHARE = 0.8;

const taper = Float64Array.from(
  { length: samplesIn(WINDOW_MS) },
  (_, index) => Math.sin((Math.PI * index) / samplesIn(WINDOW_MS)) ** 2,
);
const FULL_SCALE = (SIZE * taper.reduce((sum, each) => sum + each * each, 0)) / 4;
const fft = new FFT(SIZE);
const input = new Float64Array(SIZE);
const output = new Float64Array(2 * SIZE);
const power = new Float64Array(HIGHEST + PITCH_BINS + 1);
const logs = new Float64Array(FLAT_TO - FLAT_FROM);

/** `window` is `WINDOW_MS` long. */
export function spectrumOf(window: Float32Array): Spectrum {
  for (let at = 0; at < taper.length; at++)
    input[at] = (window[at] as number) * (taper[at] as number);
  fft.realTransform(output, input);
  let top = LOWEST;
  for (let bin = 0; bin < power.length; bin++) {
    power[bin] = (output[2 * bin] as number) ** 2 + (output[2 * bin + 1] as number) ** 2 + 1e-12;
    if (bin >= LOWEST && bin < HIGHEST && powerAt(bin) > powerAt(top)) top = bin;
  }
  const total = powerIn(LOWEST, HIGHEST);
  const levelDb = 10 * Math.log10(total / FULL_SCALE);
  if (levelDb <= SILENCE_DB) return { levelDb: SILENCE_DB, peakinessDb: 0, dataShare: 0 };
  const isPure = powerIn(top - PITCH_BINS, top + PITCH_BINS + 1) >= PURE_SHARE * total;
  return {
    levelDb,
    peakinessDb: peakinessDb(),
    pitchHz: isPure ? pitchNear(top) : undefined,
    dataShare: powerIn(binOf(900), binOf(2_100)) / total,
  };
}

const powerAt = (bin: number): number => power[bin] as number;

function powerIn(from: number, to: number): number {
  let sum = 0;
  for (let bin = from; bin < to; bin++) sum += powerAt(bin);
  return sum;
}

/** The top of the parabola through the three strongest bins. */
function pitchNear(bin: number): number {
  const [below = 0, top = 0, above = 0] = [-1, 0, 1].map((by) => Math.log(powerAt(bin + by)));
  return (bin + (above - below) / (2 * (2 * top - below - above) || 1)) * BIN_HZ;
}

/** The arithmetic over the geometric mean of the power, once its overall slope is taken out. */
function peakinessDb(): number {
  const count = logs.length;
  const middle = (count - 1) / 2;
  let [mean, slope, sum] = [0, 0, 0];
  for (let at = 0; at < count; at++) {
    const log = Math.log(powerAt(FLAT_FROM + at));
    logs[at] = log;
    mean += log / count;
    slope += (log * (at - middle) * 12) / (count ** 3 - count);
  }
  for (let at = 0; at < count; at++)
    sum += Math.exp((logs[at] as number) - mean - slope * (at - middle));
  return 10 * Math.log10(sum / count);
}
