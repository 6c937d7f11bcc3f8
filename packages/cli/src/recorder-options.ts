import type { RecorderOptions } from "@fireground/server";
import { type Command, InvalidArgumentError, Option } from "commander";
import { wholeNumber } from "./whole-number.ts";

export interface RecorderFlags {
  capture?: string[];
  sdrtrunkLog?: string[];
  recorderTopic?: string[];
  recorderTimezone?: string;
  recorderLateness?: number;
  recorderSilence?: number;
  knownOnly?: boolean;
  transcriber?: string;
  transcriberApi?: "openai" | "whisper-cpp";
  transcriberModel?: string;
  transcriberLanguage?: string;
  transcriberPrompt?: string;
  transcriberTimeout?: number;
  transcriberJobs?: number;
}

const KEY_VARIABLE = "FIREGROUND_TRANSCRIBER_KEY";

const repeatable = (flags: string, description: string): Option =>
  new Option(flags, `${description}; repeatable`).argParser(
    (value, earlier: string[] | undefined) => [...(earlier ?? []), value],
  );

const bounded = (flags: string, description: string, least: number, most: number): Option =>
  new Option(flags, description).argParser(wholeNumber(least, most));

function timezone(timeZone: string): string {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new InvalidArgumentError("Expected a name such as America/Chicago.");
  }
}

/** The flags of `serve` that connect recorders and a transcriber. */
export function addRecorderOptions(command: Command): void {
  const options = [
    repeatable("--capture <folder>", "watch trunk-recorder's or SDRTrunk's recordings"),
    repeatable("--sdrtrunk-log <folder|file>", "follow SDRTrunk's call event logs"),
    repeatable("--recorder-topic <filter>", "the MQTT plugin's topics (default: trunk-recorder/#)"),
    new Option("--recorder-timezone <zone>", "the zone of SDRTrunk's clock").argParser(timezone),
    bounded("--recorder-lateness <seconds>", "how late a call may come (default: 15)", 0, 600),
    bounded(
      "--recorder-silence <seconds>",
      "show uploads or a folder as down after this long with nothing",
      1,
      86_400,
    ),
    new Option("--known-only", "ignore recorded talkgroups and radios that the profile lacks"),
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
    bounded("--transcriber-timeout <seconds>", "the wait for a reply (default: 30)", 1, 300),
    bounded("--transcriber-jobs <count>", "requests at a time (default: 1)", 1, 16),
  ];
  for (const option of options) command.addOption(option.helpGroup("Recorders:"));
}

export function recorderOptions(flags: RecorderFlags): RecorderOptions {
  const asMs = (seconds: number | undefined): number | undefined => seconds && seconds * 1000;
  return {
    captureFolders: flags.capture,
    eventLogs: flags.sdrtrunkLog,
    mqttTopics: flags.recorderTopic,
    timezone: flags.recorderTimezone,
    latenessMs: asMs(flags.recorderLateness),
    silenceMs: asMs(flags.recorderSilence),
    knownOnly: flags.knownOnly,
    transcriber: flags.transcriber
      ? {
          url: flags.transcriber,
          api: flags.transcriberApi,
          key: process.env[KEY_VARIABLE]?.trim() || undefined,
          model: flags.transcriberModel,
          language: flags.transcriberLanguage,
          prompt: flags.transcriberPrompt,
          timeoutMs: asMs(flags.transcriberTimeout),
          concurrency: flags.transcriberJobs,
        }
      : undefined,
  };
}
