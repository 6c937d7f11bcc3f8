import type { Step } from "@fireground/engine";
import type { Finding, LogLine } from "@fireground/model";

const RECENT_LINES = 500;

/** The last lines, and older ones that an open finding cites. Each event costs the same little. */
export class RecentLines {
  private readonly latest = new Map<string, LogLine>();
  private readonly older = new Map<string, LogLine>();
  /** The open findings, by id. */
  private readonly citing = new Map<string, Finding>();
  /** How many of them cite each line. */
  private readonly citations = new Map<string, number>();

  constructor(findings: Finding[], lines: LogLine[] = []) {
    for (const finding of findings) this.follow(finding);
    for (const line of lines) this.keep(line);
  }

  add({ findings, closed, revised = [], line }: Step): void {
    for (const finding of findings) this.follow(finding);
    for (const { id } of closed) this.forgetNotesOf(id);
    for (const each of revised)
      if (this.latest.has(each.id) || this.older.has(each.id)) this.keep(each);
    if (line) this.keep(line);
  }

  /** Retention has removed these. */
  remove(ids: Set<string>): void {
    for (const id of ids) for (const lines of [this.latest, this.older]) lines.delete(id);
  }

  all(): LogLine[] {
    return [...this.older.values(), ...this.latest.values()];
  }

  private keep(line: LogLine): void {
    (this.older.has(line.id) ? this.older : this.latest).set(line.id, line);
    if (this.latest.size <= RECENT_LINES) return;
    const [oldest = line] = this.latest.values();
    this.latest.delete(oldest.id);
    if (this.citations.has(oldest.id)) this.older.set(oldest.id, oldest);
  }

  private follow(finding: Finding): void {
    const before = this.citing.get(finding.id);
    // A note that belongs to no incident would never end.
    const open = !finding.clearedAt && (finding.incident !== null || finding.severity !== "note");
    // The new first, so that a line that both cite is not let go in between.
    if (open) this.count(finding, +1);
    if (before) this.forget(before);
    if (open) this.citing.set(finding.id, finding);
  }

  /** Closing an incident clears all its findings but these. */
  private forgetNotesOf(incident: string): void {
    for (const finding of this.citing.values()) {
      if (finding.incident === incident && finding.severity === "note") this.forget(finding);
    }
  }

  private forget(finding: Finding): void {
    this.citing.delete(finding.id);
    this.count(finding, -1);
  }

  private count({ evidence }: Finding, change: 1 | -1): void {
    for (const id of evidence) {
      const count = (this.citations.get(id) ?? 0) + change;
      if (count > 0) {
        this.citations.set(id, count);
      } else {
        this.citations.delete(id);
        this.older.delete(id);
      }
    }
  }
}
