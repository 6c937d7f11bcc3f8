// Members who come out ahead of their crew. One may be reported by name, by radio and by his
// MAYDAY, so reports are never added up: only those that must be of different people count twice.
import { walkOut } from "./crew-count.ts";
import { appended } from "./edits.ts";
import type { Company, MembersOut } from "./facts.ts";

const distinct = (ids: (string | undefined)[]): number => new Set(ids.filter(Boolean)).size;

/** The fewest people that these reports can be about. */
function fewest(reports: MembersOut[]): number {
  const bySpeaker = reports.map(({ by }) => {
    const own = reports.filter((each) => each.by === by && each.mayday === undefined);
    const others = own.map(({ members = 1, self }) => members - Number(self === true));
    const named = distinct(own.flatMap(({ names = [] }) => names));
    return Number(own.some(({ self }) => self)) + Math.max(named, ...others);
  });
  return Math.max(
    distinct(reports.flatMap(({ names = [] }) => names)),
    distinct(reports.map(({ self, by }) => (self ? by : undefined))),
    distinct(reports.map(({ mayday }) => mayday)),
    ...bySpeaker,
  );
}

/** How many this report brings out who were not out already. */
export function newlyOut({ membersOut, inside }: Company, report: MembersOut): number {
  const before = membersOut.length > 0 ? fewest(membersOut) : 0;
  return Math.min(inside, fewest([...membersOut, report]) - before);
}

/** They are no longer expected in the crew's count. */
export function bringOut(company: Company, report: MembersOut, atMs: number): Partial<Company> {
  const out = newlyOut(company, report);
  const { by, self, names, members, mayday } = report;
  const membersOut = appended(company.membersOut, { by, self, names, members, mayday });
  if (out === 0) return { membersOut };
  const unaccounted = Math.max(0, company.unaccounted - out);
  const isLast = out === company.inside;
  const isWhole = isLast && mayday === undefined;
  return {
    ...(isLast ? walkOut(company, atMs) : { inside: company.inside - out }),
    // With all out by themselves the crew is together again.
    crew: isWhole ? company.crew + company.apart : company.crew - out,
    apart: isWhole ? 0 : company.apart + out,
    membersOut,
    unaccounted,
    mismatch: unaccounted > 0 ? company.mismatch : null,
  };
}
