import type { Command } from "commander";
import { addTrafficOptions, readTraffic, type TrafficOptions } from "../traffic-options.ts";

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
    const [read, { printReplay }] = await Promise.all([
      readTraffic(paths, { ...options, distinctIds: options.events }),
      import("../replay/print-replay.ts"),
    ]);
    await printReplay(read, options);
  });
}
