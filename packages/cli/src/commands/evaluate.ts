import type { Command } from "commander";
import type { EvaluateFlags } from "../evaluate/run-evaluation.ts";
import { profileOption } from "../profile-option.ts";

export function register(program: Command): void {
  program
    .command("evaluate")
    .description("score labelled lines and incidents, and list the misses")
    .argument("<path...>", "files or folders of labelled lines or cases; - is standard input")
    .addOption(profileOption())
    .option("--rough", "take the capitals and punctuation out of all speech")
    .option("--json", "print the scores and misses as JSON")
    .action(async (paths: string[], flags: EvaluateFlags) => {
      const { runEvaluation } = await import("../evaluate/run-evaluation.ts");
      await runEvaluation(paths, flags);
    });
}
