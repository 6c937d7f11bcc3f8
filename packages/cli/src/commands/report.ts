import { type Command, Option } from "commander";
import { REPORT_FORMATS, type ReportOptions } from "../report/options.ts";
import { addTrafficOptions } from "../traffic-options.ts";

export function register(program: Command): void {
  const format = new Option("--format <name>", "default: by the extension of --out, else html");
  const command = program
    .command("report")
    .description("write an after-action report, an export or an incident bundle")
    .option("-o, --out <file>", "where to write it (default: standard output)")
    .addOption(format.choices(REPORT_FORMATS))
    .option("--incident <id>", "only this incident")
    .option("--brief", "leave out the radio log; on many incidents, give only the trends")
    .option("--mask", "hide names, addresses and patient details, as far as patterns can")
    .option(
      "--mask-word <word>",
      "hide this word too (implies --mask); repeatable",
      (word, earlier: string[] = []) => [...earlier, word],
    );
  addTrafficOptions(command).action(async (paths: string[], options: ReportOptions) => {
    const { writeReport } = await import("../report/write-report.ts");
    await writeReport(paths, options);
  });
}
