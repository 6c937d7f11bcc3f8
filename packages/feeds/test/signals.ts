// The sounds on a radio channel other than speech, at the listener's own rate.
import { Buffer } from "node:buffer";
import { type Heard, Listener } from "../src/sound/listener.ts";
import { RATE_HZ, samplesIn } from "../src/sound/samples.ts";

export function joined(...parts: Float32Array[]): Float32Array {
  const whole = new Float32Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => {
    whole.set(part, at);
    return at + part.length;
  }, 0);
  return whole;
}

export const silence = (ms: number): Float32Array => new Float32Array(samplesIn(ms));

export function withHiss(sound: Float32Array, rms: number, seed = 1): Float32Array {
  let state = seed;
  return sound.map((sample) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return sample + (state / 2 ** 31) * Math.sqrt(3) * rms;
  });
}

/** Each pitch in turn for `stepMs`, with no break in phase. 0 is a gap. */
export function pitches(hertz: number[], stepMs: number, rounds = 1): Float32Array {
  const stepSamples = (stepMs * RATE_HZ) / 1000;
  let cycles = 0;
  return silence(stepMs * hertz.length * rounds).map((_, at) => {
    const step = Math.floor(at / stepSamples);
    const [pitch = 0, next = 0] = [step, step + 1].map((each) => hertz[each % hertz.length]);
    const sample = pitch ? 0.2 * Math.sin(2 * Math.PI * cycles) : 0;
    const share = Math.min(1, (step + 1) * stepSamples - at);
    cycles += (share * pitch + (1 - share) * next) / RATE_HZ;
    return sample;
  });
}

export function morse(code: string, hertz: number, ditMs = 60): Float32Array {
  const marks = { ".": [hertz, 0], "-": [hertz, hertz, hertz, 0], " ": [0, 0] };
  return pitches(
    [...code].flatMap((mark) => marks[mark as keyof typeof marks]),
    ditMs,
  );
}

const bitsOf = (hex: string): number[] =>
  [...hex].flatMap((digit) => [3, 2, 1, 0].map((bit) => (Number.parseInt(digit, 16) >> bit) & 1));

/** The 112 bits that carry an op, its argument and an id, given as 8 hex digits. */
export function mdcBlock(hex: string): number[] {
  const bytes = [...Buffer.from(hex, "hex")];
  const data = bytes.flatMap((byte) => Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1));
  const crc = ~data.reduce((sum, bit) => (sum >> 1) ^ ((sum ^ bit) & 1 ? 0x8408 : 0), 0);
  data.push(...Array.from({ length: 24 }, (_, bit) => (bit < 16 ? (crc >> bit) & 1 : 0)));
  const parity = data.map((_, n) => [0, 2, 5, 6].reduce((sum, by) => sum ^ (data[n - by] ?? 0), 0));
  const block: number[] = [];
  for (const [n, bit] of [...data, ...parity].entries())
    block[16 * (n % 7) + Math.floor(n / 7)] = bit;
  return block;
}

/** `block` is bits, or their hex digits. */
export function mdcBurst(block: number[] | string, clock = 1): Float32Array {
  const payload = typeof block === "string" ? bitsOf(block) : block;
  const bits = [...bitsOf("5555555555555507092A446F"), ...payload, 0, 0];
  const hertz = bits.map((bit, at) => clock * (bit === (bits[at - 1] ?? 0) ? 1200 : 1800));
  return pitches(hertz, 1000 / 1200 / clock);
}

export async function hear(
  sound: Float32Array,
  ...settings: Parameters<typeof Listener.create>
): Promise<Heard[]> {
  const listener = await Listener.create(...settings);
  return [...listener.push(sound), ...listener.end()];
}
