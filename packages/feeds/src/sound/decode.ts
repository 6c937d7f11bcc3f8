// Opens a recording as a run of samples, whatever its length.
import { Buffer } from "node:buffer";
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { resolve } from "node:path";
import { messageOf } from "@fireground/model";
import { ffmpegSound, NoFfmpeg } from "./ffmpeg.ts";
import { SOUND_LIMITS } from "./limits.ts";
import { resampler } from "./resampler.ts";
import { type PcmFormat, pcmReader, type WavLayout, wavLayout } from "./wav-stream.ts";

export interface Sound {
  /** Absent if the file does not say. */
  durationMs?: number;
  /** Set if the file holds less than it promises. */
  isCutShort?: boolean;
  /** At `RATE_HZ`. */
  samples(signal?: AbortSignal): AsyncGenerator<Float32Array>;
}

const HEAD_BYTES = 16_384;
const LEAST_MP3_FRAMES = 6;
const WAV_CHUNK_BYTES = 32_768;
const MP3_CHUNK_BYTES = 4_096;
/** Only plain recordings: a playlist in disguise would have ffmpeg open other files. */
const CONTAINERS = "wav,mov,mp3,aac,ogg,flac";

/** Throws, with words for the user, if it is no recording or is over a limit. */
export async function openSound(path: string): Promise<Sound> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    if (size > SOUND_LIMITS.fileBytes) {
      throw new Error(`a recording may be at most ${SOUND_LIMITS.fileBytes / 1e9} GB: split it`);
    }
    const { buffer: head } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    if (!isRecording(head)) throw new Error("the recording is damaged, or is not sound");
    const isWav = /^RIFF.{4}WAVE/s.test(head.toString("latin1"));
    const layout = isWav ? await wavLayout(file) : undefined;
    const sound = layout?.format
      ? plainWav(path, size, layout, layout.format)
      : await compressed(path);
    checkLength(sound.durationMs ?? 0);
    return sound;
  } finally {
    await file.close();
  }
}

/** Decoders find sound in any bytes. An MP3 saved from a stream may start within a frame. */
function isRecording(head: Buffer): boolean {
  const text = head.toString("latin1");
  if (/^(?:RIFF|RF64|ID3|....ftyp|OggS|fLaC)/s.test(text)) return true;
  const starts = text.match(/\xff[\xe2-\xfb]/g) ?? [];
  return [...new Set(starts)].some((start) => text.split(start).length > LEAST_MP3_FRAMES);
}

export function checkLength(durationMs: number): void {
  if (durationMs <= SOUND_LIMITS.recordingMs) return;
  throw new Error(
    `a recording may last at most ${SOUND_LIMITS.recordingMs / 3.6e6} hours: split it`,
  );
}

function plainWav(path: string, size: number, layout: WavLayout, format: PcmFormat): Sound {
  const { dataStart: start, dataBytes } = layout;
  const bytes = Math.min(dataBytes ?? Infinity, size - start);
  return {
    durationMs: (1000 * bytes) / (format.rateHz * format.channels * format.sampleBytes),
    isCutShort: bytes < (dataBytes ?? 0),
    async *samples(signal) {
      if (bytes <= 0) return;
      const [read, resample] = [pcmReader(format), resampler(format.rateHz)];
      const part = { start, end: start + bytes - 1, highWaterMark: WAV_CHUNK_BYTES, signal };
      for await (const chunk of createReadStream(path, part)) yield resample(read(chunk));
    },
  };
}

async function compressed(path: string): Promise<Sound> {
  const { parseFile } = await import("music-metadata");
  const facts = await parseFile(path, { skipCovers: true }).catch(() => undefined);
  const { codec = "", duration } = facts?.format ?? {};
  const isMp3 = /^MPEG .* Layer \d/.test(codec);
  return {
    durationMs: duration && Number.isFinite(duration) ? duration * 1000 : undefined,
    samples: (signal) => (isMp3 ? mp3Sound(path, signal) : otherSound(path, signal)),
  };
}

async function* mp3Sound(path: string, signal?: AbortSignal): AsyncGenerator<Float32Array> {
  const { MPEGDecoder } = await import("mpg123-decoder");
  const decoder = new MPEGDecoder();
  await decoder.ready;
  // Files joined end to end may change their rate on the way.
  let [rateHz, resample] = [0, (samples: Float32Array): Float32Array => samples];
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: MP3_CHUNK_BYTES, signal })) {
      const { channelData, sampleRate, samplesDecoded } = decoder.decode(chunk);
      const [left, right] = channelData;
      if (samplesDecoded === 0 || !left || !right) continue;
      if (sampleRate !== rateHz) [rateHz, resample] = [sampleRate, resampler(sampleRate)];
      yield resample(left.map((sample, at) => (sample + (right[at] as number)) / 2));
    }
  } finally {
    decoder.free();
  }
}

async function* otherSound(path: string, signal?: AbortSignal): AsyncGenerator<Float32Array> {
  const input = ["-format_whitelist", CONTAINERS, "-i", `file:${resolve(path)}`];
  try {
    yield* ffmpegSound(input, signal);
  } catch (error) {
    signal?.throwIfAborted();
    throw new Error(
      error instanceof NoFfmpeg
        ? "only plain WAV and MP3 are read without ffmpeg: install ffmpeg, or convert the file"
        : `the recording is damaged, or is not sound (ffmpeg: ${messageOf(error)})`,
    );
  }
}
