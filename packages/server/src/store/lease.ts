import type { Sql } from "./database.ts";

export const LEASE_MS = 3_000;
/** The database's clock, so that the servers' clocks need not agree. */
const NOW_MS = "(extract(epoch FROM clock_timestamp()) * 1000)::bigint";

/** The right to write to a shared log. It lapses unless renewed, so a frozen leader loses it. */
export class Lease {
  constructor(private readonly sql: Sql) {}

  /** The new term, or undefined while another server holds the lease. */
  async claim(origin: string): Promise<number | undefined> {
    const [won] = await this.sql.query<{ term: number }>(
      `UPDATE head SET term = term + 1, leader = $1, lease_until_ms = ${NOW_MS} + ${LEASE_MS}
       WHERE lease_until_ms < ${NOW_MS} RETURNING term`,
      [origin],
    );
    return won?.term;
  }

  /** False once a later term has begun. */
  async renew(term: number): Promise<boolean> {
    const kept = await this.sql.query(
      `UPDATE head SET lease_until_ms = ${NOW_MS} + ${LEASE_MS} WHERE term = $1 RETURNING term`,
      [term],
    );
    return kept.length > 0;
  }

  async release(term: number): Promise<void> {
    await this.sql.query("UPDATE head SET lease_until_ms = 0 WHERE term = $1", [term]);
  }

  /** The origin of the server that holds it. */
  async holder(): Promise<string | undefined> {
    const [head] = await this.sql.query<{ leader: string }>(
      `SELECT leader FROM head WHERE lease_until_ms >= ${NOW_MS}`,
    );
    return head?.leader;
  }
}
