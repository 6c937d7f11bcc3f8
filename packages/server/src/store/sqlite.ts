import { accessSync, constants, existsSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import Libsql from "libsql";
import { oneAtATime } from "../timing.ts";
import { type Database, insertText, type Row, type Sql, storable, type Value } from "./database.ts";
import { WalDrain } from "./wal-drain.ts";

const BUSY_TIMEOUT_MS = 2_000;
/** Preparing a statement at each use more than doubles the CPU time of an insert. */
const CACHED_STATEMENTS = 200;
/** SQLite drains the write-ahead file itself only if a flood takes it to this size. */
const MOST_WAL_PAGES = 8_192;

/** Whether this is an archive: a file that cannot be written, with nothing beside it to recover. */
export function isSealed(path: string): boolean {
  try {
    for (const target of [path, dirname(path)]) accessSync(target, constants.W_OK);
    return false;
  } catch {
    return !existsSync(`${path}-wal`);
  }
}

export function openSqlite(path: string): Database {
  // Made here so that only its owner can read it; SQLite's side files copy the mode.
  if (!existsSync(path)) writeFileSync(path, "", { flag: "a", mode: 0o600 });
  const connection = new Libsql(isSealed(path) ? `${pathToFileURL(path)}?immutable=1` : path);
  connection.exec(`
    PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS};
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = FULL;
    PRAGMA secure_delete = ON;
    PRAGMA wal_autocheckpoint = ${MOST_WAL_PAGES};
    PRAGMA journal_size_limit = 67108864`);
  const sql = statementsOn(connection);

  // There is one connection, so nothing may slip between the statements of a transaction.
  const queue = oneAtATime();
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    return queue(() => {
      if (!connection.open) throw new Error("the database is closed");
      return work();
    });
  }

  const drain = new WalDrain(path, inTurn);

  async function within<Result>(
    begin: string,
    work: (sql: Sql) => Promise<Result>,
  ): Promise<Result> {
    connection.exec(begin);
    try {
      const result = await work(sql);
      connection.exec("COMMIT");
      return result;
    } finally {
      if (connection.inTransaction) connection.exec("ROLLBACK");
    }
  }

  function unflushed<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result> {
    return within("PRAGMA synchronous = NORMAL; BEGIN IMMEDIATE", work).finally(() =>
      connection.exec("PRAGMA synchronous = FULL"),
    );
  }

  /** It waits for no reader, since live traffic would wait too. */
  async function emptyWal(): Promise<boolean> {
    connection.exec("PRAGMA busy_timeout = 0");
    try {
      const [outcome] = await sql.query("PRAGMA wal_checkpoint(TRUNCATE)");
      return outcome?.busy === 0;
    } finally {
      connection.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    }
  }

  return {
    dialect: "sqlite",
    query: (text, values) => inTurn(() => sql.query(text, values)),
    insert(table, rows, onConflict) {
      drain.schedule();
      return inTurn(() => sql.insert(table, rows, onConflict));
    },
    script: (text) => inTurn(() => sql.script(text)),
    transaction(work, flush = true) {
      drain.schedule();
      return inTurn(() => (flush ? within("BEGIN IMMEDIATE", work) : unflushed(work)));
    },
    snapshot: (work) => inTurn(() => within("BEGIN", work)),
    dropOldPages: () => inTurn(emptyWal),
    async close() {
      await drain.stop();
      await inTurn(async () => {
        // Leaves everything in the one file. It fails on a full disk, where the side file serves.
        await emptyWal().catch(() => {});
        connection.close();
      });
    },
  };
}

function statementsOn(connection: Libsql.Database): Sql {
  const cache = new Map<string, Libsql.Statement>();

  function execute(text: string, values: Value[]): Row[] {
    if (cache.size >= CACHED_STATEMENTS) cache.clear();
    const statement = cache.get(text) ?? connection.prepare(text.replaceAll(/\$(?=\d)/g, "?"));
    cache.set(text, statement);
    const bound = values.map(storable);
    try {
      if (statement.reader) return statement.all(bound).map(withBuffers);
      statement.run(bound);
      return [];
    } catch (error) {
      // A statement that failed can report the same error at its next use.
      cache.delete(text);
      throw error;
    }
  }

  return {
    query: async <Result>(text: string, values: Value[] = []) => execute(text, values) as Result[],
    async insert(table, rows, onConflict) {
      const text = insertText(table, rows.slice(0, 1), onConflict);
      for (const row of rows) execute(text, Object.values(row));
    },
    async script(text) {
      connection.exec(text);
    },
  };
}

function withBuffers(found: unknown): Row {
  const row = found as Record<string, Value | ArrayBuffer>;
  for (const column in row) {
    const value = row[column];
    if (value instanceof ArrayBuffer) row[column] = Buffer.from(value);
  }
  return row as Row;
}

/** Takes a lock that the system frees however the process ends. Undefined if another holds it. */
export function lockFile(path: string): (() => void) | undefined {
  const connection = new Libsql(path);
  try {
    connection.exec("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE");
  } catch (error) {
    connection.close();
    if (error instanceof Libsql.SqliteError && error.code === "SQLITE_BUSY") return undefined;
    throw error;
  }
  return () => {
    connection.exec("COMMIT");
    connection.close();
  };
}
