// The little that the store needs from SQLite or PostgreSQL. Parameters are written $1, $2…

export type Value = string | number | Buffer | null;
export type Row = Record<string, Value>;

export interface Sql {
  query<Result = Row>(text: string, values?: Value[]): Promise<Result[]>;
  /** Inserts rows that all have the same columns. `onConflict` is the SQL clause of that name. */
  insert(table: string, rows: Row[], onConflict?: string): Promise<void>;
  /** Runs several statements that take no parameters. */
  script(text: string): Promise<void>;
}

export interface Database extends Sql {
  readonly dialect: "sqlite" | "postgres";
  /** Resolves once the work is on disk. With `flush` false, it gets there with the next that is. */
  transaction<Result>(work: (sql: Sql) => Promise<Result>, flush?: boolean): Promise<Result>;
  /** Reads one unchanging view, for as long as it takes, without holding up writers elsewhere. */
  snapshot<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Empties any side file that still has deleted rows. False while a reader is using it. */
  dropOldPages(): Promise<boolean>;
  close(): Promise<void>;
}

/** PostgreSQL refuses a NUL in text, and SQLite cuts the text short at one. */
export function storable(value: Value): Value {
  return typeof value === "string" && value.includes("\0")
    ? value.replaceAll("\0", "\ufffd")
    : value;
}

export function insertText(table: string, rows: Row[], onConflict = ""): string {
  const columns = Object.keys(rows[0] ?? {});
  const tuples = rows.map(
    (_, row) => `(${columns.map((_, column) => `$${row * columns.length + column + 1}`)})`,
  );
  return `INSERT INTO ${table} (${columns}) VALUES ${tuples} ${onConflict}`;
}

/** The clause that makes an insert overwrite these columns of the row with the same key. */
export function overwrite(key: string, columns: string[]): string {
  const changes = columns.map((column) => `${column} = excluded.${column}`);
  return `ON CONFLICT (${key}) DO UPDATE SET ${changes}`;
}

export function placeholders(count: number): string {
  return Array.from({ length: count }, (_, index) => `$${index + 1}`).join(",");
}
