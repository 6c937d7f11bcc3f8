import { DAY_MS } from "@fireground/model";
import type { Removal } from "./chain.ts";
import { fenced } from "./log.ts";
import type { Store } from "./store.ts";

/** Few enough that removing them, recordings and all, does not hold up live traffic. */
const RECORDS_PER_REMOVAL = 200;

const IS_HELD = "EXISTS (SELECT 1 FROM documents WHERE path = 'hold/' || incidents.id)";

/**
 * The last record of the old part of the log, which ends at the first event received since the
 * cut-off. One dated after tomorrow was received under a wrong clock, and says nothing of its age.
 */
export async function lastExpiredSeq(
  { database }: Store,
  beforeMs: number,
  through: number,
): Promise<number> {
  const [last] = await database.query<{ seq: number }>(
    `SELECT seq FROM records WHERE kind = 'event' AND received_ms < $1 AND seq <= $2
       AND seq < coalesce((SELECT seq FROM records WHERE kind = 'event'
                           AND received_ms BETWEEN $1 AND $3 ORDER BY seq LIMIT 1), $2 + 1)
     ORDER BY seq DESC LIMIT 1`,
    [beforeMs, through, Date.now() + DAY_MS],
  );
  return last?.seq ?? 0;
}

/**
 * The next events to remove, up to record `lastExpired`. A held incident keeps all the traffic of
 * its time. One that is open, or not yet wholly expired, keeps its own and all of its first day.
 */
export async function planRemoval(
  store: Store,
  beforeMs: number,
  lastExpired: number,
): Promise<Removal | undefined> {
  const rows = await store.database.query<{ seq: number; hash: string }>(
    `WITH kept AS MATERIALIZED (
       SELECT key, id, first_seq, coalesce(last_seq, $1) AS last_seq, ${IS_HELD} AS held,
         (SELECT received_ms FROM records WHERE seq >= first_seq ORDER BY seq LIMIT 1) AS began_ms
       FROM incidents
       WHERE first_seq <= $1 AND (last_seq IS NULL OR last_seq > $1 OR ${IS_HELD}))
     SELECT seq, hash FROM records
     WHERE kind = 'event' AND seq <= $1 AND NOT EXISTS (
       SELECT 1 FROM kept WHERE seq BETWEEN first_seq AND last_seq AND (
         held OR received_ms < began_ms + ${DAY_MS} OR incident = kept.id OR EXISTS (
           SELECT 1 FROM lines WHERE lines.seq = records.seq AND incident_key = kept.key)))
     ORDER BY seq LIMIT ${RECORDS_PER_REMOVAL}`,
    [lastExpired],
  );
  const spans: Removal["spans"] = [];
  for (const { seq, hash } of rows) {
    const last = spans.at(-1);
    if (last?.through === seq - 1) Object.assign(last, { through: seq, hash });
    else spans.push({ from: seq, through: seq, hash });
  }
  return spans.length > 0 ? { before: new Date(beforeMs).toISOString(), spans } : undefined;
}

/** The incidents that began in the expired part of the log, are still open, and are not held. */
export function staleIncidents(
  { database }: Store,
  lastExpired: number,
): Promise<{ id: string; openedMs: number }[]> {
  return database.query(
    `SELECT id, opened_ms AS "openedMs" FROM incidents
     WHERE last_seq IS NULL AND first_seq <= $1 AND NOT ${IS_HELD} ORDER BY first_seq`,
    [lastExpired],
  );
}

/** Carries out a removal that the log already records, with all that was derived from it. */
export function applyRemoval(store: Store, term: number, removal: Removal): Promise<void> {
  return fenced(store.database, term, async (sql) => {
    for (const { from, through } of removal.spans) {
      const span = [from, through];
      // First, while the records still say whose they were.
      const touched = `incidents WHERE first_seq <= $2 AND last_seq >= $1 AND (
        first_seq >= $1 OR last_seq <= $2
        OR id IN (SELECT incident FROM records WHERE seq BETWEEN $1 AND $2))`;
      await sql.query(
        `DELETE FROM findings WHERE incident_key IN (SELECT key FROM ${touched})
           OR (incident_key IS NULL AND seq BETWEEN $1 AND $2)`,
        span,
      );
      await sql.query(`DELETE FROM ${touched}`, span);
      const gone = await sql.query<{ audio: string | null }>(
        "DELETE FROM records WHERE seq BETWEEN $1 AND $2 RETURNING audio",
        span,
      );
      for (const name of new Set(gone.flatMap(({ audio }) => audio ?? []))) {
        await sql.query(
          "DELETE FROM audio WHERE name = $1 AND NOT EXISTS (SELECT 1 FROM records WHERE audio = $1)",
          [name],
        );
      }
      await sql.query("DELETE FROM lines WHERE seq BETWEEN $1 AND $2", span);
    }
  });
}
