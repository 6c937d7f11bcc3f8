// Everything here is derived from the log, and is written now and then rather than per event:
// a restart folds the records after the checkpoint and so makes the rest again.
import type { Finding, IncidentView, LogLine } from "@fireground/model";
import { type Database, overwrite, type Row } from "./database.ts";
import { Documents } from "./documents.ts";
import { fenced } from "./log.ts";
import { wordsOf } from "./words.ts";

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

  /** Adds to the incident index, and replaces the checkpoint if one is given. Safe to repeat. */
  save(term: number, changes: IndexChanges, checkpointJson?: string): Promise<void> {
    const incidents = changes.incidents.flatMap(incidentRows);
    const findings = changes.findings.map(findingRow);
    const lines = changes.lines.map(lineRow);
    return fenced(this.database, term, async (sql) => {
      const incidentColumns = ["last_seq", "opened_ms", "place", "units", "body"];
      await sql.insert("incidents", incidents, overwrite("key", incidentColumns));
      for (const { key, lastSeq } of changes.incidents.filter(({ view }) => !view)) {
        await sql.query("UPDATE incidents SET last_seq = $1 WHERE key = $2", [lastSeq, key]);
      }
      await sql.insert("findings", findings, overwrite("key", ["incident_key", "seq", "body"]));
      await sql.insert("lines", lines, "ON CONFLICT (seq) DO NOTHING");
      if (checkpointJson) await new Documents(sql).putJson("checkpoint", "live", checkpointJson);
    });
  }
}

function incidentRows({ key, firstSeq, lastSeq, view }: IndexedIncident): Row[] {
  if (!view) return [];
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
  return [row];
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
