import { randomUUID } from "node:crypto";
import type { Database } from "./database.ts";

const PAGE_ENTRIES = 500;
const MOST_CHARS = 300;

export type AuditAction =
  | "login"
  | "login_failed"
  | "logout"
  | "refused"
  | "review"
  | "playback"
  | "export"
  | "account"
  | "hold"
  | "deletion";

export interface AuditEntry {
  atMs: number;
  action: AuditAction;
  who: string;
  /** Empty for a command. */
  address: string;
  detail: string;
}

/** Who logged in, listened, took a copy or changed an account. Nothing removes an entry. */
export class Audit {
  private count = 0;

  constructor(private readonly database: Database) {}

  add(entries: AuditEntry[]): Promise<void> {
    const rows = entries.map(({ atMs, action, who, address, detail }) => ({
      // The count keeps the entries of one millisecond in order.
      key: `${String(this.count++).padStart(12, "0")}-${randomUUID()}`,
      at_ms: atMs,
      action,
      who: who.slice(0, MOST_CHARS),
      address,
      detail: detail.slice(0, MOST_CHARS),
    }));
    return this.database.transaction((sql) => sql.insert("audit", rows));
  }

  /** Oldest first. */
  async *read(fromMs = 0): AsyncGenerator<AuditEntry> {
    let after: [number, string] = [fromMs, ""];
    for (;;) {
      const page = await this.database.query<AuditEntry & { key: string }>(
        `SELECT key, at_ms AS "atMs", action, who, address, detail FROM audit
         WHERE (at_ms, key) > ($1, $2) ORDER BY at_ms, key LIMIT ${PAGE_ENTRIES}`,
        after,
      );
      for (const { key, ...entry } of page) {
        after = [entry.atMs, key];
        yield entry;
      }
      if (page.length < PAGE_ENTRIES) return;
    }
  }
}
