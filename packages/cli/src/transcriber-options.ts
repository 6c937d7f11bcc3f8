// The one place where `--model` or `--transcriber` becomes a transcriber, for every command.
import type { Transcriber } from "@fireground/feeds";
import { messageOf } from "@fireground/model";
import { type Command, Option } from "commander";
import { wholeNumber } from "./whole-number.ts";

export interface TranscriberFlags {
  model?: string;
  modelThreads?: number;
  transcriber?: string;
  transcriberApi?: "openai" | "whisper-cpp";
  transcriberModel?: string;
  transcriberLanguage?: string;
  transcriberPrompt?: string;
  transcriberTimeout?: number;
  transcriberJobs?: number;
}

const KEY_VARIABLE = "FIREGROUND_TRANSCRIBER_KEY";

const upTo = (most: number, flags: string, description: string): Option =>
  new Option(flags, description).argParser(wholeNumber(1, most));

export function addTranscriberOptions(command: Command): Command {
  const options = [
    new Option("--model <name|folder>", "recognise speech here: see `fireground model`")
      .env("FIREGROUND_MODEL")
      .conflicts("transcriber"),
    upTo(64, "--model-threads <count>", "its threads (default: half the cores, up to 4)"),
    new Option("--transcriber <url>", `a speech-to-text server; its key is in ${KEY_VARIABLE}`).env(
      "FIREGROUND_TRANSCRIBER",
    ),
    new Option(
      "--transcriber-api <api>",
      "its protocol (default: whisper-cpp if the address ends in /inference)",
    ).choices(["openai", "whisper-cpp"]),
    new Option("--transcriber-model <name>", "its model (default: whisper-1)"),
    new Option("--transcriber-language <code>", "the language spoken (default: en)"),
    new Option("--transcriber-prompt <text>", "local words to prime it with"),
    upTo(300, "--transcriber-timeout <seconds>", "the wait for a reply (default: 30)"),
    upTo(16, "--transcriber-jobs <count>", "requests at a time (default: 1)"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Speech recognition:"));
  return command;
}

/** Undefined if neither flag was given. Throws at once if the model or the address is unusable. */
export async function chosenTranscriber(flags: TranscriberFlags): Promise<Transcriber | undefined> {
  if (flags.model) {
    const { findModel } = await import("@fireground/feeds/recogniser");
    const { triedModel } = await import("./tried-model.ts");
    try {
      return (await triedModel(await findModel(flags.model), flags.modelThreads)).transcriber;
    } catch (error) {
      throw new Error(`--model ${flags.model}: ${messageOf(error)}`);
    }
  }
  if (!flags.transcriber) return undefined;
  const { createTranscriber } = await import("@fireground/feeds");
  return createTranscriber({
    url: flags.transcriber,
    api: flags.transcriberApi,
    key: process.env[KEY_VARIABLE]?.trim() || undefined,
    model: flags.transcriberModel,
    language: flags.transcriberLanguage,
    prompt: flags.transcriberPrompt,
    timeoutMs: flags.transcriberTimeout && flags.transcriberTimeout * 1000,
  });
}
