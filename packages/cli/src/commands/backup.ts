import type { Command } from "commander";
import { addStoreOptions, printVerdict, type StoreFlags, withStore } from "../store-options.ts";

export function register(program: Command): void {
  addStoreOptions(program.command("backup"))
    .description("copy the log, audio and accounts to a new data folder, while the server runs")
    .argument("<folder>", "where to write the back-up")
    .action(async (folder: string, flags: StoreFlags) => {
      const { backUp } = await import("@fireground/server/admin");
      const verdict = await withStore(flags, (store) => backUp(store, folder));
      console.log(`Backed up to ${folder}`);
      printVerdict(verdict);
    });
}
