// What the parser may know of the people on an incident, to tell who a claim is about.
import type { ParseContext } from "@fireground/phrases";
import type { Facts } from "../machines/incident/facts.ts";
import { crewsInside } from "../machines/incident/queries.ts";

export function crewsKnown(facts: Facts | undefined): Pick<ParseContext, "inside" | "names"> {
  const crews = facts ? crewsInside(facts) : [];
  if (!facts || crews.length + facts.maydays.length === 0) return {};
  const names = [...facts.maydays, ...facts.entryControl].flatMap(({ name }) => name ?? []);
  return {
    inside: Object.fromEntries(crews.map(({ id, inside }) => [id, inside])),
    names: names.map((name) => name.toLowerCase()),
  };
}
