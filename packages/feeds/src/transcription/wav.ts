// Just enough of WAV to cut a call into its transmissions.
import { Buffer } from "node:buffer";

export interface AudioClip {
  bytes: Uint8Array;
  /** With its dot. Recognisers choose a decoder by it. */
  extension: string;
  /** Where each transmission starts, if it holds several: for a recogniser that times no words. */
  turnsMs?: number[];
}

export interface Pcm {
  sampleRateHz: number;
  channels: number;
  /** 16-bit, little-endian. */
  samples: Buffer;
  /** False if the header promises more than the file holds, or has not been filled in. */
  whole: boolean;
}

const PCM_FORMAT = 1;
const SAMPLE_BYTES = 2;
const HEADER_BYTES = 44;

/** Gives undefined for anything but 16-bit PCM. */
export function readWav(bytes: Uint8Array): Pcm | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (!/^RIFF.{4}WAVE$/s.test(file.toString("latin1", 0, 12))) return undefined;
  let format: Buffer | undefined;
  for (let at = 12; at + 8 <= file.length; ) {
    const name = file.toString("latin1", at, at + 4);
    const size = file.readUInt32LE(at + 4);
    const body = file.subarray(at + 8, at + 8 + size);
    if (name === "fmt " && body.length >= 16) format = body;
    if (name === "data" && format) {
      const samples = size === 0 ? file.subarray(at + 8) : body;
      return describe(format, samples, size > 0 && body.length === size);
    }
    at += 8 + size + (size % 2);
  }
  return undefined;
}

function describe(format: Buffer, samples: Buffer, whole: boolean): Pcm | undefined {
  const [channels, sampleRateHz] = [format.readUInt16LE(2), format.readUInt32LE(4)];
  const is16BitPcm = format.readUInt16LE(0) === PCM_FORMAT && format.readUInt16LE(14) === 16;
  const isSane = channels >= 1 && channels <= 2 && sampleRateHz >= 1 && sampleRateHz <= 192_000;
  return is16BitPcm && isSane ? { sampleRateHz, channels, samples, whole } : undefined;
}

export const isWholeWav = (bytes: Uint8Array): boolean => readWav(bytes)?.whole ?? false;

/** A stretch of `pcm` as a file, padded with silence to at least `shortestMs`. */
export function cutWav(pcm: Pcm, fromMs: number, toMs: number, shortestMs: number): AudioClip {
  const frameBytes = pcm.channels * SAMPLE_BYTES;
  const byteAt = (ms: number): number => Math.round((ms * pcm.sampleRateHz) / 1000) * frameBytes;
  const sound = pcm.samples.subarray(byteAt(fromMs), byteAt(toMs));
  const dataBytes = Math.max(sound.length, byteAt(shortestMs));

  const bytes = Buffer.alloc(HEADER_BYTES + dataBytes);
  bytes.write("RIFF", 0);
  bytes.writeUInt32LE(bytes.length - 8, 4);
  bytes.write("WAVEfmt ", 8);
  bytes.writeUInt32LE(16, 16);
  bytes.writeUInt16LE(PCM_FORMAT, 20);
  bytes.writeUInt16LE(pcm.channels, 22);
  bytes.writeUInt32LE(pcm.sampleRateHz, 24);
  bytes.writeUInt32LE(pcm.sampleRateHz * frameBytes, 28);
  bytes.writeUInt16LE(frameBytes, 32);
  bytes.writeUInt16LE(SAMPLE_BYTES * 8, 34);
  bytes.write("data", 36);
  bytes.writeUInt32LE(dataBytes, 40);
  sound.copy(bytes, HEADER_BYTES);
  return { bytes, extension: ".wav" };
}

export function silentWav(durationMs: number): AudioClip {
  const nothing = { sampleRateHz: 16_000, channels: 1, samples: Buffer.alloc(0), whole: true };
  return cutWav(nothing, 0, 0, durationMs);
}
