// Who is assigned, and where each unit stands.
import { isClearStatus, type Profile, type ReportOf, type UnitStatus } from "@fireground/model";
import { addressees, type SignalOf } from "../../signals.ts";
import { walkOut } from "./crew-count.ts";
import { appended, type Change, present, withCompany, withMilestone } from "./edits.ts";
import type { Company, Facts } from "./facts.ts";
import {
  companyIn,
  inDistress,
  openPullout,
  staffingRequired,
  staffingResponding,
} from "./queries.ts";
import { type Heard, incidentSetup, record } from "./setup.ts";

function alertUnits(facts: Facts, { alert, call }: SignalOf<"alerted">): Change {
  const short = staffingResponding(facts, call.doctrine) < (staffingRequired(facts) ?? 0);
  const begun = facts.companies.some((company) => company.respondedMs !== null);
  const failed = facts.companies.some(
    ({ status, dispatchedMs }) =>
      status === "dispatched" &&
      call.atMs - (dispatchedMs ?? call.atMs) >= call.doctrine.timerMs("responseFail"),
  );
  const backup = alert.alarm === undefined && ((short && begun) || failed);
  let companies = facts.companies;
  for (const id of alert.units) {
    companies = withCompany(companies, id, call.atMs, (company) => {
      if (company.dispatchedMs !== null && !isClearStatus(company.status)) return {};
      const status = isClearStatus(company.status) ? "dispatched" : company.status;
      const agency = call.doctrine.signs.agency(id) ?? null;
      return { status, dispatchedMs: call.atMs, backup, agency };
    });
  }
  return { companies };
}

/** A status that arrives late does not undo a newer one. */
function statusAt(company: Company, status: UnitStatus, atMs: number): Partial<Company> {
  return atMs < company.statusMs ? {} : { status, statusMs: atMs };
}

/** Units give each status twice, by data terminal and by voice. The first keeps its time. */
function isNewStatus({
  context: facts,
  event,
}: Heard<"responding" | "on_scene" | "status">): boolean {
  const { report, unit } = event;
  const company = companyIn(facts, unit);
  if (report.kind === "status")
    return !company || company.status !== report.status || Boolean(report.stagingLevel);
  const details = report.kind === "responding" ? report.agency : report.address;
  const sameCount = (report.personnel ?? company?.staffing) === company?.staffing;
  const counted = report.kind === "responding" || facts.milestones.arrival !== undefined;
  return company?.status !== report.kind || !sameCount || !counted || details !== undefined;
}

function respond(facts: Facts, { unit, report, call }: SignalOf<"responding">): Change {
  return {
    address: facts.address ?? report.address ?? null,
    companies: withCompany(facts.companies, unit, call.atMs, (company) => ({
      ...(company.status === "on_scene" ? {} : statusAt(company, "responding", call.atMs)),
      respondedMs: company.respondedMs ?? call.atMs,
      staffing: report.personnel ?? company.staffing,
      agency: company.agency ?? report.agency ?? null,
    })),
  };
}

function arrive(facts: Facts, signal: SignalOf<"on_scene" | "bir">): Change {
  const { unit, report, call } = signal;
  const personnel = report.kind === "on_scene" ? report.personnel : undefined;
  return {
    ...withMilestone(facts, "arrival", call.atMs),
    address: facts.address ?? report.address ?? null,
    companies: withCompany(facts.companies, unit, call.atMs, (company) => ({
      ...present(company, call.atMs),
      ...statusAt(company, "on_scene", call.atMs),
      // A count given on arrival is often of those going to work, so the response's count wins.
      staffing: company.staffing ?? personnel ?? null,
    })),
  };
}

/** A unit that has left has brought its crew out, unless one is missing or an exit report is owed. */
function leave(facts: Facts, company: Company, status: UnitStatus, atMs: number): Partial<Company> {
  if (atMs < company.statusMs) return {};
  const doubted =
    company.unaccounted > 0 ||
    inDistress(facts, company.id) ||
    openPullout(facts, "evacuation") !== undefined;
  const gone = company.inside > 0 && !doubted;
  return { ...(gone ? walkOut(company, atMs) : {}), status, statusMs: atMs };
}

