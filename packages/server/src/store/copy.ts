import { existsSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { isBackUp, markAsBackUp, markAsMoved } from "./data-folder.ts";
import type { Row, Sql } from "./database.ts";
import { IMPORTS_FOLDER } from "./imports.ts";
import { readHead } from "./log.ts";
import { formatOf, STORE_FORMAT, tablesOf } from "./migrations.ts";
import { DRILLS_FOLDER, shareDrills } from "./shared-drills.ts";
import { describe, lockDataFolder, openStore, type Store, type StoreLocation } from "./store.ts";
import { type Verdict, verifyStore } from "./verify.ts";

/** Recordings are large, so few are held at once. */
const PAGE_ROWS: Record<string, number> = { audio: 4, files: 16 };
const DEFAULT_PAGE_ROWS = 500;
/** What users have made that may be in the data folder alone. */
const OWN_FOLDERS = [DRILLS_FOLDER, join(IMPORTS_FOLDER, "recordings")];

/** Writes a data folder that `serve` opens as it is. The server may be running. */
export async function backUp(source: Store, folder: string): Promise<Verdict> {
  const { dataDir } = source.location;
  const verdict = await copyAndVerify(source, { dataDir: folder }, async () => {
    for (const own of OWN_FOLDERS.filter((each) => existsSync(join(dataDir, each)))) {
      await cp(join(dataDir, own), join(folder, own), { recursive: true, dereference: true });
    }
  });
  markAsBackUp(folder);
  return verdict;
}

/**
 * The server must be stopped, or what it logged meanwhile would be left behind. The old log then
 * refuses to open, unless it is a back-up, which may be restored again.
 */
export async function moveToPostgres(dataDir: string, database: string): Promise<Verdict> {
  const source = await openStore({ dataDir }, { create: false, asFound: true });
  const [target, isLive] = [{ dataDir, database }, !isBackUp(dataDir)];
  let unlock: (() => void) | undefined;
  try {
    if (isLive) unlock = lockDataFolder(dataDir);
    const verdict = await copyAndVerify(source, target, ({ documents }) =>
      shareDrills(documents, dataDir, { oneWay: true }),
    );
    if (isLive && !verdict.flaw) markAsMoved(dataDir, describe(target));
    return verdict;
  } finally {
    unlock?.();
    await source.close();
  }
}

/**
 * Copies one moment of a store, which may be in use, into an empty one of either kind.
 * The head is written last, so a copy that was cut short never verifies.
 */
async function copyAndVerify(
  source: Store,
  location: StoreLocation,
  copyFiles: (target: Store) => Promise<void>,
): Promise<Verdict> {
  const target = await openStore(location);
  try {
    for (const [table] of tablesOf(STORE_FORMAT)) {
      const rows = await target.database.query(`SELECT 1 FROM ${table} LIMIT 1`);
      if (rows.length > 0) throw new Error("the destination already holds fireground data");
    }
    const head = await source.database.snapshot(async (sql) => {
      for (const [table, key] of tablesOf(await formatOf(sql, source.database.dialect))) {
        for await (const rows of pagesOf(sql, table, key)) {
          await target.database.transaction((into) => into.insert(table, rows));
        }
      }
      return readHead(sql);
    });
    await target.imports.adopt(source.location.dataDir);
    await copyFiles(target);
    await target.database.query("UPDATE head SET seq = $1, hash = $2", [head.seq, head.hash]);
    return await verifyStore(target);
  } finally {
    await target.close();
  }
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
