// The built-in recogniser, as one more transcriber.
import { availableParallelism } from "node:os";
import { messageOf } from "@fireground/model";
import { isInventedSpeech, withoutSoundLabels } from "../transcription/invented-speech.ts";
import type { SpokenSegment } from "../transcription/segments.ts";
import type { Transcriber } from "../transcription/transcriber.ts";
import { samplesOf } from "./clip-samples.ts";
import type { SpeechModel } from "./model-folder.ts";
import { SherpaProcess } from "./sherpa-process.ts";
import { stretchesOf } from "./stretches.ts";

export interface LocalTranscriber extends Transcriber {
  /** Frees its memory now. Left alone, it ends with this process. */
  stop(): void;
}

const TRIAL_RATE_HZ = 16_000;

/** Half the cores, so that recognising never starves the server. */
const defaultThreads = (): number => Math.min(Math.ceil(availableParallelism() / 2), 4);

/** Resolves once the model has loaded and run, and throws if it cannot. */
export async function openLocalTranscriber(
  model: SpeechModel,
  threads = defaultThreads(),
): Promise<LocalTranscriber> {
  const sherpa = new SherpaProcess({ ...model.config, numThreads: threads });
  await sherpa.recognise(new Float32Array(TRIAL_RATE_HZ), TRIAL_RATE_HZ).catch((error) => {
    throw new Error(`it could not be loaded: ${messageOf(error)}`);
  });
  return {
    stop: () => sherpa.stop(),
    async transcribe(clip, signal, profile) {
      const { samples, rateHz } = await samplesOf(clip, signal);
      const speech: SpokenSegment[] = [];
      for (const { sound, ...times } of stretchesOf(samples, rateHz, clip.turnsMs)) {
        const heard = await sherpa.recognise(sound, rateHz, signal);
        const text = withoutSoundLabels(heard).trim();
        if (text !== "" && !isInventedSpeech(text, "", profile)) speech.push({ text, ...times });
      }
      return speech;
    },
  };
}
