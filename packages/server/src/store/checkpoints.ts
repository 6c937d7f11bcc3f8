// Everything here is derived from the log, and is written now and then rather than per event:
// a restart folds the records after the checkpoint and so makes the rest again.
import type { Finding, IncidentView, LogLine } from "@fireground/model";
import { type Database, overwrite, type Row, type Sql } from "./database.ts";
import { Documents } from "./documents.ts";
import { fenced } from "./log.ts";
import { Pace } from "./pace.ts";
import { packJson, unpackJson } from "./packed-json.ts";
import { wordsOf } from "./words.ts";

const LEAST_ROWS_PER_INSERT = 5;
const MOST_INSERTS = 100;
/** Those that change after the row is first written. */
const INCIDENT_COLUMNS = ["last_seq", "opened_ms", "place", "units", "body"];
const FINDING_COLUMNS = ["incident_key", "seq", "body"];

type Write = (sql: Sql) => Promise<void>;

export interface IndexedIncident {
  key: string;
  firstSeq: number;
  /** The record that closed it. */
  lastSeq: number | null;
  /** Absent when new rules ended it: its last view stands. */
  view: IncidentView | undefined;
}

export interface Indexed<Item> {
  seq: number;
  incidentKey: string | null;
  item: Item;
}

/** What changed since the last checkpoint. */
export interface IndexChanges {
  incidents: IndexedIncident[];
  findings: Indexed<Finding>[];
  lines: Indexed<LogLine>[];
  /** Earlier lines that a later record gave to another incident. */
  moved?: Indexed<LogLine>[];
}

export function findingKey(finding: Finding): string {
  return `${finding.at} ${finding.id}`;
}

export class Checkpoints {
  constructor(private readonly database: Database) {}

  /** Undefined if there is none that can be read. */
  async load(): Promise<unknown> {
    const stored = await new Documents(this.database).get("checkpoint", "live");
    return typeof stored === "string" ? unpackJson(stored).catch(() => undefined) : undefined;
  }

  /** Replaces the checkpoint, which must not change meanwhile. */
  async save(term: number, checkpoint: object, pace = new Pace()): Promise<void> {
    const packed = await packJson(checkpoint, pace);
    await this.write(term, [(sql) => new Documents(sql).put("checkpoint", "live", packed)], pace);
  }

  /** Adds to the incident index. It is safe to repeat. */
  async saveIndex(term: number, changes: IndexChanges, pace = new Pace()): Promise<void> {
    const writes: Write[] = [
      ...changes.incidents.map((incident) => (sql: Sql) => writeIncident(sql, incident)),
      ...grouped(changes.findings).map(
        (some) => (sql: Sql) =>
          sql.insert("findings", some.map(findingRow), overwrite("key", FINDING_COLUMNS)),
      ),
      ...grouped(changes.lines).map(
        (some) => (sql: Sql) =>
          sql.insert("lines", some.map(lineRow), "ON CONFLICT (seq) DO NOTHING"),
      ),
      ...(changes.moved ?? []).map((line) => (sql: Sql) => moveLine(sql, line)),
    ];
    await this.write(term, writes, pace);
  }

  private async write(term: number, writes: Write[], pace: Pace): Promise<void> {
    let next = 0;
    const slice = async (sql: Sql): Promise<void> => {
      do await writes[next++]?.(sql);
      while (next < writes.length && !pace.sliceIsOver);
    };
    while (next < writes.length) {
      await pace.nextSlice();
      await fenced(this.database, term, slice, false);
    }
  }
}

/** Groups grow with the list, since each is a round trip to PostgreSQL. */
function grouped<Item>(items: Item[]): Item[][] {
  const size = Math.max(LEAST_ROWS_PER_INSERT, Math.ceil(items.length / MOST_INSERTS));
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

async function writeIncident(sql: Sql, incident: IndexedIncident): Promise<void> {
  const { key, firstSeq, lastSeq, view } = incident;
  if (!view) {
    await sql.query("UPDATE incidents SET last_seq = $1 WHERE key = $2", [lastSeq, key]);
    return;
  }
  const row = {
    key,
    id: view.id,
    first_seq: firstSeq,
    last_seq: lastSeq,
    opened_ms: Date.parse(view.openedAt),
    place: ` ${wordsOf([view.address, view.box, view.commandName].join(" ")).join(" ")} `,
    units: ` ${view.units.map((unit) => wordsOf(unit.id).join("")).join(" ")} `,
    body: JSON.stringify(view),
  };
  await sql.insert("incidents", [row], overwrite("key", INCIDENT_COLUMNS));
}

async function moveLine(sql: Sql, { incidentKey, item }: Indexed<LogLine>): Promise<void> {
  await sql.query("UPDATE lines SET incident_key = $1 WHERE id = $2", [incidentKey, item.id]);
}

function findingRow({ seq, incidentKey, item }: Indexed<Finding>): Row {
  return {
    key: findingKey(item),
    incident_key: incidentKey,
    seq,
    at_ms: Date.parse(item.at),
    rule: item.rule,
    severity: item.severity,
    body: JSON.stringify(item),
  };
}

function lineRow({ seq, incidentKey, item }: Indexed<LogLine>): Row {
  return {
    seq,
    id: item.id,
    incident_key: incidentKey,
    words: wordsOf(item.text).join(" "),
    body: JSON.stringify(item),
  };
}
