// MDC-1200: the burst of data with which an analog radio names itself and sends its button.
import { FRAME_MS, RATE_HZ, type Span, samplesIn, type Tape } from "./samples.ts";
import type { Spectrum } from "./spectrum.ts";

export interface Burst extends Span {
  /** Absent if it was damaged, or says something else, such as a radio check. */
  says?: { meaning: "key_up" | "release" | "emergency"; radioId: string };
}

const BIT_MS = 1000 / 1200;
const BIT_SAMPLES = RATE_HZ / 1200;
const LEADER_BITS = 56;
const SYNC = [0x07, 0x09, 0x2a, 0x44, 0x6f].flatMap((byte) =>
  Array.from({ length: 8 }, (_, bit) => ((byte << bit) & 0x80 ? 1 : -1)),
);
const DATA_BITS = 56;
const BLOCK_BITS = 2 * DATA_BITS;
const PARITY_TAPS = [0, 2, 5, 6];
const MOST_SYNC_ERRORS = 5;
/** With no good checksum, only a sync this clean shows that the sound was not speech. */
const SURE_SYNC_ERRORS = 2;
const DATA_SHARE = 0.6;
const LEVEL_DB = 2;
const TWO_BLOCK_OPS = [0x35, 0x55];
/** How quickly the carrier's phase is followed, for a recorder whose clock is a little off. */
const TRACKING = 0.1;

/** The frames that a packet fills after its leader. */
const PACKET_FRAMES = Math.ceil(((SYNC.length + BLOCK_BITS) * BIT_MS) / FRAME_MS);

// A bit is 1,800 Hz if it differs from the last, else 1,200 Hz. That is minimum-shift keying about
// 1,500 Hz, so this filter gives the same phase at the end of every 1, and its opposite for a 0.
const REACH = Math.floor(BIT_SAMPLES);
const [COSINES, SINES] = [Math.cos, Math.sin].map((wave) =>
  Float64Array.from({ length: 2 * REACH + 1 }, (_, tap) => {
    const angle = Math.PI * (tap - REACH);
    return Math.cos(angle / (2 * BIT_SAMPLES)) * wave((2 * 1500 * angle) / RATE_HZ);
  }),
) as [Float64Array, Float64Array];

interface Filtered {
  real: Float64Array;
  imaginary: Float64Array;
}

export class BurstFinder {
  /** Whether each of the latest frames could be part of a packet. */
  readonly #fits: boolean[] = [];
  #lastDb = 0;

  constructor(private readonly tape: Tape) {}

