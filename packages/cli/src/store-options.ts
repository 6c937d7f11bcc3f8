import { userInfo } from "node:os";
import type { AuditAction, Opening, Store, StoreLocation, Verdict } from "@fireground/server/admin";
import { type Command, Option } from "commander";

export interface StoreFlags {
  data: string;
  database?: string;
}

export function dataOption(): Option {
  return new Option("--data <folder>", "where the log is kept")
    .env("FIREGROUND_DATA")
    .default("fireground-data");
}

/** `--data` and `--database`, which say where the log is. */
export function addStoreOptions(command: Command): Command {
  const database = new Option("--database <url>", "keep the log in PostgreSQL: postgres://…");
  return command.addOption(dataOption()).addOption(database.env("FIREGROUND_DATABASE"));
}

export function storeLocation({ data, database }: StoreFlags): StoreLocation {
  return { dataDir: data, database };
}

/** Opens the store for the length of the work. Unless `create` is set, it must exist. */
export async function withStore<Result>(
  flags: StoreFlags,
  work: (store: Store) => Promise<Result>,
  opening: Opening = {},
): Promise<Result> {
  const { openStore } = await import("@fireground/server/admin");
  const store = await openStore(storeLocation(flags), { create: false, ...opening });
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

/** The system's name for whoever runs the command. Under sudo, the person and not the account. */
export function operator(): string {
  try {
    return process.env.SUDO_USER ?? userInfo().username;
  } catch {
    // A container's user may have no name.
    return `uid ${process.getuid?.()}`;
  }
}

export function noteInAudit({ audit }: Store, action: AuditAction, detail: string): Promise<void> {
  return audit.add([{ atMs: Date.now(), action, who: operator(), address: "", detail }]);
}

/** Sets exit code 1 if the log is not intact. */
export function printVerdict({ flaw, records, recordings, removed, head }: Verdict): void {
  if (flaw) {
    console.log(`FAILED: ${flaw.message}. The ${records} records before it are intact.`);
    process.exitCode = 1;
    return;
  }
  const retention = removed > 0 ? `; ${removed} removed by retention` : "";
  console.log(`Intact: ${records} records and ${recordings} recordings${retention}.`);
  console.log(`Head: ${head.seq}:${head.hash}`);
}
