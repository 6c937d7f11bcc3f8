// A company that goes in as two teams, each reporting on its own radio.
import type { Count } from "./crew-count.ts";
import { replaced } from "./edits.ts";
import type { Company, Team } from "./facts.ts";

interface Going {
  personnel?: number;
  floor?: number;
  side?: string;
  more?: boolean;
}

/** Another portable, bound for another place, with a count that the company has people for; or "two more". */
export function secondTeam(
  company: Company,
  going: Going,
  radio: string | undefined,
  atMs: number,
): Partial<Company> | undefined {
  const { personnel, floor = company.floor, side = company.side } = going;
  const { teams, inside, reportedOut, crewAssumed, staffing, stints } = company;
  const last = stints.at(-1);
  if (!personnel || !last || inside === 0 || reportedOut) return undefined;
  if (crewAssumed && !going.more) return undefined;
  const portables = [radio, ...teams.map((team) => team.radio)];
  const distinct =
    teams.length > 0 &&
    new Set(portables).size === portables.length &&
    !portables.includes(company.id);
  const crew = company.crew + personnel;
  const isElsewhere = floor !== company.floor || side !== company.side;
  if (!going.more && !(radio && distinct && isElsewhere && crew <= (staffing ?? crew)))
    return undefined;
  return {
    crew,
    inside: crew,
    seenInsideMs: atMs,
    teams:
      radio && distinct
        ? [...teams, { radio, personnel, countedMs: null }]
        : teams.map((team) =>
            team.radio === radio ? { ...team, personnel: team.personnel + personnel } : team,
          ),
    stints: replaced(stints, last, { personnel: crew }),
  };
}

/** One team's count, as the change that it makes at once or else as the whole company's count. */
export function countTeam(
  company: Company,
  count: Count,
  radio: string | undefined,
  rollMs: number,
): { change: Partial<Company>; whole?: Count } {
  const { teams, crew } = company;
  const { personnel, atMs } = count;
  const team = teams.length > 1 ? teams.find((each) => each.radio === radio) : undefined;
  if (!team || personnel === undefined || personnel > team.personnel)
    return { change: {}, whole: count };
  const others = teams.filter((each) => each !== team);
  const rest = crew - team.personnel;
  if (personnel < team.personnel || count.missing) {
    // The company is short, but the other team has not come out with this one.
    return { change: {}, whole: { ...count, out: false, personnel: rest + personnel } };
  }
  if (count.out) return { change: { teams: others, crew: rest, inside: rest } };
  const isCounted = ({ countedMs }: Team): boolean =>
    countedMs !== null && atMs - countedMs <= rollMs;
  const change = { teams: replaced(teams, team, { countedMs: atMs }) };
  return others.every(isCounted) ? { change, whole: { ...count, personnel: crew } } : { change };
}
