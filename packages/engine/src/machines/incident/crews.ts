// Who is inside.

import type { ReportOf } from "@fireground/model";
import { addressees, type Call, reportIn, type SignalOf } from "../../signals.ts";
import { type Count, tally, walkIn, walkOut } from "./crew-count.ts";
import { type Change, placeAfter, replaced, withCompany, withMilestone } from "./edits.ts";
import { logAtDoor } from "./entry-control.ts";
import type { Company, Facts, Mayday } from "./facts.ts";
import { bringOut } from "./members-out.ts";
import {
  companyIn,
  inDistress,
  isInside,
  isStructure,
  isWorking,
  openPullout,
  personnelInside,
  staffingOf,
} from "./queries.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";
import { countTeam, secondTeam } from "./teams.ts";

function enter(facts: Facts, signal: SignalOf<"entry" | "can" | "par" | "mayday">): Change {
  const { unit, report, call } = signal;
  // Going in to a patient is not entering a hazard area.
  if (!unit || (facts.callClass?.medical && !isWorking(facts))) return {};
  const companies = withCompany(facts.companies, unit, call.atMs, (company) => {
    const share = report.kind === "entry" && report.share;
    const sameCrew = report.kind === "entry" && report.again && company.crew - company.inside;
    const staffing =
      share || sameCrew || company.attachedPersonnel || staffingOf(company, call.doctrine);
    const radio = unit === call.unit ? call.from : undefined;
    const second = report.kind === "entry" && secondTeam(company, report, radio, call.atMs);
    if (second) return second;
    const change = walkIn(company, report, staffing, call.atMs);
    if (company.teams.length > 1 && company.inside > 0) return change;
    const { crew: personnel = company.crew } = change;
    return { ...change, teams: radio ? [{ radio, personnel, countedMs: null }] : [] };
  });
  return { ...withMilestone(facts, "entry", call.atMs), companies };
}

/** A crew's own word that it is inside, where being inside is a hazard. */
function revealsEntry(facts: Facts, signal: SignalOf<"can" | "par" | "mayday">): boolean {
  const { unit, report, call } = signal;
  if (unit !== call.unit || isInside(facts, unit) || reportIn(call, "exit")) return false;
  const said = report.kind === "mayday" ? undefined : report.inside;
  const inside = said ?? (report.kind !== "can" && report.floor !== undefined);
  const isFire =
    Boolean(facts.callClass?.structure) ||
    facts.milestones.entry !== undefined ||
    (isStructure(facts) && isWorking(facts));
  // With the start unheard, nothing says that it is not one.
  const isJoinedMidway = facts.callType === null && facts.milestones.arrival === undefined;
  return (
    inside &&
    (isFire || (isJoinedMidway && report.kind !== "mayday" && report.personnel !== undefined))
  );
}

type Given = Omit<Count, "attached" | "atMs">;

/** Whom a count takes in besides the crew: those attached, and the rest of its division or group. */
function countedWith(facts: Facts, unit: string, given: Given, call: Call): Company[] {
  const { position = null, crew = 0 } = companyIn(facts, unit) ?? {};
  const forPosition =
    position !== null &&
    (given.personnel === undefined ? call.from === position : given.personnel > crew);
  return facts.companies.filter(
    (other) =>
      other.attachedTo === unit ||
      (forPosition && other.id !== unit && other.position === position && other.inside > 0),
  );
}

function count(facts: Facts, unit: string, said: Given, call: Call): Company[] {
  const given = { ...said, atMs: call.atMs };
  const attached = countedWith(facts, unit, said, call);
  const extra = attached.reduce(
    (sum, company) => sum + (company.inside || company.attachedPersonnel),
    0,
  );
  const own = companyIn(facts, unit)?.crew ?? 0;
  const withAttached = given.personnel === undefined || given.personnel >= own + extra;
  let companies = withCompany(facts.companies, unit, given.atMs, (company) => {
    const rollMs = call.doctrine.timerMs("parRoll");
    const { change, whole } = countTeam(company, { ...given, attached: extra }, call.from, rollMs);
    return whole ? { ...change, ...tally(company, whole) } : change;
  });
  for (const { id } of withAttached && !given.missing ? attached : []) {
    companies = withCompany(companies, id, given.atMs, (company) =>
      tally(company, { ...given, personnel: undefined, attached: 0 }),
    );
  }
  return companies;
}

/** Command's "all crews are out" is no count: it answers no roll, and finds nobody who is missing. */
function bringAllOut(facts: Facts, call: Call): Change {
  if (!call.byCommand) return {};
  const isKept = ({ id, inside, unaccounted }: Company): boolean =>
    inside === 0 || unaccounted > 0 || inDistress(facts, id) || awaitedOnRoll(facts, id);
  return {
    companies: facts.companies.map((company) =>
      isKept(company) ? company : { ...company, ...walkOut(company, call.atMs) },
    ),
  };
}

