// Who Command and each position are, on the incident that a call has been routed to.
import { COMMAND, companyOf, ECC, isPosition, type Report } from "@fireground/model";
import { withUnits } from "../hearing/reports.ts";
import type { Facts } from "../machines/incident/facts.ts";
import { type Call, companyNamed, kinds, reportIn } from "../signals.ts";

const TAKING_COMMAND = kinds("command_established", "command_transferred");

/** The company behind a name: a portable's, or whoever holds a position or command. */
export function companyBehind(
  party: string | undefined,
  facts: Facts | undefined,
): string | undefined {
  if (party === undefined) return undefined;
  if (party === COMMAND)
    return facts?.commander === COMMAND ? undefined : (facts?.commander ?? undefined);
  if (!isPosition(party)) return companyNamed(party);
  const leader = facts?.positions.find(({ name }) => name === party)?.leader;
  return leader ?? facts?.companies.find(({ position }) => position === party)?.id;
}

/** On a company in command, only the officer's radio is Command. */
export function isCommandRadio(from: string | undefined, facts: Facts | undefined): boolean {
  if (from === COMMAND) return true;
  if (from === undefined || !facts || companyOf(from) !== facts.commander) return false;
  return from === facts.commander || from === facts.commandRadio || from.endsWith("-A");
}

function speaksForCommand(
  { doctrine, from, to, reports, calledItself }: Call,
  facts: Facts | undefined,
): boolean {
  if (from === ECC) return false;
  const unit = from === undefined ? undefined : companyOf(from);
  const takesIt = reports.some(
    (each) => TAKING_COMMAND.has(each.kind) && (each.unit ?? unit) === unit,
  );
  if (takesIt) return true;
  const chief = doctrine.signs.role(unit ?? "") === "chief";
  // An officer in tactical command who calls "Command" is speaking for the crew.
  if (to === COMMAND) return chief && isCommandRadio(from, facts);
  if (isCommandRadio(from, facts)) return true;
  const vacant = !facts?.commander || facts.commander === COMMAND;
  // At a fire joined midway, the chief who answers a MAYDAY is running it.
  const answers = reports.some(({ kind }) => kind === "mayday_readback");
  if (calledItself !== COMMAND) return vacant && chief && answers;
  // A transfer can go unheard, so a chief is believed; another company's radio is not.
  return vacant || unit === facts.commander || chief;
}

export function withParties(heard: Call, facts: Facts | undefined): Call {
  const { doctrine, from, to } = heard;
  const company = (party: string): string | undefined => companyBehind(party, facts);
  const reports = heard.reports.map((report): Report => {
    const named = withUnits(report, company);
    if (named.to === undefined || !isPosition(named.to)) return named;
    return { ...named, to: company(doctrine.signs.canonical(named.to)) ?? named.to };
  });
  const call = { ...heard, reports };
  const takesCommand = from === COMMAND && reportIn(call, "command_transferred") !== undefined;
  call.unit = takesCommand ? undefined : companyBehind(from, facts);
  call.toUnit = to === COMMAND ? undefined : companyBehind(to, facts);
  call.byCommand = speaksForCommand(call, facts);
  return call;
}
