import { CHAIN_START } from "./chain.ts";
import type { Database, Sql } from "./database.ts";

type Dialect = Database["dialect"];

/** The tables that each format added, but for `head`, with the key that a copy pages them by. */
const TABLES = [
  {
    records: "seq",
    audio: "name",
    documents: "path",
    incidents: "key",
    findings: "key",
    lines: "seq",
  },
  { files: "key", audit: "key" },
];

export function tablesOf(format: number): [table: string, key: string][] {
  return TABLES.slice(0, format).flatMap((added) => Object.entries(added));
}

const FULL_TEXT: Record<Dialect, string> = {
  sqlite: `
    CREATE VIRTUAL TABLE line_words USING fts5(words, content = lines, content_rowid = seq);
    CREATE TRIGGER line_added AFTER INSERT ON lines BEGIN
      INSERT INTO line_words (rowid, words) VALUES (new.seq, new.words);
    END;
    CREATE TRIGGER line_removed AFTER DELETE ON lines BEGIN
      INSERT INTO line_words (line_words, rowid, words) VALUES ('delete', old.seq, old.words);
    END;`,
  postgres: "CREATE INDEX line_words ON lines USING gin (to_tsvector('simple', words));",
};

function firstFormat(dialect: Dialect): string {
  const [seq, bytes] = dialect === "sqlite" ? ["INTEGER", "BLOB"] : ["BIGINT", "BYTEA"];
  return `
    CREATE TABLE head (
      format INTEGER NOT NULL, seq BIGINT NOT NULL, hash TEXT NOT NULL,
      term BIGINT NOT NULL, leader TEXT, lease_until_ms BIGINT NOT NULL);
    INSERT INTO head VALUES (0, 0, '${CHAIN_START}', 0, NULL, 0);

    CREATE TABLE records (
      seq ${seq} PRIMARY KEY, received_ms BIGINT NOT NULL, kind TEXT NOT NULL, incident TEXT,
      body TEXT NOT NULL, hash TEXT NOT NULL, identity TEXT, audio TEXT, setting TEXT);
    CREATE INDEX records_by_identity ON records (identity) WHERE identity IS NOT NULL;
    CREATE INDEX records_by_audio ON records (audio) WHERE audio IS NOT NULL;
    CREATE INDEX records_by_setting ON records (setting, seq) WHERE setting IS NOT NULL;
    CREATE INDEX records_by_kind ON records (kind, seq) WHERE kind <> 'event';

    CREATE TABLE audio (name TEXT PRIMARY KEY, bytes ${bytes} NOT NULL);

    CREATE TABLE documents (path TEXT PRIMARY KEY, kind TEXT NOT NULL, body TEXT NOT NULL);
    CREATE INDEX documents_by_kind ON documents (kind);

    CREATE TABLE incidents (
      key TEXT PRIMARY KEY, id TEXT NOT NULL, first_seq BIGINT NOT NULL, last_seq BIGINT,
      opened_ms BIGINT NOT NULL, place TEXT NOT NULL, units TEXT NOT NULL, body TEXT NOT NULL);
    CREATE INDEX incidents_by_id ON incidents (id);
    CREATE INDEX incidents_by_time ON incidents (opened_ms);

    CREATE TABLE findings (
      key TEXT PRIMARY KEY, incident_key TEXT, seq BIGINT NOT NULL, at_ms BIGINT NOT NULL,
      rule TEXT NOT NULL, severity TEXT NOT NULL, body TEXT NOT NULL);
    CREATE INDEX findings_by_incident ON findings (incident_key);
    CREATE INDEX findings_by_time ON findings (at_ms);

    CREATE TABLE lines (
      seq ${seq} PRIMARY KEY, id TEXT NOT NULL, incident_key TEXT, words TEXT NOT NULL,
      body TEXT NOT NULL);
    CREATE INDEX lines_by_id ON lines (id);
    CREATE INDEX lines_by_incident ON lines (incident_key);
    ${FULL_TEXT[dialect]}`;
}

/** Left to itself, SQLite's index keeps a deleted line's words until it next merges its pages. */
const FORGETFUL_INDEX = `
  INSERT INTO line_words (line_words) VALUES ('optimize');
  INSERT INTO line_words (line_words, rank) VALUES ('secure-delete', 1);`;

function secondFormat(dialect: Dialect): string {
  const [bytes, index] = dialect === "sqlite" ? ["BLOB", FORGETFUL_INDEX] : ["BYTEA", ""];
  return `
    ALTER TABLE audio ADD COLUMN stored_ms BIGINT NOT NULL DEFAULT ${Date.now()};
    CREATE INDEX audio_by_time ON audio (stored_ms, name);

    CREATE TABLE files (
      key TEXT PRIMARY KEY, import_id TEXT NOT NULL, name TEXT NOT NULL, stored_ms BIGINT NOT NULL,
      bytes ${bytes} NOT NULL);
    CREATE INDEX files_by_name ON files (import_id, name);

    CREATE TABLE audit (
      key TEXT PRIMARY KEY, at_ms BIGINT NOT NULL, action TEXT NOT NULL, who TEXT NOT NULL,
      address TEXT NOT NULL, detail TEXT NOT NULL);
    CREATE INDEX audit_by_time ON audit (at_ms, key);
    ${index}`;
}

/** Entry N takes a store from format N to N + 1. A released entry is never edited. */
const MIGRATIONS = [firstFormat, secondFormat];
export const STORE_FORMAT = MIGRATIONS.length;

/** Any number will do, so long as every server uses the same. */
const MIGRATION_LOCK = 7_300_911;

/** The store's format, or 0 for an empty database. */
export async function formatOf(sql: Sql, dialect: Dialect): Promise<number> {
  const tables = await sql.query(
    dialect === "sqlite"
      ? "SELECT 1 FROM sqlite_master WHERE name = 'head'"
      : "SELECT 1 FROM pg_tables WHERE tablename = 'head' AND schemaname = current_schema()",
  );
  if (tables.length === 0) return 0;
  const [head] = await sql.query<{ format: number }>("SELECT format FROM head");
  if (!head) throw new Error("the log is damaged: its head record is missing");
  if (head.format > STORE_FORMAT) {
    throw new Error(
      `the log has format ${head.format} and this release reads up to ${STORE_FORMAT}: upgrade fireground`,
    );
  }
  return head.format;
}

export async function migrate(database: Database): Promise<void> {
  const { dialect } = database;
  if ((await formatOf(database, dialect)) === STORE_FORMAT) return;
  await database.transaction(async (sql) => {
    if (dialect === "postgres") await sql.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    for (const migration of MIGRATIONS.slice(await formatOf(sql, dialect))) {
      await sql.script(migration(dialect));
    }
    await sql.query("UPDATE head SET format = $1", [STORE_FORMAT]);
  });
}
