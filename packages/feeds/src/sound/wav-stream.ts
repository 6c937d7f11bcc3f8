// Plain WAV files of any length, without ffmpeg.
import { Buffer } from "node:buffer";
import type { FileHandle } from "node:fs/promises";
import { SOUND_LIMITS } from "./limits.ts";

export interface PcmFormat {
  rateHz: number;
  channels: number;
  sampleBytes: number;
  read: SampleReader;
}

export interface WavLayout {
  /** Absent for a compressed kind, which is left to ffmpeg. */
  format?: PcmFormat;
  dataStart: number;
  /** What the header promises; absent if a recorder was stopped before it filled that in. */
  dataBytes?: number;
}

type SampleReader = (bytes: Buffer, at: number) => number;

const int16: SampleReader = (bytes, at) => bytes.readInt16LE(at) / 2 ** 15;
const finite = (sample: number): number => Math.max(-1, Math.min(1, sample || 0));

/** By the format's number and its bits. */
const READERS: Record<string, SampleReader> = {
  "1/8": (bytes, at) => bytes.readUInt8(at) / 128 - 1,
  "1/16": int16,
  "1/24": (bytes, at) => bytes.readIntLE(at, 3) / 2 ** 23,
  "1/32": (bytes, at) => bytes.readInt32LE(at) / 2 ** 31,
  "3/32": (bytes, at) => finite(bytes.readFloatLE(at)),
  "3/64": (bytes, at) => finite(bytes.readDoubleLE(at)),
};
const EXTENSIBLE = 0xfffe;
const UNSTATED_SIZE = 0x7f00_0000;
const MOST_CHUNKS = 1_000;

export const mono16 = (rateHz: number): PcmFormat => ({
  rateHz,
  channels: 1,
  sampleBytes: 2,
  read: int16,
});

export async function wavLayout(file: FileHandle): Promise<WavLayout> {
  let described: Buffer | undefined;
  for (let [at, count] = [12, 0]; count < MOST_CHUNKS; count++) {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(48), 0, 48, at);
    if (bytesRead < 8) break;
    const [name, size] = [buffer.toString("latin1", 0, 4), buffer.readUInt32LE(4)];
    if (name === "fmt ") described = buffer.subarray(8);
    if (name === "data" && described) {
      const dataBytes = size > 0 && size < UNSTATED_SIZE ? size : undefined;
      return { format: formatOf(described), dataStart: at + 8, dataBytes };
    }
    at += 8 + size + (size % 2);
  }
  throw new Error("the recording is damaged: its WAV header leads to no sound");
}

function formatOf(described: Buffer): PcmFormat | undefined {
  const stated = described.readUInt16LE(0);
  const kind = stated === EXTENSIBLE ? described.readUInt16LE(24) : stated;
  const [channels, rateHz] = [described.readUInt16LE(2), described.readUInt32LE(4)];
  const bits = described.readUInt16LE(14);
  if (!isUsableRate(rateHz) || channels < 1 || channels > SOUND_LIMITS.channels) {
    throw new Error(`the recording is damaged: it claims ${channels} channels at ${rateHz} Hz`);
  }
  const read = READERS[`${kind}/${bits}`];
  return read && { rateHz, channels, sampleBytes: bits / 8, read };
}

export const isUsableRate = (rateHz: number): boolean =>
  rateHz >= SOUND_LIMITS.lowestRateHz && rateHz <= SOUND_LIMITS.highestRateHz;

/** Turns bytes, divided anywhere, into samples with the channels mixed. */
export function pcmReader(format: PcmFormat): (chunk: Uint8Array) => Float32Array {
  const { channels, sampleBytes, read } = format;
  let rest = Buffer.alloc(0);
  return (chunk) => {
    const bytes = Buffer.concat([rest, chunk]);
    const samples = new Float32Array(Math.floor(bytes.length / (channels * sampleBytes)));
    let at = 0;
    for (let index = 0; index < samples.length; index++) {
      let sum = 0;
      for (let channel = 0; channel < channels; channel++, at += sampleBytes)
        sum += read(bytes, at);
      samples[index] = sum / channels;
    }
    rest = bytes.subarray(at);
    return samples;
  };
}
