// Small immutable changes that the regions share.
import type { Side } from "@fireground/model";
import {
  type Company,
  type Facts,
  type KnownPlace,
  MAX_RECORDS,
  type Milestone,
  newCompany,
} from "./facts.ts";

export type Change = Partial<Facts>;

export function appended<Item>(list: Item[], item: Item): Item[] {
  return [...list.slice(1 - MAX_RECORDS), item];
}

export function replaced<Item>(list: Item[], old: Item, change: Partial<Item>): Item[] {
  return list.map((item) => (item === old ? { ...old, ...change } : item));
}

/** Changes one company, adding it to the incident if this is the first that is heard of it. */
export function withCompany(
  companies: Company[],
  id: string | undefined,
  atMs: number,
  change: (company: Company) => Partial<Company>,
): Company[] {
  if (id === undefined) return companies;
  const known = companies.find((company) => company.id === id);
  if (known) return replaced(companies, known, change(known));
  if (companies.length >= MAX_RECORDS) return companies;
  const joined = newCompany(id, atMs);
  return [...companies, { ...joined, ...change(joined) }];
}

export function withMilestone(facts: Facts, name: Milestone, atMs: number): Change {
  const first = facts.milestones[name];
  if (first !== undefined && first <= atMs) return {};
  return { milestones: { ...facts.milestones, [name]: atMs } };
}

/** A company that is at work has arrived, whether or not it said so. */
export function present(company: Company, atMs: number): Partial<Company> {
  if (company.arrivedMs !== null) return {};
  const respondedMs = company.respondedMs ?? atMs;
  return { status: "on_scene", statusMs: atMs, arrivedMs: atMs, respondedMs };
}

/** What was said of a place, over what was known. A new floor makes the old room stale. */
export function placeAfter(
  known: KnownPlace,
  said: { floor?: number; side?: Side; area?: string },
): KnownPlace {
  const moved = said.floor !== undefined && said.floor !== known.floor;
  return {
    floor: said.floor ?? known.floor,
    side: said.side ?? known.side,
    area: said.area ?? (moved ? null : known.area),
  };
}
