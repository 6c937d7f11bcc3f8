// A turn's reports, named by company and put in the order that the machines must hear them.
import { COMMAND, isPosition, type Report, type ReportKind } from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import { companyNamed } from "../signals.ts";

/** What must be known before an entry in the same breath is judged comes first. */
const ORDER: Partial<Record<ReportKind, number>> = {
  dispatch: -4,
  responding: -3,
  on_scene: -3,
  bir: -2,
  command_established: -1,
  command_transferred: -1,
  mayday: 1,
  evacuation: 1,
  withdrawal: 1,
  all_clear: -1,
  entry: 2,
  exit: 2,
  can: 3,
  par: 3,
  par_request: 3,
  rescue_progress: 1,
  par_complete: 4,
  mayday_cleared: 5,
  command_terminated: 6,
  status: 7,
};

const rank = ({ kind }: Report): number => ORDER[kind] ?? 0;

/** Renames everyone whom a report is about. One with no new name is left out. */
export function withUnits(report: Report, rename: (name: string) => string | undefined): Report {
  let named = report;
  if (named.unit !== undefined) named = { ...named, unit: rename(named.unit) };
  if ("units" in named && named.units)
    named = { ...named, units: named.units.flatMap((name) => rename(name) ?? []) };
  if (named.kind === "attach" && named.crew) named = { ...named, crew: rename(named.crew) };
  return named;
}

/** Command and the positions keep their names: who holds them depends on the incident. */
export function preparedReports(reports: readonly Report[], { signs }: Doctrine): Report[] {
  const party = (said: string): string | undefined => {
    const name = signs.canonical(said);
    return name === COMMAND || isPosition(name) ? name : companyNamed(name);
  };
  return reports.map((report) => withUnits(report, party)).sort((a, b) => rank(a) - rank(b));
}
