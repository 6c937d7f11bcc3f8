import { randomInt } from "node:crypto";
import type { Command } from "commander";
import { chosenProfile, type ProfileOptions, profileOption } from "../profile-option.ts";
import { wholeNumber } from "../whole-number.ts";

export interface DrillFlags extends ProfileOptions {
  role?: string;
  seed?: number;
  coach: boolean;
  json?: boolean;
}

const MOST_SEED = 999_999_999;
const SEEDS = 1_000_000;

export function register(program: Command): void {
  program
    .command("drill")
    .description("take a seat in a drill, or practise one report, in the terminal")
    .argument("[name]", "a drill, a drill file, or bir, 360, entry, can or mayday; none lists them")
    .option("--role <role>", "first_officer, interior_crew, commander or dispatcher")
    .option(
      "--seed <number>",
      "repeats a building, units and timing (default: a new one)",
      wholeNumber(0, MOST_SEED),
    )
    .option("--no-coach", "give no hints")
    .option("--json", "print the debrief as JSON, and the drill itself on standard error")
    .addOption(profileOption())
    .action(async (name: string | undefined, flags: DrillFlags) => {
      const { drillInTerminal } = await import("../drill/terminal-drill.ts");
      const seed = flags.seed ?? randomInt(SEEDS);
      await drillInTerminal(await chosenProfile(flags), name, { ...flags, seed });
    });
}
