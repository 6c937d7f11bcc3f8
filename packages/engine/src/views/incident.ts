// An open incident as its view. Built only when asked for, since a replay needs just the last.
import type { DueView, IncidentView, MaydayView, ParView, UnitView } from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import type { AllFindings, Findings } from "../findings/findings.ts";
import type { Judge } from "../findings/judge.ts";
import { cautionsOn } from "../machines/cautions.ts";
import type { Company, Facts, Mayday, Roll } from "../machines/incident/facts.ts";
import {
  personnelInside,
  staffingOf,
  staffingRequired,
  staffingResponding,
} from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { iso, isoOrNull } from "../time.ts";
import { claimView } from "./claim.ts";

/** Assignments follow the order of arrival within each role. */
function assignmentOf(
  company: Company,
  incident: Facts,
  { profile, signs }: Doctrine,
): UnitView["assignment"] {
  const { arrivedMs } = company;
  if (arrivedMs === null || !incident.callClass?.structure) return null;
  const role = signs.role(company.id);
  const arrived = incident.companies
    .filter((other) => other.arrivedMs !== null && signs.role(other.id) === role)
    .sort((a, b) => (a.arrivedMs ?? 0) - (b.arrivedMs ?? 0));
  const { hydrant, nonHydrant } = profile.runningAssignments;
  return (incident.hydrant ? hydrant : nonHydrant)[role]?.[arrived.indexOf(company)] ?? null;
}

function unitView(company: Company, open: OpenIncident, doctrine: Doctrine): UnitView {
  const staffing = staffingOf(company, doctrine) ?? null;
  return {
    id: company.id,
    status: company.status,
    staffing,
    agency: company.agency,
    position: company.position,
    attachedTo: company.attachedTo,
    task: company.task,
    floor: company.floor,
    side: company.side,
    area: company.area,
    inside: company.inside,
    unaccounted: company.unaccounted,
    stagingLevel: company.stagingLevel,
    staffingAssumed: staffing !== null && company.staffing === null,
    dispatchedAt: isoOrNull(company.dispatchedMs),
    respondedAt: isoOrNull(company.respondedMs),
    arrivedAt: isoOrNull(company.arrivedMs),
    assignment: assignmentOf(company, open.facts, doctrine),
    insideAssumed: company.inside > 0 && company.crewAssumed,
    insideSince: company.inside > 0 ? isoOrNull(company.stints.at(-1)?.enteredMs) : null,
    stints: company.stints.map(({ enteredMs, exitedMs, ...rest }) => ({
      ...rest,
      enteredAt: iso(enteredMs),
      exitedAt: isoOrNull(exitedMs),
    })),
    lastHeardAt: isoOrNull(open.conversation.with(company.id).spokeMs),
    ...cautionViews(company, open),
  };
}

function cautionViews(company: Company, open: OpenIncident): Pick<UnitView, "cautions"> {
  const heard = cautionsOn(company, open.conversation);
  const cautions = heard.map(({ caution, atMs }) => ({ caution, at: iso(atMs) }));
  return cautions.length > 0 ? { cautions } : {};
}

function maydayView(mayday: Mayday, findings: Findings): MaydayView {
  const { unit, radio, talkgroup, who, name, what, where, air, needs, lastKnown } = mayday;
  return {
    unit,
    name,
    radio,
    talkgroup,
    what,
    where,
    air,
    needs,
    lastKnown,
    finding: findings.raisedAt("mayday.declared", mayday.key, mayday.declaredMs) ?? null,
    who:
      [who, who?.includes(mayday.name ?? "") ? null : mayday.name].filter(Boolean).join(", ") ||
      null,
    declaredAt: iso(mayday.declaredMs),
    acknowledgedAt: isoOrNull(mayday.acknowledgedMs),
    ricDeployedAt: isoOrNull(mayday.ricDeployedMs),
    locatedAt: isoOrNull(mayday.locatedMs),
    extricatedAt: isoOrNull(mayday.extricatedMs),
    clearedAt: isoOrNull(mayday.clearedMs),
  };
}

function parView({ startedMs, endedMs, crews }: Roll): ParView {
  return {
    startedAt: iso(startedMs),
    endedAt: isoOrNull(endedMs),
    complete: endedMs !== null && crews.every(({ status }) => status === "accounted"),
    crews: crews.map(({ answeredMs, ...rest }) => ({ ...rest, answeredAt: isoOrNull(answeredMs) })),
  };
}

function dueViews(judge: Judge, findings: Findings): DueView[] {
  return [...findings.pending]
    .sort((a, b) => a.dueMs - b.dueMs)
    .flatMap((pending) => {
      const label = judge.awaited(pending);
      return label && pending.rule
        ? [{ rule: pending.rule, at: iso(pending.dueMs), unit: pending.unit, label }]
        : [];
    });
}

export function incidentView(
  world: { judge: Judge; findings: AllFindings },
  open: OpenIncident,
): IncidentView {
  const { doctrine } = world.judge;
  const findings = world.findings.of(open);
  const { facts, phase } = open;
  return {
    id: facts.id,
    status: phase.lifecycle,
    callType: facts.callType,
    address: facts.address,
    box: facts.box,
    hydrant: facts.hydrant,
    alarm: facts.alarm,
    talkgroup: facts.talkgroup,
    commander: facts.commander,
    commandName: facts.commandName,
    openedAt: iso(facts.openedMs),
    closedAt: isoOrNull(facts.closedMs),
    ...(open.tookFrom.length > 0 && { tookFrom: [...open.tookFrom] }),
    commandMode:
      phase.command === "tactical" || phase.command === "strategic" ? phase.command : null,
    strategy: phase.strategy === "undeclared" ? null : phase.strategy,
    personnelInside: personnelInside(facts),
    staffingRequired: staffingRequired(facts),
    staffingResponding: staffingResponding(facts, doctrine),
    benchmarks: facts.benchmarks,
    building: facts.building,
    occupants: facts.occupants,
    waterSource: facts.waterSource,
    fillSite: facts.fillSite,
    stagingArea: facts.stagingArea,
    positions: facts.positions,
    accountabilityLevel: facts.accountabilityLevel,
    milestones: Object.fromEntries(
      Object.entries(facts.milestones).map(([name, atMs]) => [name, iso(atMs)]),
    ),
    twoOut: phase.cover !== "none",
    ric: facts.ric.map(({ unit }) => unit),
    entryControl: facts.entryControl.map(({ inMs, outMs, ...rest }) => ({
      ...rest,
      inAt: isoOrNull(inMs),
      outAt: isoOrNull(outMs),
    })),
    requests: facts.requests.map(({ atMs, ...rest }) => ({ at: iso(atMs), ...rest })),
    units: facts.companies.map((company) => unitView(company, open, doctrine)),
    maydays: facts.maydays.map((mayday) => maydayView(mayday, findings)),
    pars: facts.rolls.map(parView),
    evacuations: facts.pullouts.map(({ kind, orderedBy, strategy, ...times }) => ({
      kind,
      orderedBy,
      strategy,
      orderedAt: iso(times.orderedMs),
      toneAt: isoOrNull(times.toneMs),
      endedAt: isoOrNull(times.endedMs),
      crews: times.crews.map(({ unit, outMs }) => ({ unit, outAt: isoOrNull(outMs) })),
    })),
    claims: facts.claims.map((claim) => claimView(claim, facts, doctrine)),
    due: dueViews(world.judge, findings),
    untranscribed: open.conversation.wordless.length,
  };
}
