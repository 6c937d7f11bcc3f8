import { type Command, InvalidArgumentError } from "commander";
import { z } from "zod";
import { addStoreOptions, type StoreFlags, withStore } from "../store-options.ts";

interface AuditFlags extends StoreFlags {
  since?: number;
  json?: boolean;
}

export function register(program: Command): void {
  addStoreOptions(program.command("audit"))
    .description("list logins, failures, playback, exports and account changes, oldest first")
    .option("--since <date>", "start at this day in UTC, or at this ISO time", timeMs)
    .option("--json", "print JSON Lines")
    .action((flags: AuditFlags) =>
      withStore(flags, async ({ audit }) => {
        for await (const { atMs, ...rest } of audit.read(flags.since)) {
          const entry = { at: new Date(atMs).toISOString(), ...rest };
          console.log(
            flags.json ? JSON.stringify(entry) : Object.values(entry).map(plain).join("\t"),
          );
        }
      }),
    );
}

/** Anyone can choose the name in a failed login, and must not be able to forge a line with it. */
function plain(text: string): string {
  return text.replaceAll(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "\ufffd") || "-";
}

function timeMs(text: string): number {
  const isTime = z.iso
    .date()
    .or(z.iso.datetime({ offset: true }))
    .safeParse(text).success;
  if (!isTime) throw new InvalidArgumentError("Give it as 2026-01-05 or 2026-01-05T14:00:00Z.");
  return Date.parse(text);
}
