import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { FiregroundEvent } from "@fireground/model";
import type { RunOptions, Summary } from "@fireground/simulator";
import { type Command, InvalidArgumentError, Option } from "commander";
import { chosenProfile, type ProfileOptions, profileOption } from "../profile-option.ts";
import { comparisonText, summaryText, traceLine } from "../simulation-text.ts";
import { wholeNumber } from "../whole-number.ts";

interface SimulateOptions extends ProfileOptions {
  drill?: string;
  hours?: number;
  seed: number;
  clean?: boolean;
  list?: boolean;
  start?: Date;
  set?: Record<string, unknown>;
  trace?: boolean;
  summary?: boolean;
  comparePreemption?: boolean;
  json?: boolean;
  realTime?: boolean;
  speed?: number;
  audio?: string;
}

const MOST_SEED = 999_999_999_999_999;
const EVENT_FLAGS = ["realTime", "speed", "audio"];

export function register(program: Command): void {
  const view = (flags: string, description: string, others: string[]): Option =>
    new Option(flags, description).conflicts([...others, ...EVENT_FLAGS]);
  program
    .command("simulate")
    .description("write a drill, or hours of a county's traffic, as JSON Lines events")
    .addOption(
      new Option("--drill <name|file>", "a shipped drill, or a YAML file").conflicts("hours"),
    )
    .option("--hours <h>", "hours of a county's ordinary traffic", positive)
    .option("--seed <n>", "the same seed gives the same run", wholeNumber(-MOST_SEED, MOST_SEED), 1)
    .option("--clean", "crews make no mistakes and have no emergencies")
    .option("--list", "name the shipped drills")
    .addOption(profileOption())
    .option("--start <time>", 'when the run begins: ISO 8601 with a zone, or "now"', time)
    .option("--set <name=value>", "change a setting; may be repeated", setting)
    .addOption(
      view("--trace", "print the control channel instead", ["summary", "comparePreemption"]),
    )
    .addOption(
      view("--summary", "print airtime, waits and preemptions instead", ["comparePreemption"]),
    )
    .addOption(view("--compare-preemption", "summarise the seed with preemption on and off", []))
    .option("--json", "give the trace, summary or comparison as JSON")
    .option("--real-time", "write each event when it happens, starting now")
    .option("--speed <times>", "as --real-time, but this many times faster", positive)
    .option("--audio <dir>", "also write narrowband speech and tones as WAV files")
    .action(run);
}

async function run(options: SimulateOptions): Promise<void> {
  const { happenings, listDrills, simulate, summarise } = await import("@fireground/simulator");
  if (options.list) return print(listDrills().join("\n"));
  const wanted = await runOptions(options);
  if (options.trace) {
    for (const happening of happenings(wanted)) {
      if (happening.type !== "control") continue;
      await print(options.json ? JSON.stringify(happening.message) : traceLine(happening.message));
    }
  } else if (options.summary) {
    const summary = summarise(happenings(wanted));
    await print(options.json ? JSON.stringify(summary, null, 2) : summaryText(summary));
  } else if (options.comparePreemption) {
    const under = (preemption: "ruthless" | "top_of_queue" | "off"): Summary =>
      summarise(happenings({ ...wanted, settings: { ...wanted.settings, preemption } }));
    const runs = {
      ruthless: under("ruthless"),
      top_of_queue: under("top_of_queue"),
      off: under("off"),
    };
    await print(options.json ? JSON.stringify(runs, null, 2) : comparisonText(runs));
  } else {
    await printEvents(simulate(wanted), options);
  }
}

async function runOptions(options: SimulateOptions): Promise<RunOptions> {
  const { drill, hours, seed, clean, set: settings } = options;
  const isPaced = options.realTime || options.speed !== undefined;
  const start = options.start ?? (isPaced ? new Date() : undefined);
  const common = { profile: await chosenProfile(options), seed, clean, settings, start };
  if (drill !== undefined) return { ...common, drill };
  if (hours !== undefined) return { ...common, hours };
  throw new Error("give --drill NAME or --hours H; --list names the drills");
}

async function printEvents(
  events: Iterable<FiregroundEvent>,
  options: SimulateOptions,
): Promise<void> {
  const { audio, realTime, speed = realTime ? 1 : undefined } = options;
  const stream = audio
    ? (await import("@fireground/simulator/audio")).writeAudio(events, audio)
    : events;
  let first: { atMs: number; wallMs: number } | undefined;
  for await (const event of stream) {
    if (speed !== undefined) {
      const atMs = Date.parse(event.at);
      first ??= { atMs, wallMs: performance.now() };
      await sleep(Math.max(0, first.wallMs + (atMs - first.atMs) / speed - performance.now()));
    }
    await print(JSON.stringify(event));
  }
}

/** Waits for a slow reader, so that a long run is never held in memory. */
async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, "drain");
}

function positive(text: string): number {
  const number = Number(text);
  if (Number.isFinite(number) && number > 0) return number;
  throw new InvalidArgumentError("Expected a number above 0.");
}

function time(text: string): Date {
  const date = text === "now" ? new Date() : new Date(text);
  const hasZone = text === "now" || /^\d{4}-\d\d-\d\dT.*(?:Z|[+-]\d\d:\d\d)$/.test(text);
  if (hasZone && !Number.isNaN(date.getTime())) return date;
  throw new InvalidArgumentError('Expected "now" or a time such as 2025-10-04T14:00:00Z.');
}

/** A value is JSON if it can be (`4`, `true`, `[250,500]`), and otherwise a word. */
function setting(text: string, earlier: Record<string, unknown> = {}): Record<string, unknown> {
  const [, name, value = ""] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Expected NAME=VALUE, such as voiceChannels=4.");
  try {
    return { ...earlier, [name]: JSON.parse(value) };
  } catch {
    return { ...earlier, [name]: value };
  }
}