function exit(facts: Facts, { unit, report, call }: SignalOf<"exit">): Change {
  if (report.all) return bringAllOut(facts, call);
  if (!unit) return {};
  if (report.members) {
    const members = { ...report, by: call.from };
    const leave = (company: Company): Partial<Company> => bringOut(company, members, call.atMs);
    return { companies: withCompany(facts.companies, unit, call.atMs, leave) };
  }
  // "Out, PAR with 3" is one count, and the PAR report will give it.
  const par = reportIn(call, "par");
  if (par && (par.unit ?? unit) === unit) return {};
  const { personnel, missing } = report;
  const missingRadio = missing && report.self === false ? (call.from ?? null) : null;
  const companies = count(facts, unit, { personnel, missing, out: true, vouched: false }, call);
  return { companies: withCompany(companies, unit, call.atMs, () => ({ missingRadio })) };
}

/** Word that members are still inside outweighs any earlier word that they were out. */
function stayInside(facts: Facts, { unit, report, call }: SignalOf<"still_inside">): Change {
  const { personnel = 1 } = report;
  const company = companyIn(facts, unit);
  if (!company || company.stints.length === 0 || company.inside >= personnel) return {};
  const crew = Math.max(company.crew, personnel);
  const short = { crew, inside: personnel, unaccounted: personnel, reportedOut: true };
  const mismatch = { expected: crew, reported: crew - personnel };
  return {
    companies: replaced(facts.companies, company, { ...short, mismatch, countedMs: call.atMs }),
  };
}

/** The whole crew's exit, given in the same call. */
function exitOf(call: Call, unit: string | undefined): ReportOf<"exit"> | undefined {
  return call.reports
    .filter((report) => report.kind === "exit")
    .find((exit) => (exit.unit ?? call.unit) === unit && exit.members === undefined);
}

/** In an evacuation, a PAR from a side of the building and no floor is given from outside. */
function saysOutside(facts: Facts, { report, call, unit }: SignalOf<"par">): boolean {
  if (exitOf(call, unit) || report.inside === false) return true;
  const beside = report.side !== undefined && report.floor === undefined && !report.inside;
  return beside && openPullout(facts, "evacuation") !== undefined;
}

function placedInside(
  company: Company,
  report: ReportOf<"par" | "can">,
  atMs: number,
): Partial<Company> {
  const inside = report.inside ?? report.floor !== undefined;
  return { ...placeAfter(company, report), seenInsideMs: inside ? atMs : company.seenInsideMs };
}

/** A PAR just after an exit, or on an evacuation's roll, must still match the entry report. */
function checksExit(facts: Facts, unit: string, call: Call): boolean {
  const exitedMs = companyIn(facts, unit)?.stints.at(-1)?.exitedMs ?? Number.NEGATIVE_INFINITY;
  if (call.atMs - exitedMs <= call.doctrine.timerMs("parRoll")) return true;
  const order = openPullout(facts, "evacuation");
  const rollsSince = facts.rolls.filter(({ startedMs }) => order && startedMs >= order.orderedMs);
  return rollsSince.length === 1 && awaitedOnRoll(facts, unit);
}

function answerPar(facts: Facts, signal: SignalOf<"par">): Change {
  const { unit, report, call } = signal;
  if (!unit) return {};
  const entered = {
    ...facts,
    ...(revealsEntry(facts, signal) ? enter(facts, signal) : {}),
  };
  const companies = count(
    entered,
    unit,
    {
      personnel: report.personnel ?? exitOf(call, unit)?.personnel,
      missing: report.missing ?? exitOf(call, unit)?.missing,
      out: saysOutside(facts, signal),
      vouched: true,
      checksExit: checksExit(facts, unit, call),
    },
    call,
  );
  return {
    milestones: entered.milestones,
    companies: withCompany(companies, unit, call.atMs, (company) =>
      company.inside > 0 && !company.reportedOut ? placedInside(company, report, call.atMs) : {},
    ),
  };
}

function awaitedOnRoll({ rolls }: Facts, unit: string): boolean {
  const crew = rolls.at(-1)?.crews.find((each) => each.unit === unit);
  return crew !== undefined && crew.answeredMs === null;
}

