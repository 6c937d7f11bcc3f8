import { sha256 } from "./chain.ts";
import { placeholders, type Sql } from "./database.ts";

const AUDIO_NAME = /^[0-9a-f]{64}\.[a-z0-9]{1,5}$/;

/**
 * Recordings, each named by its SHA-256: the log's chain covers the name, and so the sound.
 * They live in the database so that a standby and a back-up have them too.
 */
export class AudioStore {
  constructor(private readonly sql: Sql) {}

  async put(bytes: Uint8Array, extension: string): Promise<string> {
    const name = `${sha256(bytes)}.${extension.replace(/^\./, "").toLowerCase()}`;
    if (!AUDIO_NAME.test(name)) throw new Error(`"${extension}" is not an audio file extension`);
    await this.sql.insert(
      "audio",
      [{ name, bytes: Buffer.from(bytes), stored_ms: Date.now() }],
      "ON CONFLICT (name) DO NOTHING",
    );
    return name;
  }

  /** Those of the names that are here, and not paths or addresses on some recorder. */
  async held(names: string[]): Promise<Set<string>> {
    const ours = names.filter((name) => AUDIO_NAME.test(name));
    if (ours.length === 0) return new Set();
    const rows = await this.sql.query<{ name: string }>(
      `SELECT name FROM audio WHERE name IN (${placeholders(ours.length)})`,
      ours,
    );
    return new Set(rows.map(({ name }) => name));
  }

  async get(name: string): Promise<Buffer | undefined> {
    const [row] = await this.sql.query<{ bytes: Buffer }>(
      "SELECT bytes FROM audio WHERE name = $1",
      [name],
    );
    return row?.bytes;
  }
}
