import { TranscriberError } from "../transcription/transcriber.ts";
import { type AudioClip, readWav } from "../transcription/wav.ts";

export async function samplesOf(
  clip: AudioClip,
  _signal?: AbortSignal,
): Promise<{ samples: Float32Array; rateHz: number }> {
  const pcm = readWav(clip.bytes);
  if (!pcm) throw new TranscriberError("refused", "the recogniser reads only 16-bit WAV");
  const frameBytes = 2 * pcm.channels;
  const samples = new Float32Array(Math.floor(pcm.samples.length / frameBytes));
  for (let at = 0; at < samples.length; at++) {
    const [first, last] = [at * frameBytes, (at + 1) * frameBytes - 2];
    samples[at] = (pcm.samples.readInt16LE(first) + pcm.samples.readInt16LE(last)) / 65_536;
  }
  return { samples, rateHz: pcm.sampleRateHz };
}
