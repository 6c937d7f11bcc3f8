import pg from "pg";
import { type Database, insertText, type Sql, storable, type Value } from "./database.ts";

const ROWS_PER_INSERT = 500;
const CONNECT_TIMEOUT_MS = 3_000;
const QUERY_TIMEOUT_MS = 30_000;
/** A leader that freezes in mid-write loses its row lock before its lease runs out. */
const BEGIN_WRITE = "BEGIN; SET LOCAL idle_in_transaction_session_timeout = 2500";
/** Any stricter setting is left as it is. */
const FLUSH = `SELECT set_config('synchronous_commit', 'on', true)
  WHERE current_setting('synchronous_commit') = 'off'`;
const NO_FLUSH = "SET LOCAL synchronous_commit = off";

export function openPostgres(url: string): Database {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    application_name: "fireground",
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
    types,
  });
  // A lost connection also fails the next query, which is where it is reported.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));

  async function within<Result>(
    begin: string,
    work: (sql: Sql) => Promise<Result>,
  ): Promise<Result> {
    const client = await pool.connect();
    let committed = false;
    try {
      await client.query(begin);
      const result = await work(statementsOn(client));
      await client.query("COMMIT");
      committed = true;
      return result;
    } finally {
      // Dropping the connection rolls back, even when the server has stopped answering.
      client.release(!committed);
    }
  }

  return {
    ...statementsOn(pool),
    dialect: "postgres",
    transaction: (work, flush = true) =>
      within(`${BEGIN_WRITE}; ${flush ? FLUSH : NO_FLUSH}`, work),
    snapshot: (work) => within("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", work),
    // Its own vacuum and log settings decide that.
    dropOldPages: async () => true,
    close: () => pool.end(),
  };
}

function statementsOn(client: pg.Pool | pg.PoolClient): Sql {
  async function query<Result>(text: string, values: Value[] = []): Promise<Result[]> {
    return (await client.query(text, values.map(storable))).rows;
  }
  return {
    query,
    async insert(table, rows, onConflict) {
      for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
        const some = rows.slice(start, start + ROWS_PER_INSERT);
        await query(insertText(table, some, onConflict), some.flatMap(Object.values));
      }
    },
    async script(text) {
      await client.query(text);
    },
  };
}