  /** Searching is costly, so it waits for a packet's length of level sound in the right band. */
  push(frame: Span, { levelDb, dataShare }: Spectrum): Burst | undefined {
    const fits = dataShare >= DATA_SHARE && Math.abs(levelDb - this.#lastDb) <= LEVEL_DB;
    this.#lastDb = levelDb;
    if (this.#fits.push(fits) > PACKET_FRAMES + 1) this.#fits.shift();
    const mayBePacket = this.#fits.filter(Boolean).length >= PACKET_FRAMES - 2;
    return mayBePacket ? burstBefore(this.tape, frame.endMs) : undefined;
  }
}

/** The burst whose first block ended in the frame before `nowMs`, if there is one. */
function burstBefore(tape: Tape, nowMs: number): Burst | undefined {
  const fromMs = nowMs - (PACKET_FRAMES + 1) * FRAME_MS;
  const sound = filtered(tape.read({ startMs: fromMs, endMs: nowMs }));
  const syncs = Array.from({ length: samplesIn(FRAME_MS) }, (_, at) => syncAt(sound, at))
    .filter(({ errors }) => errors <= MOST_SYNC_ERRORS)
    .sort((a, b) => b.strength - a.strength);
  const spanOf = (at: number, blocks: number): Span => {
    const syncMs = fromMs + ((at + REACH) * 1000) / RATE_HZ;
    return {
      startMs: Math.max(0, Math.floor(syncMs - (LEADER_BITS + 1) * BIT_MS)),
      endMs: Math.ceil(syncMs + (SYNC.length + blocks * BLOCK_BITS) * BIT_MS),
    };
  };
  for (const sync of syncs) {
    const data = dataOf(blockAfter(sound, sync));
    if (data) return { ...spanOf(sync.at, TWO_BLOCK_OPS.includes(data.op) ? 2 : 1), ...said(data) };
  }
  const damaged = syncs.find(({ errors }) => errors <= SURE_SYNC_ERRORS);
  return damaged && spanOf(damaged.at, 1);
}

function filtered(samples: Float32Array): Filtered {
  const length = samples.length - 2 * REACH;
  const [real, imaginary] = [new Float64Array(length), new Float64Array(length)];
  for (let at = 0; at < length; at++) {
    let cosine = 0;
    let sine = 0;
    for (let tap = 0; tap < COSINES.length; tap++) {
      cosine += (samples[at + tap] as number) * (COSINES[tap] as number);
      sine += (samples[at + tap] as number) * (SINES[tap] as number);
    }
    real[at] = cosine;
    imaginary[at] = sine;
  }
  return { real, imaginary };
}

interface Sync {
  at: number;
  errors: number;
  strength: number;
  /** What a 1 looks like. Taking it from the sync word makes the polarity of no account. */
  one: [real: number, imaginary: number];
}

const placeOf = (at: number, bit: number): number => at + Math.round(bit * BIT_SAMPLES);

function syncAt({ real, imaginary }: Filtered, at: number): Sync {
  let [x, y, errors] = [0, 0, 0];
  for (let bit = 0; bit < SYNC.length; bit++) {
    x += (SYNC[bit] as number) * (real[placeOf(at, bit)] as number);
    y += (SYNC[bit] as number) * (imaginary[placeOf(at, bit)] as number);
  }
  for (let bit = 0; bit < SYNC.length && errors <= MOST_SYNC_ERRORS; bit++) {
    const place = placeOf(at, bit);
    const likeness = x * (real[place] as number) + y * (imaginary[place] as number);
    if (likeness * (SYNC[bit] as number) <= 0) errors++;
  }
  return { at, errors, strength: x * x + y * y, one: [x / SYNC.length, y / SYNC.length] };
}

function blockAfter({ real, imaginary }: Filtered, { at, one: [x, y] }: Sync): number[] {
  return Array.from({ length: BLOCK_BITS }, (_, bit) => {
    const place = placeOf(at, SYNC.length + bit);
    const [a = 0, b = 0] = [real[place], imaginary[place]];
    const sign = x * a + y * b > 0 ? 1 : -1;
    x += TRACKING * (sign * a - x);
    y += TRACKING * (sign * b - y);
    return sign > 0 ? 1 : 0;
  });
}

interface Data {
  op: number;
  argument: number;
  id: number;
}

/** Undoes the interleaving, mends what the parity bits can, and checks the CRC. */
function dataOf(block: number[]): Data | undefined {
  const sent = (n: number): number => block[16 * (n % 7) + Math.floor(n / 7)] ?? 0;
  const bits = Array.from({ length: DATA_BITS }, (_, n) => sent(n));
  const parityFails = (n: number): boolean =>
    n < DATA_BITS &&
    PARITY_TAPS.reduce((sum, tap) => sum ^ (bits[n - tap] ?? 0), 0) !== sent(DATA_BITS + n);
  for (const [n, bit] of bits.entries()) {
    if (PARITY_TAPS.filter((tap) => parityFails(n + tap)).length >= 3) bits[n] = bit ^ 1;
  }
  const field = (from: number, count: number): number =>
    bits.slice(from, from + count).reduce((sum, bit, place) => sum | (bit << place), 0);
  const crc = bits
    .slice(0, 32)
    .reduce((sum, bit) => (sum >> 1) ^ ((sum ^ bit) & 1 ? 0x8408 : 0), 0);
  if ((crc ^ 0xffff) !== field(32, 16)) return undefined;
  return { op: field(0, 8), argument: field(8, 8), id: (field(16, 8) << 8) | field(24, 8) };
}

function said({ op, argument, id }: Data): Pick<Burst, "says"> {
  const radioId = id.toString(16).toUpperCase().padStart(4, "0");
  if (op === 0x00) return { says: { meaning: "emergency", radioId } };
  if (op === 0x01) return { says: { meaning: argument & 0x80 ? "key_up" : "release", radioId } };
  return {};
}
