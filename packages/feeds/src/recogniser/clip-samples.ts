import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf } from "@fireground/model";
import { openSound } from "../sound/decode.ts";
import { resampler } from "../sound/resampler.ts";
import { samplesIn } from "../sound/samples.ts";
import { isUsableRate, mono16, pcmReader } from "../sound/wav-stream.ts";
import { TranscriberError } from "../transcription/transcriber.ts";
import { type AudioClip, readWav } from "../transcription/wav.ts";
import { MODEL_LIMITS } from "./limits.ts";

const TOO_LONG = `a call may last at most ${MODEL_LIMITS.clipMs / 60_000} minutes`;

/** At `RATE_HZ`. Refuses a clip that is damaged or too long. */
export async function samplesOf(clip: AudioClip, signal?: AbortSignal): Promise<Float32Array> {
  const pcm = readWav(clip.bytes);
  try {
    if (!pcm || !isUsableRate(pcm.sampleRateHz)) return await decoded(clip, signal);
    const { sampleRateHz: rateHz, channels, samples } = pcm;
    if ((samples.length * 500) / channels / rateHz > MODEL_LIMITS.clipMs) throw new Error(TOO_LONG);
    return resampler(rateHz)(pcmReader({ ...mono16(rateHz), channels })(samples));
  } catch (error) {
    // A full disk, or a stop, is not the clip's fault.
    const isPassing = signal?.aborted || (error as NodeJS.ErrnoException).syscall;
    throw new TranscriberError(isPassing ? "failed" : "refused", messageOf(error));
  }
}

/** Through a file, because an M4A's index is at its end. */
async function decoded(clip: AudioClip, signal?: AbortSignal): Promise<Float32Array> {
  const folder = await mkdtemp(join(tmpdir(), "fireground-clip-"));
  try {
    const path = join(folder, `clip${clip.extension.replace(/[^\w.]/g, "")}`);
    await writeFile(path, clip.bytes);
    const whole = new Float32Array(samplesIn(MODEL_LIMITS.clipMs));
    let length = 0;
    for await (const piece of (await openSound(path)).samples(signal)) {
      if (length + piece.length > whole.length) throw new Error(TOO_LONG);
      whole.set(piece, length);
      length += piece.length;
    }
    return whole.slice(0, length);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
