import type { Command } from "commander";
import type { ReplayPrinter } from "../replay/print-replay.ts";
import {
  addTrafficOptions,
  type Follower,
  readTraffic,
  type TrafficOptions,
} from "../traffic-options.ts";

interface ReplayOptions extends TrafficOptions {
  json?: boolean;
  events?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command("replay")
    .description("replay radio traffic from files: a timeline, who was inside, and the findings")
    .option("--json", "print the incidents, talkgroups and findings as JSON")
    .option("--events", "only print the events that were read, as JSON Lines");
  addTrafficOptions(command).action(async (paths: string[], options: ReplayOptions) => {
    if (options.json && options.events) throw new Error("give --json or --events, not both");
    const { replayPrinter } = await import("../replay/print-replay.ts");
    let printer: ReplayPrinter | undefined;
    const follow: Follower = (soFar, events) => {
      printer ??= replayPrinter(soFar, options);
      return printer.add(events);
    };
    const reading = { ...options, distinctIds: options.events };
    // One JSON object cannot be printed before its end is known.
    const read = await readTraffic(paths, reading, {}, options.json ? undefined : follow);
    await (printer ?? replayPrinter(read, options)).finish(read.traffic);
  });
}
