import { resolve } from "node:path";
import type { Store, Verdict } from "@fireground/server/admin";
import type { Command } from "commander";
import {
  addStoreOptions,
  noteInAudit,
  printVerdict,
  type StoreFlags,
  withStore,
} from "../store-options.ts";

export function register(program: Command): void {
  addStoreOptions(program.command("backup"))
    .description(
      "copy the log and all that users have made to a new data folder, while the server runs",
    )
    .argument("<folder>", "where to write the back-up")
    .action(async (folder: string, flags: StoreFlags) => {
      const { backUp } = await import("@fireground/server/admin");
      async function copy(store: Store): Promise<Verdict> {
        // A full disk, an archive or an older format takes no entry, and must still be copied.
        await noteInAudit(store, "export", `back-up to ${resolve(folder)}`).catch(() => {});
        return backUp(store, folder);
      }
      const verdict = await withStore(flags, copy, { asFound: true });
      console.log(`Backed up to ${folder}`);
      printVerdict(verdict);
    });
}