function changeStatus(facts: Facts, { unit, report, call }: SignalOf<"status">): Change {
  const { status, stagingLevel } = report;
  if (!status || (isClearStatus(status) && !companyIn(facts, unit))) return {};
  return {
    companies: withCompany(facts.companies, unit, call.atMs, (company) => {
      if (isClearStatus(status)) return leave(facts, company, status, call.atMs);
      return {
        ...statusAt(company, status, call.atMs),
        respondedMs: company.respondedMs ?? call.atMs,
        stagingLevel: status === "staging" ? (stagingLevel ?? 1) : null,
      };
    }),
  };
}

/** Only units still on the road are cancelled; those at the scene say when they clear. */
function cancel(facts: Facts, { report, call }: SignalOf<"downgrade">): Change {
  const named = addressees(call, report.units);
  const sentHome = ({ id, arrivedMs }: Company): boolean =>
    arrivedMs === null &&
    !report.holding?.includes(id) &&
    (named.includes(id) || (named.length === 0 && Boolean(report.holding?.length)));
  return {
    companies: facts.companies.map((company) =>
      sentHome(company) ? { ...company, status: "cancelled", statusMs: call.atMs } : company,
    ),
  };
}

function release(facts: Facts, { unit, call }: SignalOf<"unit_left">): Change {
  return {
    companies: withCompany(facts.companies, unit, call.atMs, (company) =>
      statusAt(company, "available", call.atMs),
    ),
  };
}

export function makeUpOf(
  profile: Profile,
  request: Pick<ReportOf<"resource_request">, "resource" | "patients">,
  hydrant: boolean,
): string | null {
  const { resource = "", patients } = request;
  const known = Object.hasOwn(profile.resources, resource) && profile.resources[resource];
  if (!known) return null;
  const tier =
    patients === undefined
      ? undefined
      : (known.tiers.find(({ upToPatients }) => patients <= upToPatients) ?? known.tiers.at(-1));
  return tier?.makeUp ?? (hydrant ? undefined : known.makeUpNonHydrant) ?? known.makeUp ?? null;
}

function request(facts: Facts, { report, call }: SignalOf<"resource_request">): Change {
  if (call.byDispatch) return {};
  const { profile } = call.doctrine;
  const named = report.resource && profile.resources[report.resource]?.spoken?.[0];
  return {
    ...(report.resource === "rid" ? withMilestone(facts, "rid", call.atMs) : {}),
    requests: appended(facts.requests, {
      atMs: call.atMs,
      by: call.unit ?? call.from ?? null,
      what: named || report.what || report.units?.join(", ") || "more resources",
      makeUp: makeUpOf(profile, report, facts.hydrant),
    }),
  };
}

function someUnitCommitted({ context }: Heard): boolean {
  return context.companies.some((company) => !isClearStatus(company.status));
}

function allUnitsClear(heard: Heard): boolean {
  return !someUnitCommitted(heard);
}

export const roster = incidentSetup.createStateConfig({
  initial: "unassigned",
  on: {
    alerted: { actions: record(alertUnits) },
    responding: { guard: isNewStatus, actions: record(respond) },
    on_scene: { guard: isNewStatus, actions: record(arrive) },
    bir: { actions: record(arrive) },
    status: { guard: isNewStatus, actions: record(changeStatus) },
    downgrade: { actions: record(cancel) },
    unit_left: { actions: record(release) },
    unit_joined: {
      actions: record(({ companies }, { unit, call }) => ({
        companies: withCompany(companies, unit, call.atMs, (company) => ({
          status: isClearStatus(company.status) ? "dispatched" : company.status,
        })),
      })),
    },
    resource_request: { actions: record(request) },
    staging_area: {
      actions: record((_, { report }) => ({ stagingArea: report.location ?? "named" })),
    },
  },
  states: {
    unassigned: { always: { guard: someUnitCommitted, target: "committed" } },
    committed: { always: { guard: allUnitsClear, target: "clear" } },
    clear: { always: { guard: someUnitCommitted, target: "committed" } },
  },
});
