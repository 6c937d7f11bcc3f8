import { type Command, Option } from "commander";
import { dataOption, printVerdict } from "../store-options.ts";

export function register(program: Command): void {
  const database = new Option("--database <url>", "an empty PostgreSQL database: postgres://…");
  program
    .command("move")
    .description("copy a stopped server's data folder, or a back-up, into PostgreSQL")
    .addOption(dataOption())
    .addOption(database.env("FIREGROUND_DATABASE").makeOptionMandatory())
    .action(async (flags: { data: string; database: string }) => {
      const { moveToPostgres } = await import("@fireground/server/admin");
      const verdict = await moveToPostgres(flags.data, flags.database);
      console.log(`Copied to PostgreSQL; ${flags.data} is unchanged. Now serve with --database.`);
      printVerdict(verdict);
    });
}
