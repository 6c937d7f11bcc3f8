// The open incidents, and who is on them.
import { type IncidentView, isClearStatus } from "@fireground/model";
import { iso } from "../time.ts";
import { companyIn } from "./incident/queries.ts";
import { OpenIncident, type SavedIncident } from "./open-incident.ts";

const REMEMBERED_CLOSED = 1_000;

export interface SavedIncidents {
  open: SavedIncident[];
  members: [string, string[]][];
  closedIds: string[];
}

export class Incidents {
  /** What has changed and closed since these were last emptied. */
  readonly changed = new Set<OpenIncident>();
  closed: IncidentView[] = [];
  private readonly open = new Map<string, OpenIncident>();
  /** Each unit's incidents, the latest last. The lists are replaced, never changed. */
  private readonly members: Map<string, string[]>;
  private readonly closedIds: Set<string>;

  constructor(saved: SavedIncidents = { open: [], members: [], closedIds: [] }) {
    for (const each of saved.open) this.open.set(each.machine.context.id, new OpenIncident(each));
    this.members = new Map(saved.members);
    this.closedIds = new Set(saved.closedIds);
  }

  get size(): number {
    return this.open.size;
  }

  get(id: string | null | undefined): OpenIncident | undefined {
    return id === null || id === undefined ? undefined : this.open.get(id);
  }

  all(): OpenIncident[] {
    return [...this.open.values()];
  }

  /** The id that an incident goes by since it was merged into another. */
  currentId(id: string): string {
    if (this.open.has(id) || this.closedIds.has(id)) return id;
    return this.all().find(({ tookFrom }) => tookFrom.includes(id))?.id ?? id;
  }

  wasClosed(id: string): boolean {
    return this.closedIds.has(id);
  }

  /** An incident known only from the radio is named for the time it was first heard, in UTC. */
  start(openedMs: number, given?: string): OpenIncident {
    const stamp = `R${iso(openedMs).slice(2, 19).replace(/[-:]/g, "").replace("T", "-")}`;
    let id = given ?? stamp;
    for (let copy = 2; !given && (this.open.has(id) || this.closedIds.has(id)); copy++)
      id = `${stamp}-${copy}`;
    const open = new OpenIncident({ id, openedMs });
    this.open.set(id, open);
    return open;
  }

  /** The incidents that a unit is committed to, the latest last. */
  of(unit: string | undefined): OpenIncident[] {
    const found: OpenIncident[] = [];
    for (const id of (unit !== undefined && this.members.get(unit)) || []) {
      const open = this.open.get(id);
      const company = open && companyIn(open.facts, unit);
      if (open && company && (company.inside > 0 || !isClearStatus(company.status)))
        found.push(open);
    }
    return found;
  }

  /** Makes this the unit's latest incident. */
  enrol(unit: string, open: OpenIncident): void {
    const others = this.members.get(unit)?.filter((id) => id !== open.id) ?? [];
    this.members.set(unit, [...others, open.id]);
  }

  enrolNewcomers(open: OpenIncident): void {
    const { companies } = open.facts;
    // Companies are only ever appended, so the newcomers are at the end.
    for (let index = companies.length - 1; index >= 0; index--) {
      const unit = companies[index]?.id ?? "";
      if (this.members.get(unit)?.includes(open.id)) return;
      this.enrol(unit, open);
    }
  }

  remove(open: OpenIncident, lastView: IncidentView): void {
    this.open.delete(open.id);
    this.changed.delete(open);
    this.closed.push(lastView);
    for (const { id: unit } of open.facts.companies) {
      const others = this.members.get(unit)?.filter((id) => id !== open.id) ?? [];
      if (others.length > 0) this.members.set(unit, others);
      else this.members.delete(unit);
    }
    this.closedIds.add(open.id);
    const [oldest] = this.closedIds;
    if (oldest !== undefined && this.closedIds.size > REMEMBERED_CLOSED)
      this.closedIds.delete(oldest);
  }

  save(): SavedIncidents {
    return {
      open: this.all().map((open) => open.save()),
      members: [...this.members],
      closedIds: [...this.closedIds],
    };
  }
}
