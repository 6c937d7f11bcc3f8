// Everything here is derived from the log, and is written now and then rather than per event:
// a restart folds the records after the checkpoint and so makes the rest again.
import type { Finding, IncidentView, LogLine } from "@fireground/model";
import { type Database, overwrite, type Row, type Sql } from "./database.ts";
import { Documents } from "./documents.ts";
import { fenced } from "./log.ts";
import { wordsOf } from "./words.ts";

const ROWS_PER_SLICE = 20;
const MOST_SLICES = 20;
/** Those that change after the row is first written. */
const INCIDENT_COLUMNS = ["last_seq", "opened_ms", "place", "units", "body"];
const FINDING_COLUMNS = ["incident_key", "seq", "body"];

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
}

export function findingKey(finding: Finding): string {
  return `${finding.at} ${finding.id}`;
}

export class Checkpoints {
  constructor(private readonly database: Database) {}

  load(): Promise<unknown> {
    return new Documents(this.database).get("checkpoint", "live");
  }

  /**
   * Adds to the incident index, then replaces the checkpoint if one is given. It is safe to repeat,
   * and goes in small slices so that live traffic can be written in between.
   */
  async save(term: number, changes: IndexChanges, checkpointJson?: string): Promise<void> {
    const writes = [
      ...changes.incidents.map((incident) => (sql: Sql) => writeIncident(sql, incident)),
      ...sliced(changes.findings).map(
        (some) => (sql: Sql) =>
          sql.insert("findings", some.map(findingRow), overwrite("key", FINDING_COLUMNS)),
      ),
      ...sliced(changes.lines).map(
        (some) => (sql: Sql) =>
          sql.insert("lines", some.map(lineRow), "ON CONFLICT (seq) DO NOTHING"),
      ),
    ];
    if (checkpointJson) {
      writes.push((sql) => new Documents(sql).putJson("checkpoint", "live", checkpointJson));
    }
    for (const slice of sliced(writes, 1)) {
      const work = async (sql: Sql): Promise<void> => {
        for (const write of slice) await write(sql);
      };
      await fenced(this.database, term, work, false);
      await new Promise(setImmediate);
    }
  }
}

/** Slices grow with the list, so that the index keeps pace with a flood. */
function sliced<Item>(items: Item[], least = ROWS_PER_SLICE): Item[][] {
  const size = Math.max(least, Math.ceil(items.length / MOST_SLICES));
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
