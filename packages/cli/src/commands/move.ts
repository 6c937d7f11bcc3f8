import { type Command, Option } from "commander";
import { dataOption, noteInAudit, printVerdict, withStore } from "../store-options.ts";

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
      await withStore(flags, (store) => noteInAudit(store, "export", `moved from ${flags.data}`));
      if (!verdict.flaw) console.log("Copied to PostgreSQL. Give --database to every command now.");
      printVerdict(verdict);
    });
}
