import { type FiregroundEvent, type Profile, profileSchema } from "@fireground/model";
import { AudioStore } from "./audio.ts";
import { type ChainedEntry, chainHash, type Entry, sha256 } from "./chain.ts";
import { type Database, placeholders, type Row, type Sql } from "./database.ts";

const PAGE_RECORDS = 500;
const COLUMNS = 'seq, received_ms AS "receivedMs", kind, incident, audio, body, hash';

export interface Head {
  seq: number;
  hash: string;
  /** Rises with each new leader. */
  term: number;
}

export interface Span {
  after?: number;
  through?: number;
}

export interface NewEntry extends Entry {
  event?: FiregroundEvent;
}

/** This server may no longer write: another leads, or the database was put back in time. */
export class FencedError extends Error {}

/** Two events are one if they agree in id and in the time that their feed gave. */
export function identityOf(event: FiregroundEvent): string | undefined {
  return event.id && `${Date.parse(event.reportedAt ?? event.at)} ${event.id}`;
}

/** What stays in force until an event with the same key replaces it. */
function settingOf(event: FiregroundEvent | undefined): string | null {
  if (event?.type === "feed_status") return `feed ${event.source}`;
  return event?.type === "patch" ? `patch ${sha256(event.talkgroups.toSorted().join())}` : null;
}

function recordingOf({ event }: NewEntry): string {
  return (event?.type === "voice" && event.audio) || "";
}

function rowOf(entry: NewEntry, previousHash: string, held: Set<string>): Row & { hash: string } {
  const { seq, receivedMs, kind, body, event } = entry;
  // Hashed as the database will return it.
  const incident = entry.incident?.replaceAll(/[\0\p{Surrogate}]/gu, "\ufffd") ?? null;
  const audio = held.has(recordingOf(entry)) ? recordingOf(entry) : null;
  const hash = chainHash(previousHash, { ...entry, incident, audio });
  const keys = { identity: (event && identityOf(event)) ?? null, setting: settingOf(event) };
  return { seq, received_ms: receivedMs, kind, incident, audio, body, hash, ...keys };
}

export function eventOf(entry: Pick<Entry, "body">): FiregroundEvent {
  return JSON.parse(entry.body);
}

export async function readHead(sql: Sql, lock = ""): Promise<Head> {
  const [head] = await sql.query<Head>(`SELECT seq, hash, term FROM head ${lock}`);
  if (!head) throw new Error("the log is damaged: its head record is missing");
  return head;
}

/** Runs the work only while `term` leads; no other leader can start until it ends. */
export function fenced<Result>(
  database: Database,
  term: number,
  work: (sql: Sql, head: Head) => Promise<Result>,
  flush = true,
): Promise<Result> {
  return database.transaction(async (sql) => {
    const head = await readHead(sql, database.dialect === "postgres" ? "FOR UPDATE" : "");
    if (head.term !== term) throw new FencedError("another server has taken the lead");
    return work(sql, head);
  }, flush);
}

/** Pages of records in order. */
export async function* readRecords(sql: Sql, span: Span = {}): AsyncGenerator<ChainedEntry[]> {
  let { after = 0 } = span;
  for (;;) {
    const page = await sql.query<ChainedEntry>(
      `SELECT ${COLUMNS} FROM records WHERE seq > $1 AND seq <= $2 ORDER BY seq LIMIT ${PAGE_RECORDS}`,
      [after, span.through ?? Number.MAX_SAFE_INTEGER],
    );
    if (page.length > 0) yield page;
    const last = page[PAGE_RECORDS - 1];
    if (!last) return;
    after = last.seq;
    // SQLite answers without yielding, and a long read must not hold up live traffic.
    await new Promise(setImmediate);
  }
}

/** The append-only, hash-chained log. */
export class Log {
  constructor(private readonly database: Database) {}

  head(): Promise<Head> {
    return readHead(this.database);
  }

  read(span?: Span): AsyncGenerator<ChainedEntry[]> {
    return readRecords(this.database, span);
  }

  /** Safe to repeat after a commit whose answer was lost: what is already there is passed over. */
  append(term: number, entries: NewEntry[]): Promise<void> {
    return fenced(this.database, term, async (sql, head) => {
      const fresh = entries.filter((entry) => entry.seq > head.seq);
      if (!fresh[0]) return;
      if (fresh[0].seq !== head.seq + 1) {
        throw new FencedError(`the log ends at record ${head.seq}, earlier than it did`);
      }
      const held = await new AudioStore(sql).held(fresh.map(recordingOf));
      let { hash } = head;
      const rows = fresh.map((entry) => {
        const row = rowOf(entry, hash, held);
        hash = row.hash;
        return row;
      });
      await sql.insert("records", rows);
      await sql.query("UPDATE head SET seq = $1, hash = $2", [head.seq + rows.length, hash]);
    });
  }

  async lastReceivedMs(): Promise<number | undefined> {
    const [last] = await this.database.query<{ ms: number }>(
      "SELECT received_ms AS ms FROM records ORDER BY seq DESC LIMIT 1",
    );
    return last?.ms;
  }

  /** Those of the identities that the log holds. */
  async known(identities: string[]): Promise<Set<string>> {
    if (identities.length === 0) return new Set();
    const rows = await this.database.query<{ identity: string }>(
      `SELECT identity FROM records WHERE identity IN (${placeholders(identities.length)})`,
      identities,
    );
    return new Set(rows.map((row) => row.identity));
  }

  /** The profile in force at a record, as stored. */
  async profileTextAt(seq: number): Promise<string | undefined> {
    const [row] = await this.database.query<{ body: string }>(
      `SELECT body FROM records WHERE kind <> 'event' AND kind = 'profile' AND seq <= $1
       ORDER BY seq DESC LIMIT 1`,
      [seq],
    );
    return row?.body;
  }

  async profileAt(seq: number): Promise<Profile | undefined> {
    const text = await this.profileTextAt(seq);
    return text === undefined ? undefined : profileSchema.parse(JSON.parse(text));
  }
}
