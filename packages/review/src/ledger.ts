// Sorts what the engine puts out by incident. An id that is used again is a new incident.
import { createEngine, type Engine, linesOf, type Step } from "@fireground/engine";
import type {
  Finding,
  FiregroundEvent,
  IncidentView,
  LogLine,
  Profile,
  UnitStatus,
  UnitView,
} from "@fireground/model";
import { inSlices } from "./slices.ts";
import { byTime } from "./time.ts";

/** Both are in order of time, and in their last form. */
export interface Traffic {
  findings: Finding[];
  lines: LogLine[];
}

/** What the last view no longer tells. */
interface History {
  /** Each time that the number counted inside changed, and what it became. */
  headcount: { at: string; inside: number }[];
  /** For each of `view.maydays`, the crews inside when it was declared. */
  crewsAtMayday: UnitView[][];
  /** Each status that a unit was heard to take. Being sent to another call is not one. */
  statusChanges: { at: string; unit: string; status: UnitStatus }[];
}

export interface IncidentRecord extends Traffic, History {
  view: IncidentView;
}

export interface IncidentRun extends IncidentRecord {
  /** The positions in the log of the events that opened and closed it; the end if still open. */
  first: number;
  last: number;
}

export interface Run {
  /** In the order that they opened. */
  incidents: IncidentRun[];
  /** What belongs to no incident. */
  unassigned: Traffic;
}

export interface Ledger {
  /** A duplicate takes no position in the log. */
  apply(event: FiregroundEvent): Step;
  run(): Run;
}

interface Account extends History {
  first: number;
  last?: number;
  view: IncidentView;
}

export function createLedger(engine: Engine): Ledger {
  const accounts: Account[] = [];
  const latest = new Map<string | null, Account>();
  const findings = new Map<string, [Account | undefined, Finding]>();
  const lines = new Map<string, [Account | undefined, LogLine]>();
  let position = -1;

  function update(view: IncidentView, { event, line }: Step): Account {
    let account = latest.get(view.id);
    if (!account || account.last !== undefined) {
      const before = { ...view, units: [] };
      account = {
        first: position,
        view: before,
        headcount: [],
        crewsAtMayday: [],
        statusChanges: [],
      };
      accounts.push(account);
      latest.set(view.id, account);
    }
    if (line?.incident === view.id) noteStatuses(account, view, line.at);
    extend(account, view, event.at);
    return account;
  }

  function apply(event: FiregroundEvent): Step {
    const step = engine.apply(event);
    if (step.duplicate) return step;
    position += 1;
    for (const view of step.closed) update(view, step).last = position;
    for (const view of step.incidents.map((id) => engine.incident(id))) {
      if (view) update(view, step);
    }
    for (const finding of step.findings) {
      const account = latest.get(finding.incident);
      findings.set(`${account?.first} ${finding.id}`, [account, finding]);
    }
    for (const line of linesOf(step)) lines.set(line.id, [latest.get(line.incident), line]);
    return step;
  }

  function run(): Run {
    const [findingsBy, linesBy] = [byAccount(findings.values()), byAccount(lines.values())];
    const trafficOf = (account?: Account): Traffic => ({
      findings: findingsBy.get(account)?.sort(byTime) ?? [],
      lines: linesBy.get(account)?.sort(byTime) ?? [],
    });
    const incidents = accounts
      .filter(({ view }) => !view.mergedInto)
      .map((each) => ({ last: position, ...each, ...trafficOf(each) }));
    return { incidents, unassigned: trafficOf() };
  }

  return { apply, run };
}

function noteStatuses(
  { view: before, statusChanges }: Account,
  view: IncidentView,
  at: string,
): void {
  for (const { id: unit, status } of view.units) {
    if (before.units.find(({ id }) => id === unit)?.status !== status)
      statusChanges.push({ at, unit, status });
  }
}

function extend(account: Account, view: IncidentView, at: string): void {
  const { headcount, view: before } = account;
  account.view = view;
  const last = headcount.at(-1);
  if (view.personnelInside !== (last?.inside ?? 0)) {
    const isLate = last && byTime({ at }, last) < 0;
    headcount.push({ at: isLate ? last.at : at, inside: view.personnelInside });
  }
  // A correction or a false alarm can take any MAYDAY away again.
  account.crewsAtMayday = view.maydays.map(({ declaredAt, finding }) => {
    const known = before.maydays.findIndex(
      (was) => was.declaredAt === declaredAt && was.finding === finding,
    );
    return account.crewsAtMayday[known] ?? view.units.filter(({ inside }) => inside > 0);
  });
}

function byAccount<Item>(
  entries: Iterable<[Account | undefined, Item]>,
): Map<Account | undefined, Item[]> {
  const groups = new Map<Account | undefined, Item[]>();
  for (const [account, item] of entries) {
    if (!groups.get(account)?.push(item)) groups.set(account, [item]);
  }
  return groups;
}

export interface RunOptions {
  reparse?: boolean;
  /** Gives up a long run that is no longer wanted. */
  signal?: AbortSignal;
}

export async function runOf(
  events: Iterable<FiregroundEvent>,
  profile: Profile,
  { reparse, signal }: RunOptions = {},
): Promise<Run> {
  const ledger = createLedger(createEngine(profile, { reparse }));
  await inSlices(events, ledger.apply, signal);
  return ledger.run();
}

/** One incident's part of a run, with the unassigned traffic of its time; or, for null, all. */
export function focusOn(run: Run, incident: string | null): Run {
  const found = run.incidents.findLast(({ view }) => view.id === incident);
  if (!found) return run;
  const [startMs, endMs] = spanOf(found);
  const during = ({ at }: { at: string }): boolean =>
    Date.parse(at) >= startMs && Date.parse(at) <= endMs;
  const { findings, lines } = run.unassigned;
  return {
    incidents: [found],
    unassigned: { findings: findings.filter(during), lines: lines.filter(during) },
  };
}

/** All of a run's findings and lines together. */
export function trafficOf({
  incidents,
  unassigned,
}: {
  incidents: Traffic[];
  unassigned: Traffic;
}): Traffic {
  const parts = [...incidents, unassigned];
  return {
    findings: parts.flatMap(({ findings }) => findings).sort(byTime),
    lines: parts.flatMap(({ lines }) => lines).sort(byTime),
  };
}

/** From the first thing heard or found to the last. */
export function spanOf({ findings, lines }: Traffic): [startMs: number, endMs: number] {
  let [startMs, endMs] = [Infinity, -Infinity];
  for (const item of [...lines, ...findings]) {
    const atMs = Date.parse(item.at);
    startMs = Math.min(startMs, atMs);
    endMs = Math.max(endMs, atMs + (("durationMs" in item && item.durationMs) || 0));
  }
  return startMs <= endMs ? [startMs, endMs] : [0, 0];
}
