import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Command } from "commander";
import { chosenProfile, type ProfileOptions, profileOption } from "../profile-option.ts";

interface ParseOptions extends ProfileOptions {
  explain?: boolean;
}

export function register(program: Command): void {
  program
    .command("parse")
    .description(
      "read transcripts from standard input, one a line, and write their reports as JSON",
    )
    .addOption(profileOption())
    .option("--explain", "add the words behind each field, and why near misses were refused")
    .action(async (options: ParseOptions) => {
      const { createParser } = await import("@fireground/phrases");
      const parser = createParser(await chosenProfile(options));
      for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
        const { reading, ...reasons } = options.explain
          ? parser.explain(line)
          : { reading: parser.read(line) };
        const result = options.explain ? { ...reading, explanation: reasons } : reading;
        if (!process.stdout.write(`${JSON.stringify(result)}\n`))
          await once(process.stdout, "drain");
      }
    });
}
