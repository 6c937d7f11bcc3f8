import type { FiregroundEvent } from "@fireground/model";
import type { Entry } from "./chain.ts";
import type { Sql } from "./database.ts";
import { eventOf, readRecords } from "./log.ts";

/** How far an excerpt reaches beyond its subject. */
const CONTEXT_RECORDS = 20_000;

interface Extent {
  id: string;
  first: number;
  last: number | null;
}
const EXTENTS = 'SELECT id, first_seq AS "first", last_seq AS "last" FROM incidents';

/** Stretches of the log, in its order. Each starts with the feed statuses and patches in force. */
export class Excerpts {
  constructor(private readonly sql: Sql) {}

  /**
   * The events of one incident, with those of its time that belong to none, such as clock ticks.
   * `withOthers` adds the other incidents of that time, from their own beginnings.
   */
  async events(key: string, { withOthers = false } = {}): Promise<FiregroundEvent[]> {
    const [subject] = await this.sql.query<Extent>(`${EXTENTS} WHERE key = $1`, [key]);
    if (!subject) return [];
    const { id, last } = subject;
    // A correction, a merge or a split can hand it transmissions that were first routed elsewhere.
    const adopted = await this.sql.query<{ seq: number }>(
      "SELECT seq FROM lines WHERE id IN (SELECT id FROM lines WHERE incident_key = $1)",
      [key],
    );
    const own = new Set(adopted.map(({ seq }) => seq));
    const first = adopted
      .filter(({ seq }) => seq >= subject.first - CONTEXT_RECORDS)
      .reduce((least, { seq }) => Math.min(least, seq), subject.first);
    if (withOthers) {
      const earlier = await this.sql.query<Extent>(
        `${EXTENTS} WHERE first_seq < $1 AND first_seq >= $2 AND coalesce(last_seq, $1) >= $1`,
        [first, first - CONTEXT_RECORDS],
      );
      const ids = new Set([null, ...earlier.map((other) => other.id)]);
      const from = Math.min(first, ...earlier.map((other) => other.first));
      return this.between(from, last, ({ seq, incident }) => seq >= first || ids.has(incident));
    }
    return this.between(
      first,
      last,
      ({ seq, incident }) => (incident ?? id) === id || own.has(seq),
    );
  }

  /** All that was received within the margin of an event; nothing if the event is unknown. */
  async eventsAround(eventId: string, marginMs: number): Promise<FiregroundEvent[]> {
    const [centre] = await this.sql.query<{ seq: number; ms: number }>(
      `SELECT seq, received_ms AS ms FROM records
       WHERE seq = (SELECT min(seq) FROM lines WHERE id = $1)`,
      [eventId],
    );
    if (!centre) return [];
    const { seq, ms } = centre;
    const margin = Math.round(marginMs);
    const [near] = await this.sql.query<{ first: number; last: number }>(
      `SELECT min(seq) AS "first", max(seq) AS "last" FROM records
       WHERE seq BETWEEN $1 AND $2 AND received_ms BETWEEN $3 AND $4`,
      [seq - CONTEXT_RECORDS, seq + CONTEXT_RECORDS, ms - margin, ms + margin],
    );
    return this.between(near?.first ?? seq, near?.last ?? seq, () => true);
  }

  async between(
    first: number,
    last: number | null,
    isWanted: (entry: Entry) => boolean,
  ): Promise<FiregroundEvent[]> {
    const settings = await this.sql.query<Pick<Entry, "body">>(
      `SELECT body FROM records WHERE seq IN
         (SELECT max(seq) FROM records WHERE setting IS NOT NULL AND seq < $1 GROUP BY setting)
       ORDER BY seq`,
      [first],
    );
    const events = settings.map(eventOf);
    for await (const page of readRecords(this.sql, {
      after: first - 1,
      through: last ?? undefined,
    })) {
      events.push(
        ...page.filter((entry) => entry.kind === "event" && isWanted(entry)).map(eventOf),
      );
    }
    return events;
  }
}
