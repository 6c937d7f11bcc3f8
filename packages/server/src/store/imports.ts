// Imports are kept in the database, so that a standby, a back-up and a move have them too.
import { createReadStream } from "node:fs";
import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { DAY_MS } from "@fireground/model";
import { type Database, overwrite } from "./database.ts";
import { Documents } from "./documents.ts";

/** In the data folder: imports that are being made, and the finished ones of release 0.1.0. */
export const IMPORTS_FOLDER = "imports";
export const IMPORT_ID = /^[0-9a-f]{16}$/;
export const INDEX_FILE = "index.json";
export const AUDIO_FOLDER = "audio";

const KIND = "import";
/** Small enough that writing one does not hold up live traffic. Stored files depend on it. */
const PIECE_BYTES = 262_144;

const keyOf = (id: string, name: string, piece: number): string => `${id}/${name}#${piece}`;

/** Each is an index, which is a document, and some files, which are rows of pieces. */
export class StoredImports {
  private readonly documents: Documents;

  constructor(private readonly database: Database) {
    this.documents = new Documents(database);
  }

  ids(): Promise<string[]> {
    return this.documents.keys(KIND);
  }

  index(id: string): Promise<unknown> {
    return this.documents.get(KIND, id);
  }

  /** The index goes in last, so an import is there whole or not at all. It is safe to repeat. */
  async add(id: string, folder: string): Promise<void> {
    const index: unknown = JSON.parse(await readFile(join(folder, INDEX_FILE), "utf8"));
    const clips = await readdir(join(folder, AUDIO_FOLDER)).catch(() => []);
    const texts = (await readdir(folder)).filter((name) => name.endsWith(".jsonl"));
    for (const name of [...texts, ...clips.map((clip) => `${AUDIO_FOLDER}/${clip}`)]) {
      await this.addFile(id, name, join(folder, name));
    }
    await this.documents.put(KIND, id, index);
  }

  /** Takes in those that release 0.1.0 kept as folders. A damaged one is left where it is. */
  async adopt(dataDir: string, { removeFolders = false } = {}): Promise<void> {
    const root = join(dataDir, IMPORTS_FOLDER);
    for (const id of await readdir(root).catch(() => [])) {
      const folder = join(root, id);
      if (!IMPORT_ID.test(id) || !(await hasIndex(folder))) continue;
      await this.add(id, folder);
      if (removeFolders) await rm(folder, { recursive: true, force: true });
    }
  }

  async remove(id: string): Promise<void> {
    await this.documents.remove(KIND, id);
    const pieces = await this.database.query<{ key: string }>(
      "SELECT key FROM files WHERE import_id = $1",
      [id],
    );
    for (const { key } of pieces) {
      await this.database.transaction(
        (sql) => sql.query("DELETE FROM files WHERE key = $1", [key]),
        false,
      );
      await new Promise(setImmediate);
    }
  }

  /** Removes the files of those that were cut short a day or more ago, while added or removed. */
  async removeUnfinished(): Promise<void> {
    const unfinished = await this.database.query<{ id: string }>(
      `SELECT import_id AS id FROM files
       WHERE NOT EXISTS (SELECT 1 FROM documents WHERE path = '${KIND}/' || import_id)
       GROUP BY import_id HAVING max(stored_ms) < $1`,
      [Date.now() - DAY_MS],
    );
    for (const { id } of unfinished) await this.remove(id);
  }

  /** 0 if there is no such file. */
  async sizeBytes(id: string, name: string): Promise<number> {
    const [file] = await this.database.query<{ size: number | null }>(
      "SELECT sum(length(bytes)) AS size FROM files WHERE import_id = $1 AND name = $2",
      [id, name],
    );
    return file?.size ?? 0;
  }

  /** From byte `start` through byte `end`. */
  async *read(id: string, name: string, start = 0, end = Infinity): AsyncGenerator<Buffer> {
    for (let piece = Math.floor(start / PIECE_BYTES); piece * PIECE_BYTES <= end; piece++) {
      const [row] = await this.database.query<{ bytes: Buffer }>(
        "SELECT bytes FROM files WHERE key = $1",
        [keyOf(id, name, piece)],
      );
      if (!row) return;
      const offset = piece * PIECE_BYTES;
      yield row.bytes.subarray(Math.max(0, start - offset), end + 1 - offset);
      await new Promise(setImmediate);
    }
  }

  private async addFile(id: string, name: string, path: string): Promise<void> {
    let piece = 0;
    for await (const bytes of createReadStream(path, { highWaterMark: PIECE_BYTES })) {
      const key = keyOf(id, name, piece++);
      const row = { key, import_id: id, name, stored_ms: Date.now(), bytes };
      await this.database.transaction(
        (sql) => sql.insert("files", [row], overwrite("key", ["stored_ms", "bytes"])),
        false,
      );
    }
  }
}

function hasIndex(folder: string): Promise<boolean> {
  return readFile(join(folder, INDEX_FILE), "utf8")
    .then((json) => Boolean(JSON.parse(json)))
    .catch(() => false);
}
