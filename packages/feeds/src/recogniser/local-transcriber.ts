// The built-in recogniser, as one more transcriber.
import { availableParallelism } from "node:os";
import { RATE_HZ } from "../sound/samples.ts";
import { isInventedSpeech, withoutSoundLabels } from "../transcription/invented-speech.ts";
import type { SpokenSegment } from "../transcription/segments.ts";
import type { Transcriber } from "../transcription/transcriber.ts";
import { samplesOf } from "./clip-samples.ts";
import { withoutLoops } from "./loops.ts";
import type { SpeechModel } from "./model-folder.ts";
import { SherpaProcess } from "./sherpa-process.ts";
import { stretchesOf } from "./stretches.ts";

export interface LocalTranscriber extends Transcriber {
  /** Frees its memory now. Left alone, it ends with this process. */
  stop(): void;
}

/** Half the cores, so that recognising never starves the server. */
const defaultThreads = (): number => Math.min(Math.ceil(availableParallelism() / 2), 4);

/** The model is loaded when it is first given sound. */
export function createLocalTranscriber(
  model: SpeechModel,
  threads = defaultThreads(),
): LocalTranscriber {
  const sherpa = new SherpaProcess({ ...model.config, numThreads: threads });
  return {
    stop: () => sherpa.stop(),
    async transcribe(clip, signal, profile) {
      const samples = await samplesOf(clip, signal);
      const speech: SpokenSegment[] = [];
      for (const { sound, ...times } of stretchesOf(samples, RATE_HZ, clip.turnsMs)) {
        const heard = await sherpa.recognise(sound, RATE_HZ, signal);
        const text = withoutSoundLabels(heard).trim();
        if (text === "" || isInventedSpeech(text, profile)) continue;
        speech.push({ ...withoutLoops(text), ...times });
      }
      return speech;
    },
  };
}
