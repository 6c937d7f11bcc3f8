import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "@fireground/model";
import { AudioStore } from "./audio.ts";
import { Audit } from "./audit.ts";
import { Checkpoints } from "./checkpoints.ts";
import { refuseIfMoved } from "./data-folder.ts";
import type { Database } from "./database.ts";
import { Documents } from "./documents.ts";
import { Excerpts } from "./excerpts.ts";
import { Holds } from "./holds.ts";
import { StoredImports } from "./imports.ts";
import { IncidentIndex } from "./incident-index.ts";
import { Log } from "./log.ts";
import { formatOf, migrate } from "./migrations.ts";
import { isSealed, lockFile, openSqlite } from "./sqlite.ts";

export const SQLITE_FILE = "fireground.db";

/** A PostgreSQL URL if there is one, else the SQLite file in the data folder. */
export interface StoreLocation {
  dataDir: string;
  database?: string | undefined;
}

export interface Store {
  location: StoreLocation;
  database: Database;
  log: Log;
  audio: AudioStore;
  documents: Documents;
  holds: Holds;
  imports: StoredImports;
  audit: Audit;
  checkpoints: Checkpoints;
  incidents: IncidentIndex;
  excerpts: Excerpts;
  close(): Promise<void>;
}

export interface Opening {
  /** If false, the store must exist. */
  create?: boolean;
  /** Leaves it in its format, so that the release that wrote it can still open it. */
  asFound?: boolean;
}

/** Opens the store and brings it to the current format, unless it is an archive. */
export async function openStore(
  location: StoreLocation,
  { create = true, asFound = false }: Opening = {},
): Promise<Store> {
  let database: Database | undefined;
  try {
    database = await connect(location, create);
    if (!create && (await formatOf(database, database.dialect)) === 0) {
      throw new Error("there is none");
    }
    const isArchive = !location.database && isSealed(join(location.dataDir, SQLITE_FILE));
    if (!asFound && !isArchive) await migrate(database);
  } catch (error) {
    await database?.close();
    throw new Error(`cannot open the log in ${describe(location)}: ${messageOf(error)}`, {
      cause: error,
    });
  }
  const log = new Log(database);
  const documents = new Documents(database);
  return {
    location,
    database,
    imports: new StoredImports(database),
    audit: new Audit(database),
    log,
    documents,
    audio: new AudioStore(database),
    holds: new Holds(documents),
    checkpoints: new Checkpoints(database),
    incidents: new IncidentIndex(database, log),
    excerpts: new Excerpts(database),
    close: database.close,
  };
}

/** Keeps a second server out of a SQLite data folder. Returns the way to let go. */
export function lockDataFolder(dataDir: string): () => void {
  const unlock = lockFile(join(dataDir, "serve.lock"));
  if (!unlock) throw new Error(`a fireground server is using ${dataDir}: stop it first`);
  return unlock;
}

async function connect(location: StoreLocation, create: boolean): Promise<Database> {
  if (location.database !== undefined) {
    if (!/^postgres(ql)?:\/\//.test(location.database)) {
      throw new Error("expected a URL such as postgres://user@host/fireground");
    }
    return (await import("./postgres.ts")).openPostgres(location.database);
  }
  refuseIfMoved(location.dataDir);
  const path = join(location.dataDir, SQLITE_FILE);
  if (!create && !existsSync(path)) throw new Error(`there is no ${SQLITE_FILE}`);
  mkdirSync(location.dataDir, { recursive: true, mode: 0o700 });
  return openSqlite(path);
}

/** Never includes the password. */
export function describe({ dataDir, database }: StoreLocation): string {
  if (database === undefined) return dataDir;
  const url = URL.canParse(database) ? new URL(database) : undefined;
  return url ? `${url.protocol}//${url.host}${url.pathname}` : "the database";
}
