// Who is speaking to whom: from the radio's id, then the words, then the conversation.
import {
  COMMAND,
  companyOf,
  ECC,
  type EventOf,
  isPosition,
  isUnit,
  type Reading,
  type Report,
  type ReportKind,
} from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import type { Facts } from "../machines/incident/facts.ts";
import { type Call, kinds, saysAny } from "../signals.ts";

const CALL_SIGN = /^[A-Z]+\d+(?:-[A-Z])?$/;
const TAKING_COMMAND = kinds("command_established", "command_transferred");

type Keyed = Pick<EventOf<"voice">, "from" | "radioId">;

/** The sender that the radio system vouches for. A recorder's free-text tag is not one. */
export function radioSender(doctrine: Doctrine, { from, radioId }: Keyed): string | undefined {
  const given = from === undefined ? undefined : doctrine.signs.canonical(from);
  if (
    given &&
    (CALL_SIGN.test(given) ||
      !isUnit(given) ||
      Object.hasOwn(doctrine.profile.namedUnits, companyOf(given)))
  ) {
    return given;
  }
  return radioId === undefined ? undefined : doctrine.signs.ofRadio(radioId);
}

/** The company behind a name: a portable's, or whoever holds a position or command. */
export function companyBehind(
  party: string | undefined,
  facts: Facts | undefined,
): string | undefined {
  if (party === undefined) return undefined;
  if (party === COMMAND)
    return facts?.commander === COMMAND ? undefined : (facts?.commander ?? undefined);
  if (!isPosition(party)) return isUnit(party) ? companyOf(party) : undefined;
  const leader = facts?.positions.find(({ name }) => name === party)?.leader;
  return leader ?? facts?.companies.find(({ position }) => position === party)?.id;
}

/** On a company in command, only the officer's radio is Command. */
export function isCommandRadio(from: string | undefined, facts: Facts | undefined): boolean {
  if (from === COMMAND) return true;
  if (from === undefined || !facts || companyOf(from) !== facts.commander) return false;
  return from === facts.commander || from === facts.commandRadio || from.endsWith("-A");
}

export function speaksForCommand(
  doctrine: Doctrine,
  facts: Facts | undefined,
  { from, to, reports }: Pick<Call, "from" | "to" | "reports">,
  calledItself: string | undefined,
): boolean {
  if (from === ECC) return false;
  const unit = from === undefined ? undefined : companyOf(from);
  const takesIt =
    saysAny({ reports }, TAKING_COMMAND) &&
    reports.some((each) => TAKING_COMMAND.has(each.kind) && (each.unit ?? unit) === unit);
  if (takesIt) return true;
  const chief = doctrine.signs.role(unit ?? "") === "chief";
  // An officer in tactical command who calls "Command" is speaking for the crew.
  if (to === COMMAND) return chief && isCommandRadio(from, facts);
  if (isCommandRadio(from, facts)) return true;
  if (calledItself !== COMMAND) return false;
  // A transfer can go unheard, so a chief is believed; another company's radio is not.
  const vacant = !facts?.commander || facts.commander === COMMAND;
  return vacant || unit === facts.commander || chief;
}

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

/** Names every unit in a report by its company. */
function withCompanies(report: Report, doctrine: Doctrine, facts: Facts | undefined): Report {
  const { unit, to } = report;
  // The parser names companies already, so most reports need no copy.
  const plain =
    unit === undefined ||
    (CALL_SIGN.test(unit) && unit === companyOf(doctrine.signs.canonical(unit)));
  if (plain && to === undefined && !("units" in report) && report.kind !== "attach") return report;
  const company = (name: string): string | undefined =>
    companyBehind(doctrine.signs.canonical(name), facts);
  let named = report;
  if (named.unit !== undefined) named = { ...named, unit: company(named.unit) };
  if (named.to !== undefined && isPosition(named.to))
    named = { ...named, to: company(named.to) ?? named.to };
  if ("units" in named && named.units)
    named = { ...named, units: named.units.flatMap((name) => company(name) ?? []) };
  if (named.kind === "attach" && named.crew) named = { ...named, crew: company(named.crew) };
  return named;
}

export function preparedReports(
  reports: readonly Report[],
  doctrine: Doctrine,
  facts: Facts | undefined,
): Report[] {
  const named = reports.map((report) => withCompanies(report, doctrine, facts));
  return named.length > 1 ? named.sort((a, b) => rank(a) - rank(b)) : named;
}

/** Splits a recording's reports by speaker. The first turn is the radio's own, even if it is empty. */
export function turnsOf(reading: Reading, sender: string | undefined): Reading[] {
  if (reading.reports.every((report) => report.from === undefined)) return [reading];
  const turns: Reading[] = [{ ...reading, reports: [] }];
  for (const report of reading.reports) {
    const own = report.from === undefined || report.from === sender || report.from === reading.from;
    const turn = own
      ? turns[0]
      : turns.find((each, index) => index > 0 && each.from === report.from);
    if (turn) turn.reports.push(report);
    else turns.push({ from: report.from, to: report.to, reports: [report] });
  }
  return turns;
}
