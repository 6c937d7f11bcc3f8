// A neighbour's unit goes by two names: "Adams County Engine 29", and plain "Engine 29".
import type { Reading, Report } from "@fireground/model";
import { companyIn } from "../machines/incident/queries.ts";
import { incidentOnTalkgroup, type Situation } from "./whereabouts.ts";

/** The dispatch system listed it with no county, and nobody else has answered to that name. */
function listedPlainly({ doctrine, incidents }: Situation, name: string): string | undefined {
  const agency = doctrine.signs.agency(name);
  if (agency === undefined || incidents.of(name).length > 0) return undefined;
  const plain = name.slice(doctrine.profile.mutualAid[agency]?.length);
  const listed = incidents.of(plain).map(({ facts }) => companyIn(facts, plain));
  return listed.some((each) => each?.status === "dispatched" || each?.agency === agency)
    ? plain
    : undefined;
}

/** On its own fireground it drops the county, unless a local unit has that name. */
function listedInFull(situation: Situation, name: string, talkgroup: string): string | undefined {
  const { doctrine, incidents } = situation;
  const visitor = incidentOnTalkgroup(situation, talkgroup)?.facts.companies.find(({ id }) => {
    const agency = doctrine.signs.agency(id);
    return agency !== undefined && id === doctrine.profile.mutualAid[agency] + name;
  });
  return visitor && incidents.of(name).length === 0 ? visitor.id : undefined;
}

/** Calls each neighbour's unit in a reading by the name that its incident knows it by. */
export function withListedNames(situation: Situation, reading: Reading, talkgroup = ""): Reading {
  const listed = (name: string): string =>
    listedPlainly(situation, name) ?? listedInFull(situation, name, talkgroup) ?? name;
  const renamed = <Said extends Reading | Report>(said: Said): Said => ({
    ...said,
    ...(said.from && { from: listed(said.from) }),
    ...(said.to && { to: listed(said.to) }),
    ...("unit" in said && said.unit && { unit: listed(said.unit) }),
    ...("units" in said && said.units && { units: said.units.map(listed) }),
  });
  const { signs } = situation.doctrine;
  const namesVisitor = (name: string | undefined): boolean =>
    name !== undefined && signs.agency(name) !== undefined;
  const concerned =
    namesVisitor(reading.from) ||
    namesVisitor(reading.to) ||
    reading.reports.some(({ unit }) => namesVisitor(unit)) ||
    incidentOnTalkgroup(situation, talkgroup)?.facts.companies.some(({ id }) => namesVisitor(id));
  return concerned ? { ...renamed(reading), reports: reading.reports.map(renamed) } : reading;
}
