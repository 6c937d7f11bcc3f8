// The arguments, messages and exit codes of every command that reads files of radio traffic.
import type {
  Assumption,
  Progress,
  ReadOptions,
  SoundOptions,
  Traffic,
} from "@fireground/feeds/files";
import type { Profile, Rejection } from "@fireground/model";
import { type Command, InvalidArgumentError, Option } from "commander";
import { chosenProfile, type ProfileOptions, profileOption } from "./profile-option.ts";
import { soundOptions } from "./sound-options.ts";
import { printable } from "./terminal.ts";
import { addTranscriberOptions, type TranscriberFlags } from "./transcriber-options.ts";

export interface TrafficOptions
  extends ProfileOptions,
    TranscriberFlags,
    Pick<ReadOptions, "start" | "timezone" | "talkgroup" | "dateOrder" | "times" | "sheet"> {
  column?: Record<string, string>;
  reparse?: boolean;
  distinctIds?: boolean;
  /** Set when `--profile` was typed, which outranks the profile in a bundle. */
  profileGiven?: boolean;
}

export interface ReadTraffic {
  profile: Profile;
  /** The zone to show times in. */
  timezone: string;
  traffic: Traffic;
}

/** Takes the events of a pipe that stays open, as they come. */
export type Follower = (
  read: Omit<ReadTraffic, "traffic">,
  events: Traffic["events"],
) => Promise<void>;

export const EXIT_PARTLY_READ = 1;
const FOLLOWING =
  "note: the input is still open, so events are replayed in the order that they come";
const SHOWN_MESSAGES = 50;
const PROGRESS_EVERY_MS = 2_000;

export function addTrafficOptions(command: Command): Command {
  const dateOrder = new Option("--date-order <order>", "how to read 10/04/2025");
  const times = new Option("--times <kind>", "times of day, time from the start, or no times");
  return addTranscriberOptions(command)
    .argument("<path...>", "files or folders, merged by time; - is standard input")
    .addOption(profileOption())
    .on("option:profile", () => command.setOptionValue("profileGiven", true))
    .option("--reparse", "read stored transcripts again with today's parser")
    .option("--start <time>", "the date, or date and time, for files that give none")
    .option("--timezone <zone>", "the zone of times that name none (default: the profile's)")
    .option("--talkgroup <name>", "the talkgroup of traffic that names none")
    .addOption(dateOrder.choices(["mdy", "dmy"]))
    .addOption(times.choices(["clock", "elapsed", "order"]))
    .option(
      "--column <field=heading>",
      "a field's column, as in text=Remarks; repeatable",
      addColumn,
    )
    .option("--sheet <name>", "read only this worksheet");
}

function addColumn(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pairs = value.split(/,(?=\s*\w+=)/).map((pair) => {
    const [, field, heading] = /^\s*(\w+)\s*=(.+)$/.exec(pair) ?? [];
    if (!heading) throw new InvalidArgumentError("Expected FIELD=HEADING, as in text=Remarks.");
    return [field, heading.trim()];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

/**
 * Reads the paths, and says on standard error what was assumed and rejected. Sets exit code 1 if
 * anything was rejected, and throws if nothing could be read.
 */
export async function readTraffic(
  paths: string[],
  options: TrafficOptions,
  sound: Pick<SoundOptions, "standsIn"> = {},
  follow?: Follower,
): Promise<ReadTraffic> {
  const [{ readPaths }, profile] = await Promise.all([
    import("@fireground/feeds/files"),
    chosenProfile(options),
  ]);
  const printProgress = progressPrinter();
  const printNews = newsPrinter();
  let isFollowing = false;
  const traffic = await readPaths(paths, {
    ...options,
    profile,
    columns: options.column,
    onProgress: (progress) => isFollowing || printProgress(progress),
    follow:
      follow &&
      ((soFar) => {
        if (!isFollowing) console.error(FOLLOWING);
        isFollowing = true;
        printNews(soFar);
        return follow({ profile, timezone: options.timezone ?? profile.timezone }, soFar.events);
      }),
    sound: { ...(await soundOptions(options)), ...sound },
  });
  printNews(traffic);
  if (!traffic.understood)
    throw new Error(`no radio traffic could be read from ${printable(paths.join(", "))}`);
  if (traffic.rejected.length > 0) process.exitCode = EXIT_PARTLY_READ;
  const [bundle] = traffic.bundles;
  const ownProfile = options.profileGiven ? undefined : bundle?.profile;
  if (ownProfile)
    printSome([`note: the bundle's own profile, ${ownProfile.name}, is used (--profile)`]);
  const timezone = options.timezone ?? bundle?.timezone ?? profile.timezone;
  return { profile: ownProfile ?? profile, timezone, traffic };
}

/** Says each assumption and rejection once, however often it is shown them. */
function newsPrinter(): (read: Pick<Traffic, "assumptions" | "rejected">) => void {
  const said = new WeakSet<object>();
  const isNew = (item: object): unknown => !said.has(item) && said.add(item);
  return ({ assumptions, rejected }) => {
    const news = assumptions.filter(isNew);
    printSome(
      assumptionLines(
        "note",
        news.filter(({ isWarning }) => !isWarning),
      ),
    );
    printSome(
      assumptionLines(
        "warning",
        news.filter(({ isWarning }) => isWarning),
      ),
    );
    printRejections(rejected.filter(isNew));
  };
}

/** A folder of like files gives each assumption once. */
function assumptionLines(label: string, assumptions: Assumption[]): string[] {
  const groups = new Map<string, { file: string; others: number }>();
  for (const { file, message } of assumptions) {
    const group = groups.get(message);
    if (group) group.others++;
    else groups.set(message, { file, others: 0 });
  }
  return [...groups].map(
    ([message, { file, others }]) =>
      `${label}: ${file}${others ? ` and ${others} more` : ""}: ${message}`,
  );
}

export function printRejections(rejected: Rejection[]): void {
  printSome(
    rejected.map(({ file, line, reason }) => `${file}${line ? `:${line}` : ""}: ${reason}`),
  );
}

function printSome(lines: string[]): void {
  for (const line of lines.slice(0, SHOWN_MESSAGES)) console.error(printable(line));
  if (lines.length > SHOWN_MESSAGES) console.error(`… and ${lines.length - SHOWN_MESSAGES} more`);
}

function progressPrinter(): (progress: Progress) => void {
  let lastMs = performance.now();
  return ({ bytesRead, totalBytes }) => {
    if (performance.now() - lastMs < PROGRESS_EVERY_MS) return;
    lastMs = performance.now();
    const share = totalBytes ? ` (${Math.floor((100 * bytesRead) / totalBytes)}%)` : "";
    console.error(`reading: ${(bytesRead / 1e6).toFixed(1)} MB${share}`);
  };
}
