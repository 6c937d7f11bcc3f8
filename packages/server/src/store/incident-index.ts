import type { Finding, IncidentView, LogLine, Profile } from "@fireground/model";
import { type Database, placeholders, type Value } from "./database.ts";
import type { Log } from "./log.ts";
import { wordsOf } from "./words.ts";

const DEFAULT_RESULTS = 50;
const MOST_RESULTS = 1_000;
const MOST_WORDS = 20;
const MATCHES_PER_INCIDENT = 3;

export interface Page {
  limit?: number;
  offset?: number;
}

export interface FindingQuery extends Page {
  /** ISO times: from inclusive, to exclusive. */
  from?: string;
  to?: string;
  /** A rule (`mayday.declared`), its subject (`mayday`) or a severity (`emergency`). */
  rule?: string;
}

/** Every field that is given must match. `from` and `to` bound the time it opened. */
export interface IncidentQuery extends FindingQuery {
  id?: string;
  /** Words, or their beginnings, of the address, box or command name. */
  address?: string;
  /** A canonical call sign. */
  unit?: string;
  /** Words, or their beginnings, that were all said in one transmission. */
  text?: string;
}

export interface IncidentSummary {
  /** Names this incident for good; an id alone may be used again. */
  key: string;
  view: IncidentView;
  /** As they were shown live, cleared ones included. */
  findings: Finding[];
}

export interface IncidentMatch extends IncidentSummary {
  /** The first few transmissions that match `text`. */
  matches: LogLine[];
}

export interface StoredIncident extends IncidentSummary {
  /** The profile in force when it opened. */
  profile: Profile | undefined;
}

interface IncidentRow {
  key: string;
  first_seq: number;
  body: string;
}

/** Gathers the conditions of a query with their values. */
class Conditions {
  readonly values: Value[] = [];
  private readonly tests: string[] = [];

  bind(value: Value): string {
    return `$${this.values.push(value)}`;
  }

  add(test: string): void {
    this.tests.push(test);
  }

  between(column: string, { from, to }: FindingQuery): void {
    if (from) this.add(`${column} >= ${this.bind(Date.parse(from))}`);
    if (to) this.add(`${column} < ${this.bind(Date.parse(to))}`);
  }

  rule(rule: string): string {
    const name = this.bind(rule.toLowerCase().replace(/\.\*$/, ""));
    return `(rule = ${name} OR severity = ${name} OR substr(rule, 1, length(${name}) + 1) = ${name} || '.')`;
  }

  toString(): string {
    return this.tests.join(" AND ") || "1 = 1";
  }
}

function pageText({ limit = DEFAULT_RESULTS, offset = 0 }: Page): string {
  const whole = (count: number): number => Math.max(0, Math.trunc(count) || 0);
  return `LIMIT ${Math.min(whole(limit), MOST_RESULTS)} OFFSET ${Math.min(whole(offset), 2 ** 31)}`;
}

/** Past and open incidents, as of the last write to the index. */
export class IncidentIndex {
  constructor(
    private readonly database: Database,
    private readonly log: Log,
  ) {}

  /** Newest first. */
  async search(query: IncidentQuery): Promise<IncidentMatch[]> {
    const where = new Conditions();
    where.between("opened_ms", query);
    // The incident that took its traffic is listed in its place.
    where.add(`body NOT LIKE '%"mergedInto":%'`);
    if (query.id) where.add(`id = ${where.bind(query.id)}`);
    for (const word of wordsOf(query.address ?? "").slice(0, MOST_WORDS)) {
      where.add(`place LIKE ${where.bind(`% ${word}%`)}`);
    }
    if (query.unit) where.add(`units LIKE ${where.bind(`% ${wordsOf(query.unit).join("")} %`)}`);
    if (query.rule) {
      where.add(`key IN (SELECT incident_key FROM findings WHERE ${where.rule(query.rule)})`);
    }
    if (query.text) {
      where.add(`key IN (SELECT incident_key FROM lines WHERE ${this.said(query.text, where)})`);
    }
    const rows = await this.database.query<IncidentRow>(
      `SELECT * FROM incidents WHERE ${where} ORDER BY opened_ms DESC, first_seq DESC ${pageText(query)}`,
      where.values,
    );
    const found: IncidentMatch[] = [];
    for (const row of rows) {
      const matches = query.text ? await this.matches(row.key, query.text) : [];
      found.push({ ...(await this.summary(row)), matches });
      await new Promise(setImmediate);
    }
    return found;
  }

  async get(key: string): Promise<StoredIncident | undefined> {
    const row = await this.row(key);
    return (
      row && { ...(await this.summary(row)), profile: await this.log.profileAt(row.first_seq) }
    );
  }

  /** Findings across incidents, or with `unassigned` only those of none; oldest first. */
  findings(query: FindingQuery & { unassigned?: boolean }): Promise<Finding[]> {
    const where = new Conditions();
    where.between("at_ms", query);
    if (query.rule) where.add(where.rule(query.rule));
    if (query.unassigned) where.add("incident_key IS NULL");
    return this.bodies(
      `findings WHERE ${where} ORDER BY at_ms, key ${pageText(query)}`,
      where.values,
    );
  }

  /** The latest form of each of these log lines. */
  async lines(ids: string[]): Promise<LogLine[]> {
    if (ids.length === 0) return [];
    const latest = `SELECT max(seq) FROM lines WHERE id IN (${placeholders(ids.length)}) GROUP BY id`;
    return this.bodies(`lines WHERE seq IN (${latest}) ORDER BY seq`, ids);
  }

  private async row(key: string): Promise<IncidentRow | undefined> {
    const rows = await this.database.query<IncidentRow>("SELECT * FROM incidents WHERE key = $1", [
      key,
    ]);
    return rows[0];
  }

  private async summary({ key, body }: IncidentRow): Promise<IncidentSummary> {
    const from = "findings WHERE incident_key = $1 ORDER BY at_ms, key";
    return { key, view: JSON.parse(body), findings: await this.bodies(from, [key]) };
  }

  private matches(key: string, text: string): Promise<LogLine[]> {
    const where = new Conditions();
    where.add(`incident_key = ${where.bind(key)}`);
    for (const word of wordsOf(text).slice(0, MOST_WORDS)) {
      where.add(`' ' || words LIKE ${where.bind(`% ${word}%`)}`);
    }
    return this.bodies(
      `lines WHERE ${where} ORDER BY seq LIMIT ${MATCHES_PER_INCIDENT}`,
      where.values,
    );
  }

  private said(text: string, where: Conditions): string {
    const words = wordsOf(text).slice(0, MOST_WORDS);
    if (words.length === 0) return "1 = 0";
    if (this.database.dialect === "sqlite") {
      const pattern = where.bind(words.map((word) => `"${word}"*`).join(" "));
      return `seq IN (SELECT rowid FROM line_words WHERE line_words MATCH ${pattern})`;
    }
    const pattern = where.bind(words.map((word) => `${word}:*`).join(" & "));
    return `to_tsvector('simple', words) @@ to_tsquery('simple', ${pattern})`;
  }

  private async bodies<Body>(from: string, values: Value[]): Promise<Body[]> {
    const rows = await this.database.query<{ body: string }>(`SELECT body FROM ${from}`, values);
    return rows.map((row) => JSON.parse(row.body));
  }
}
