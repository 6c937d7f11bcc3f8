import type { RecorderOptions } from "@fireground/server";
import { type Command, InvalidArgumentError, Option } from "commander";
import { wholeNumber } from "./whole-number.ts";

export interface RecorderFlags {
  listen?: string[];
  capture?: string[];
  sdrtrunkLog?: string[];
  recorderTopic?: string[];
  recorderTimezone?: string;
  recorderLateness?: number;
  recorderSilence?: number;
  knownOnly?: boolean;
}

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

/** The flags of `serve` that connect recorders. */
export function addRecorderOptions(command: Command): void {
  const options = [
    repeatable(
      "--listen <talkgroup=source>",
      "live sound: alsa:default, rtp://…, http://…, simplestream://…",
    ),
    repeatable("--capture <folder>", "watch trunk-recorder's or SDRTrunk's recordings"),
    repeatable("--sdrtrunk-log <folder|file>", "follow SDRTrunk's call event logs"),
    repeatable("--recorder-topic <filter>", "the MQTT plugin's topics (default: trunk-recorder/#)"),
    new Option("--recorder-timezone <zone>", "the zone of SDRTrunk's clock").argParser(timezone),
    bounded("--recorder-lateness <seconds>", "how late a call may come (default: 15)", 0, 600),
    bounded(
      "--recorder-silence <seconds>",
      "show uploads, a folder or live sound as down after this long with nothing",
      1,
      86_400,
    ),
    new Option("--known-only", "ignore recorded talkgroups and radios that the profile lacks"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Recorders:"));
}

export function recorderOptions(flags: RecorderFlags): RecorderOptions {
  const asMs = (seconds: number | undefined): number | undefined => seconds && seconds * 1000;
  return {
    listen: flags.listen,
    captureFolders: flags.capture,
    eventLogs: flags.sdrtrunkLog,
    mqttTopics: flags.recorderTopic,
    timezone: flags.recorderTimezone,
    latenessMs: asMs(flags.recorderLateness),
    silenceMs: asMs(flags.recorderSilence),
    knownOnly: flags.knownOnly,
  };
}
