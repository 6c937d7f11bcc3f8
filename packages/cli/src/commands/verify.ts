import type { Anchor } from "@fireground/server/admin";
import { type Command, InvalidArgumentError } from "commander";
import { addStoreOptions, printVerdict, type StoreFlags, withStore } from "../store-options.ts";

interface VerifyFlags extends StoreFlags {
  head?: Anchor;
  json?: boolean;
}

export function register(program: Command): void {
  addStoreOptions(program.command("verify"))
    .description("check the log and its audio, and name the first altered or missing record")
    .argument("[folder]", "a data folder or back-up, in place of --data")
    .option("--head <number:hash>", "a head printed earlier, which the log must still hold", anchor)
    .option("--json", "print the result as JSON")
    .action(async (folder: string | undefined, flags: VerifyFlags) => {
      const { verifyStore } = await import("@fireground/server/admin");
      const where = folder === undefined ? flags : { data: folder };
      const verdict = await withStore(where, (store) => verifyStore(store, flags.head), {
        asFound: true,
      });
      if (flags.json) console.log(JSON.stringify(verdict));
      else printVerdict(verdict);
      if (verdict.flaw) process.exitCode = 1;
    });
}

function anchor(text: string): Anchor {
  const [, seq, hash] = /^(\d{1,15}):([0-9a-f]{64})$/.exec(text) ?? [];
  if (!hash) throw new InvalidArgumentError("Give it as verify prints it: NUMBER:HASH.");
  return { seq: Number(seq), hash };
}
