import type { Command } from "commander";
import { profileOption } from "../profile-option.ts";
import { readTraffic, type TrafficOptions } from "../traffic-options.ts";
import { addTranscriberOptions } from "../transcriber-options.ts";

export function register(program: Command): void {
  const command = program
    .command("transcribe")
    .description("cut recordings into transmissions, and write them as JSON Lines")
    .argument("<path...>", "WAV, MP3 or M4A files, or folders of them")
    .addOption(profileOption())
    .option("--start <time>", "when the recording starts, if its name does not say")
    .option("--timezone <zone>", "the zone of times that name none (default: the profile's)")
    .option("--talkgroup <name>", "its talkgroup, if its name does not say");
  addTranscriberOptions(command).action(async (paths: string[], options: TrafficOptions) => {
    // Words are worth having with no date, where a replay or a report would be wrong without one.
    const read = await readTraffic(paths, options, { standsIn: true });
    const { replayPrinter } = await import("../replay/print-replay.ts");
    await replayPrinter(read, { events: true }).finish(read.traffic);
  });
}
