import { sha256 } from "./chain.ts";
import type { Sql } from "./database.ts";

const AUDIO_NAME = /^[0-9a-f]{64}\.[a-z0-9]{1,5}$/;

/** Whether this is a name that `put` gives, rather than a path or address on some recorder. */
export function isAudioName(name: string | undefined): name is string {
  return name !== undefined && AUDIO_NAME.test(name);
}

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
      [{ name, bytes: Buffer.from(bytes) }],
      "ON CONFLICT (name) DO NOTHING",
    );
    return name;
  }

  async get(name: string): Promise<Buffer | undefined> {
    const [row] = await this.sql.query<{ bytes: Buffer }>(
      "SELECT bytes FROM audio WHERE name = $1",
      [name],
    );
    return row?.bytes;
  }
}
