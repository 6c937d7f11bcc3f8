import type { Row, Sql } from "./database.ts";
import { readHead } from "./log.ts";
import { TABLES } from "./migrations.ts";
import { lockDataFolder, openStore, type Store, type StoreLocation } from "./store.ts";
import { type Verdict, verifyStore } from "./verify.ts";

/** Recordings are large, so few are held at once. */
const PAGE_ROWS: Record<string, number> = { audio: 4 };
const DEFAULT_PAGE_ROWS = 500;

/** Writes a data folder that `serve` opens as it is. The server may be running. */
export function backUp(source: Store, folder: string): Promise<Verdict> {
  return copyAndVerify(source, { dataDir: folder });
}

/** The server must be stopped, or what it logged meanwhile would be left behind. */
export async function moveToPostgres(dataDir: string, database: string): Promise<Verdict> {
  const source = await openStore({ dataDir }, { create: false });
  let unlock: (() => void) | undefined;
  try {
    unlock = lockDataFolder(dataDir);
    return await copyAndVerify(source, { dataDir, database });
  } finally {
    unlock?.();
    await source.close();
  }
}

async function copyAndVerify(source: Store, location: StoreLocation): Promise<Verdict> {
  const target = await openStore(location);
  try {
    await copyStore(source, target);
    return await verifyStore(target);
  } finally {
    await target.close();
  }
}

/**
 * Copies one moment of a store, which may be in use, into an empty one of either kind.
 * The head is written last, so a copy that was cut short never verifies.
 */
async function copyStore(source: Store, target: Store): Promise<void> {
  for (const table of Object.keys(TABLES)) {
    const rows = await target.database.query(`SELECT 1 FROM ${table} LIMIT 1`);
    if (rows.length > 0) throw new Error("the destination already holds fireground data");
  }
  await source.database.snapshot(async (sql) => {
    const head = await readHead(sql);
    for (const [table, key] of Object.entries(TABLES)) {
      for await (const rows of pagesOf(sql, table, key)) {
        await target.database.transaction((into) => into.insert(table, rows));
      }
    }
    await target.database.query("UPDATE head SET seq = $1, hash = $2", [head.seq, head.hash]);
  });
}

async function* pagesOf(sql: Sql, table: string, key: string): AsyncGenerator<Row[]> {
  const order = `ORDER BY ${key} LIMIT ${PAGE_ROWS[table] ?? DEFAULT_PAGE_ROWS}`;
  let rows = await sql.query(`SELECT * FROM ${table} ${order}`);
  while (rows.length > 0) {
    yield rows;
    const last = rows.at(-1)?.[key] ?? null;
    rows = await sql.query(`SELECT * FROM ${table} WHERE ${key} > $1 ${order}`, [last]);
  }
}
