import { overwrite, type Sql } from "./database.ts";

export interface Document {
  key: string;
  value: unknown;
}

/** Small JSON values that are not part of the record: accounts, holds, queues, notes. */
export class Documents {
  constructor(private readonly sql: Sql) {}

  put(kind: string, key: string, value: unknown): Promise<void> {
    const row = { path: `${kind}/${key}`, kind, body: JSON.stringify(value) };
    return this.sql.insert("documents", [row], overwrite("path", ["body"]));
  }

  async get(kind: string, key: string): Promise<unknown> {
    const [row] = await this.sql.query<{ body: string }>(
      "SELECT body FROM documents WHERE path = $1",
      [`${kind}/${key}`],
    );
    return row && JSON.parse(row.body);
  }

  /** In order of key. */
  async list(kind: string, keyPrefix = ""): Promise<Document[]> {
    const rows = await this.sql.query<{ path: string; body: string }>(
      "SELECT path, body FROM documents WHERE kind = $1 AND substr(path, 1, length($2)) = $2",
      [kind, `${kind}/${keyPrefix}`],
    );
    return rows
      .sort((one, other) => (one.path < other.path ? -1 : 1))
      .map((row) => ({ key: row.path.slice(kind.length + 1), value: JSON.parse(row.body) }));
  }

  /** In no order, and without reading the values. */
  async keys(kind: string): Promise<string[]> {
    const rows = await this.sql.query<{ path: string }>(
      "SELECT path FROM documents WHERE kind = $1",
      [kind],
    );
    return rows.map(({ path }) => path.slice(kind.length + 1));
  }

  /** False if there was no such document. */
  async remove(kind: string, key: string): Promise<boolean> {
    const path = `${kind}/${key}`;
    const gone = await this.sql.query("DELETE FROM documents WHERE path = $1 RETURNING path", [
      path,
    ]);
    return gone.length > 0;
  }
}
