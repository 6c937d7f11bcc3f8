import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import type { Accounts } from "@fireground/server/admin";
import type { Command } from "commander";
import { addStoreOptions, type StoreFlags, withStore } from "./store-options.ts";

export async function withAccounts(
  flags: StoreFlags,
  work: (accounts: Accounts) => Promise<void>,
  options?: { create: boolean },
): Promise<void> {
  const { Accounts } = await import("@fireground/server/admin");
  await withStore(flags, (store) => work(new Accounts(store.documents)), options);
}

/** The `list` and `remove` subcommands, which are the same for users and keys. */
export function addListAndRemove(parent: Command, kind: "user" | "key"): void {
  addStoreOptions(parent.command("list"))
    .description(`list each ${kind} with its role`)
    .action((flags: StoreFlags) =>
      withAccounts(flags, async (accounts) => {
        const all = kind === "user" ? await accounts.users() : await accounts.keys();
        for (const { name, role } of all) console.log(`${name}\t${role}`);
      }),
    );
  addStoreOptions(parent.command("remove"))
    .description(`remove a ${kind}; a running server follows within seconds`)
    .argument("<name>")
    .action((name: string, flags: StoreFlags) =>
      withAccounts(flags, async (accounts) => {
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
