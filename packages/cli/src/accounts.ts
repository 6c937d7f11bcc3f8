import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import type { Accounts, Opening, Store } from "@fireground/server/admin";
import type { Command } from "commander";
import { addStoreOptions, noteInAudit, type StoreFlags, withStore } from "./store-options.ts";

/** `change` says what is done, for the audit trail. */
export async function changeAccounts<Result>(
  flags: StoreFlags,
  change: string,
  work: (accounts: Accounts) => Promise<Result>,
  opening?: Opening,
): Promise<Result> {
  const { Accounts } = await import("@fireground/server/admin");
  async function noted(store: Store): Promise<Result> {
    const result = await work(new Accounts(store.documents));
    await noteInAudit(store, "account", change);
    return result;
  }
  return withStore(flags, noted, opening);
}

/** The `list` and `remove` subcommands, which are the same for users and keys. */
export function addListAndRemove(parent: Command, kind: "user" | "key"): void {
  addStoreOptions(parent.command("list"))
    .description(`list each ${kind} with its role`)
    .action((flags: StoreFlags) =>
      withStore(flags, async ({ documents }) => {
        const accounts = new (await import("@fireground/server/admin")).Accounts(documents);
        const all = kind === "user" ? await accounts.users() : await accounts.keys();
        for (const { name, role } of all) console.log(`${name}\t${role}`);
      }),
    );
  addStoreOptions(parent.command("remove"))
    .description(`remove a ${kind}; a running server ends its connections within seconds`)
    .argument("<name>")
    .action((name: string, flags: StoreFlags) =>
      changeAccounts(flags, `removed the ${kind} ${name}`, async (accounts) => {
        await accounts.remove(kind, name);
        console.log(`Removed ${name}.`);
      }),
    );
}

/** Asks at a terminal, without echo, or reads a line from a pipe. A flag would show in `ps`. */
export async function readPassword(): Promise<string> {
  const terminal = Boolean(process.stdin.isTTY);
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output, terminal });
  const lines = reader[Symbol.asyncIterator]();
  async function ask(prompt: string): Promise<string> {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write("\n");
    if (line.done) throw new Error("no password given: type it, or pipe it to standard input");
    return line.value;
  }
  try {
    const password = await ask("Password: ");
    if (terminal && password !== (await ask("Again: "))) throw new Error("the passwords differ");
    return password;
  } finally {
    reader.close();
  }
}