function reportPlace(facts: Facts, signal: SignalOf<"can">): Change {
  const { unit, report, call } = signal;
  if (revealsEntry(facts, signal)) return enter(facts, signal);
  if (!unit || !isInside(facts, unit)) return {};
  const { personnel } = report;
  const counts = personnel !== undefined && !reportIn(call, "par") && !reportIn(call, "exit");
  if (report.inside === false) {
    // In an evacuation, "we're in the yard, all three" is the exit report.
    const exits = counts && report.area !== "roof" && openPullout(facts, "evacuation");
    const given = { personnel, out: true, vouched: false };
    return exits ? { companies: count(facts, unit, given, call) } : {};
  }
  const answers = counts && (awaitedOnRoll(facts, unit) || companyIn(facts, unit)?.crewAssumed);
  const companies = answers
    ? count(facts, unit, { personnel, out: false, vouched: true }, call)
    : facts.companies;
  return {
    companies: withCompany(companies, unit, call.atMs, (company) => ({
      ...placedInside(company, report, call.atMs),
      task: report.task ?? company.task,
    })),
  };
}

/**
 * Command's "all units are PAR" covers the crews counted face to face. It does not outweigh a
 * short count or a MAYDAY that was heard, nor a crew's own word that it is still inside.
 */
function vouchForAll(facts: Facts, { report, call }: SignalOf<"par_complete">): Change {
  if (!call.byCommand) return {};
  const order = openPullout(facts, "evacuation");
  const outSinceMs = order?.orderedMs ?? (report.out ? call.atMs : Number.NEGATIVE_INFINITY);
  const lost = (id: string): boolean =>
    facts.maydays.some((m) => m.unit === id && m.clearedMs === null && m.extricatedMs === null);
  const clearing = reportIn(call, "mayday_cleared") !== undefined;
  return {
    companies: facts.companies.map((company) => {
      if (company.stints.length === 0 || company.unaccounted > 0) return company;
      if (lost(company.id) && !clearing) return company;
      const out = company.inside > 0 && (company.seenInsideMs ?? 0) < outSinceMs;
      return {
        ...company,
        ...(out ? walkOut(company, call.atMs) : {}),
        countedMs: call.atMs,
      };
    }),
  };
}

/** The member in distress has been carried out. */
export function carryOut(facts: Facts, mayday: Mayday, call: Call): Company[] {
  const company = companyIn(facts, mayday.unit);
  if (!company || company.inside === 0) return facts.companies;
  const names = mayday.name ? [mayday.name.toLowerCase()] : [];
  const member = {
    mayday: mayday.key,
    names,
    by: mayday.radio ?? undefined,
    self: mayday.self !== false,
  };
  return replaced(facts.companies, company, bringOut(company, member, call.atMs));
}

function attach(facts: Facts, { unit, report, call }: SignalOf<"attach">): Change {
  const joiner = report.unit ?? (call.byCommand ? call.toUnit : unit);
  if (!report.crew || joiner === report.crew) return {};
  return {
    companies: withCompany(facts.companies, joiner, call.atMs, (company) => ({
      attachedTo: report.crew ?? null,
      attachedPersonnel: report.personnel ?? staffingOf(company, call.doctrine) ?? 1,
    })),
  };
}

/** A crew inside keeps the task that it last reported until it reports another. */
function giveTask(facts: Facts, { report, call }: SignalOf<"order">): Change {
  const { task } = report;
  if (!call.byCommand || !task) return {};
  let companies = facts.companies;
  for (const id of addressees(call, report.units)) {
    companies = withCompany(companies, id, call.atMs, ({ inside }) => (inside ? {} : { task }));
  }
  return { companies };
}

/** A crew that calls its own MAYDAY from a floor is inside, entry report or not. */
function callsFromInside({ context, event }: Heard<"mayday">): boolean {
  return !event.call.byCommand && revealsEntry(context, event);
}

function someoneInside({ context }: Heard): boolean {
  return personnelInside(context) > 0;
}

function nobodyInside({ context }: Heard): boolean {
  return personnelInside(context) === 0;
}

export const crews = incidentSetup.createStateConfig({
  initial: "outside",
  on: {
    entry: { actions: record(enter) },
    exit: { actions: record(exit) },
    still_inside: { actions: record(stayInside) },
    par: { actions: record(answerPar) },
    can: { actions: record(reportPlace) },
    mayday: { guard: callsFromInside, actions: record(enter) },
    par_complete: { actions: record(vouchForAll) },
    attach: { actions: record(attach) },
    order: { actions: record(giveTask) },
    entry_control: { actions: record(logAtDoor) },
    accountability_level: {
      actions: record((_, { report }) => ({ accountabilityLevel: report.level ?? 2 })),
    },
  },
  states: {
    outside: { always: { guard: someoneInside, target: "inside" } },
    inside: { always: { guard: nobodyInside, target: "outside" } },
  },
});
