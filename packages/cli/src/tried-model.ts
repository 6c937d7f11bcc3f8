// A model of another language, or with another's tokens, loads well and then hears nothing right.
// So none is used until it has heard a MAYDAY.
import { joinWords } from "@fireground/feeds";
import {
  createLocalTranscriber,
  type LocalTranscriber,
  type SpeechModel,
} from "@fireground/feeds/recogniser";
import { soundsLike } from "@fireground/phrases";
import { speechWav } from "@fireground/simulator/audio";
import { printable } from "./terminal.ts";

const TRIAL = "Mayday, mayday, mayday. I am lost on the second floor.";

/** Throws if the model cannot be loaded, or mishears. */
export async function triedModel(
  model: SpeechModel,
  threads?: number,
): Promise<{ transcriber: LocalTranscriber; heard: string }> {
  const transcriber = createLocalTranscriber(model, threads);
  try {
    const bytes = await speechWav(TRIAL, "ECC");
    const heard = joinWords(await transcriber.transcribe({ bytes, extension: ".wav" }));
    if (soundsLike("alarm", heard)) return { transcriber, heard };
    const what = heard ? `"${printable(heard.slice(0, 60))}"` : "nothing";
    throw new Error(
      `it heard a spoken MAYDAY as ${what}: is it English, with its own tokens file?`,
    );
  } catch (error) {
    transcriber.stop();
    throw error;
  }
}
