import type { Removal } from "./chain.ts";
import { fenced } from "./log.ts";
import type { Store } from "./store.ts";

/** Few enough that removing them, recordings and all, does not hold up live traffic. */
const RECORDS_PER_REMOVAL = 200;

/**
 * The next records to remove: events received before the cut-off, up to record `through`, outside
 * the time of every incident that is held, open or not yet wholly that old.
 */
export async function planRemoval(
  store: Store,
  beforeMs: number,
  through: number,
): Promise<Removal | undefined> {
  const rows = await store.database.query<{ seq: number; hash: string }>(
    `WITH young AS (
       SELECT coalesce((SELECT seq FROM records WHERE kind = 'event' AND received_ms >= $1
                        ORDER BY seq LIMIT 1), $2 + 1) AS seq),
     kept AS MATERIALIZED (
       SELECT first_seq, coalesce(last_seq, $2) AS last_seq FROM incidents, young
       WHERE first_seq < young.seq AND (last_seq IS NULL OR last_seq >= young.seq OR ${IS_HELD}))
     SELECT seq, hash FROM records
     WHERE kind = 'event' AND seq <= $2 AND seq < (SELECT seq FROM young)
       AND NOT EXISTS (SELECT 1 FROM kept WHERE seq BETWEEN first_seq AND last_seq)
     ORDER BY seq LIMIT ${RECORDS_PER_REMOVAL}`,
    [beforeMs, through],
  );
  const spans: Removal["spans"] = [];
  for (const { seq, hash } of rows) {
    const last = spans.at(-1);
    if (last?.through === seq - 1) Object.assign(last, { through: seq, hash });
    else spans.push({ from: seq, through: seq, hash });
  }
  return spans.length > 0 ? { before: new Date(beforeMs).toISOString(), spans } : undefined;
}

const IS_HELD = "EXISTS (SELECT 1 FROM documents WHERE path = 'hold/' || incidents.id)";

/** Carries out a removal that the log already records, with all that was derived from it. */
export function applyRemoval(store: Store, term: number, removal: Removal): Promise<void> {
  return fenced(store.database, term, async (sql) => {
    for (const { from, through } of removal.spans) {
      const span = [from, through];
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
      const touched = "incidents WHERE first_seq <= $2 AND last_seq >= $1";
      await sql.query(
        `DELETE FROM findings WHERE incident_key IN (SELECT key FROM ${touched})
           OR (incident_key IS NULL AND seq BETWEEN $1 AND $2)`,
        span,
      );
      await sql.query(`DELETE FROM ${touched}`, span);
    }
  });
}
