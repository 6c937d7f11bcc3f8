// The arithmetic of a crew's count: going in, answering a PAR, coming out.
import type { Side, Task } from "@fireground/model";
import { appended, placeAfter, present, replaced } from "./edits.ts";
import { type Company, NOWHERE } from "./facts.ts";

interface Going {
  floor?: number;
  side?: Side;
  area?: string;
  task?: Task;
  personnel?: number;
}

/** Nobody enters alone by the book, so a crew of unknown size is taken to be a pair. */
const SMALLEST_CREW = 2;

/** Those who left the crew on their own feet may rejoin it. */
const mayRejoin = ({ apart, membersOut }: Company): number =>
  membersOut.some(({ mayday }) => mayday === undefined) ? apart : 0;

function rejoined(company: Company, crew: number): Partial<Company> {
  const back = Math.min(mayRejoin(company), crew - company.crew);
  return back > 0 ? { apart: company.apart - back, membersOut: [] } : {};
}

export function walkIn(
  company: Company,
  going: Going,
  staffing: number | undefined,
  atMs: number,
): Partial<Company> {
  const last = company.stints.at(-1);
  if (last && atMs < (last.exitedMs ?? last.enteredMs)) return {};
  const already = company.inside > 0 && !company.reportedOut;
  const place = placeAfter(already ? company : NOWHERE, going);
  const task = going.task ?? (already ? company.task : null);
  if (already && last) {
    // A repeat may correct the count upwards; only an exit or a PAR brings it down.
    const stated = going.personnel || undefined;
    const returning = (stated ?? 0) <= mayRejoin(company) ? (stated ?? mayRejoin(company)) : 0;
    const crew =
      company.crewAssumed && !returning
        ? (stated ?? company.crew)
        : Math.max(company.crew + returning, stated ?? 0);
    const stints = replaced(company.stints, last, { ...place, task, personnel: crew });
    const crewAssumed = company.crewAssumed && stated === undefined;
    const count = { ...rejoined(company, crew), crew, inside: crew, crewAssumed };
    return { ...place, ...count, task, stints, seenInsideMs: atMs };
  }
  // Anyone left behind on the last trip is still in there.
  const crew = (going.personnel || staffing || SMALLEST_CREW) + company.inside;
  const stint = { ...place, task, personnel: crew, enteredMs: atMs, exitedMs: null };
  const earlier =
    last?.exitedMs === null ? replaced(company.stints, last, { exitedMs: atMs }) : company.stints;
  return {
    ...present(company, atMs),
    ...place,
    task,
    crew,
    crewAssumed: !going.personnel,
    apart: 0,
    membersOut: [],
    seenInsideMs: atMs,
    inside: crew,
    reportedOut: false,
    mismatch: company.inside > 0 ? company.mismatch : null,
    stints: appended(earlier, stint),
  };
}

export function walkOut(company: Company, atMs: number): Partial<Company> {
  const last = company.stints.at(-1);
  const stints =
    last?.exitedMs === null ? replaced(company.stints, last, { exitedMs: atMs }) : company.stints;
  return {
    ...NOWHERE,
    task: null,
    inside: 0,
    reportedOut: true,
    unaccounted: 0,
    teams: [],
    stints,
  };
}

export interface Count {
  personnel?: number;
  missing?: number;
  /** The crew says that it is outside. */
  out: boolean;
  /** It is a PAR, which with no number still says that all are there. */
  vouched: boolean;
  /** Members attached to the crew, whom the officer may count as their own. */
  attached: number;
  /** The crew has reported out, and this PAR is the check on that. */
  checksExit?: boolean;
  atMs: number;
}

/** How many of the crew that went in this count accounts for. */
function accountedFor(company: Company, count: Count): number {
  const { crew, inside, reportedOut, unaccounted } = company;
  const { personnel, missing } = count;
  if (missing) return Math.max(0, Math.min(personnel ?? crew, crew - missing));
  if (personnel === undefined) return count.vouched ? crew : crew - unaccounted;
  if (personnel > crew)
    return personnel <= crew + company.apart + count.attached ? crew : personnel;
  // A second exit with a new, smaller number is the stragglers; the same number is a repeat.
  const alreadyOut = crew - inside;
  const stragglers =
    reportedOut && !count.vouched && personnel <= inside && personnel !== alreadyOut;
  return stragglers ? alreadyOut + personnel : personnel;
}

/** Once out a crew may split up, so only "one missing" or the check on its exit reopens the count. */
function tallyOutside(company: Company, { atMs, personnel, ...count }: Count): Partial<Company> {
  const checked = count.checksExit && !company.crewAssumed && personnel !== undefined;
  const missing = count.missing || (checked ? Math.max(0, company.crew - personnel) : 0);
  if (!missing) return { countedMs: atMs, mismatch: null };
  const expected = (personnel ?? 0) + missing;
  return {
    countedMs: atMs,
    crew: expected,
    inside: missing,
    unaccounted: missing,
    reportedOut: true,
    mismatch: { expected, reported: expected - missing },
  };
}

export function tally(company: Company, count: Count): Partial<Company> {
  const { atMs, personnel, missing } = count;
  if (atMs < (company.stints.at(-1)?.enteredMs ?? atMs)) return {};
  if (company.inside === 0) return tallyOutside(company, count);
  const extra = (personnel ?? 0) - company.crew;
  if (!count.out && !company.reportedOut && extra > 0 && extra <= mayRejoin(company)) {
    const crew = company.crew + extra;
    const together = { ...rejoined(company, crew), crew, inside: crew };
    return { ...together, ...tally({ ...company, ...together }, count) };
  }
  const firstRealCount = company.crewAssumed && personnel !== undefined;
  const expected = firstRealCount ? personnel + (missing ?? 0) : company.crew;
  const reported = firstRealCount ? personnel : accountedFor(company, count);
  const crew = Math.max(expected, reported);
  const unaccounted = crew - reported;
  const out = count.out || company.reportedOut;
  return {
    ...(out && unaccounted === 0 ? walkOut(company, atMs) : {}),
    crew,
    crewAssumed: company.crewAssumed && !firstRealCount,
    inside: out ? unaccounted : crew,
    reportedOut: out,
    unaccounted,
    mismatch: reported === expected ? null : { expected, reported },
    countedMs: atMs,
  };
}
