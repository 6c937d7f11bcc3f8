// Which MAYDAY a call is about. Several can be open, and callers do not always say who they are.
import { companyOf, ECC, MINUTE_MS } from "@fireground/model";
import { type Call, kinds, reportIn, type SignalOf } from "../../signals.ts";
import type { Facts, Mayday } from "./facts.ts";
import { isInside, openMaydays } from "./queries.ts";

/** A nameless call this close to another MAYDAY is taken for the same caller. */
const SAME_CALLER_MS = MINUTE_MS;

const TALK_OF_MAYDAY = kinds("mayday", "mayday_readback", "mayday_mention");

/** Dispatch, or a commander outside, speaking of someone else's trouble. */
export function isRelay(facts: Facts, call: Call): boolean {
  return call.byDispatch || (call.byCommand && !isInside(facts, call.unit));
}

export function companyInDistress(facts: Facts, signal: SignalOf<"mayday">): string | null {
  const { report, call, unit } = signal;
  if (report.unit || !isRelay(facts, call)) return unit ?? null;
  const silent = facts.rolls.at(-1)?.crews.find((crew) => crew.status === "no_answer");
  const short = facts.companies.find((company) => company.unaccounted > 0);
  return call.toUnit ?? short?.id ?? silent?.unit ?? null;
}

/** The MAYDAY that this declaration repeats, if it is not a new one. */
export function repeated(facts: Facts, signal: SignalOf<"mayday">): Mayday | undefined {
  const { call } = signal;
  const unit = companyInDistress(facts, signal);
  // A call that arrives late may belong to a MAYDAY that has been cleared since.
  const live = facts.maydays.filter(({ clearedMs }) => clearedMs === null || call.atMs < clearedMs);
  const same = live.findLast((mayday) => mayday.unit === unit);
  if (same) return same;
  const recent = (mayday: Mayday): boolean =>
    Math.abs(call.atMs - mayday.lastCalledMs) <= SAME_CALLER_MS;
  if (unit !== null) return live.find((mayday) => mayday.unit === null && recent(mayday));
  return isRelay(facts, call) ? live.at(-1) : live.findLast(recent);
}

/** Another radio of the company, with another name or floor, is a second member in distress. */
export function isSecondMember(known: Mayday, { report, call }: SignalOf<"mayday">): boolean {
  const differs = <Value>(old: Value | null, said: Value | undefined): boolean =>
    old !== null && said !== undefined && old !== said;
  if (call.unit !== known.unit || !differs(known.radio, call.from)) return false;
  const elsewhere = differs(known.floor, report.floor) || differs(known.side, report.side);
  // An officer often calls again for the member already down; another firefighter seldom does.
  const ownTrouble =
    !call.from?.endsWith("-A") && !(report.what && known.what?.includes(report.what));
  return (
    elsewhere ||
    ownTrouble ||
    differs(known.name?.toLowerCase() ?? null, report.name?.toLowerCase())
  );
}

/** A MAYDAY just called with no name, which a crew's word of distress now owns. */
export function namelessBefore(facts: Facts, call: Call): Mayday | undefined {
  return openMaydays(facts).find(
    ({ unit, lastCalledMs }) => unit === null && call.atMs - lastCalledMs <= SAME_CALLER_MS,
  );
}

/** The MAYDAYs that this call of Command's answers. */
export function answeredBy(facts: Facts, call: Call): Mayday[] {
  if (!call.byCommand) return [];
  const open = openMaydays(facts).filter(
    (mayday) => mayday.radio !== call.from && call.atMs >= mayday.declaredMs,
  );
  const mentions = call.reports.filter((report) => TALK_OF_MAYDAY.has(report.kind));
  // Asking a crew for a routine report shows that its MAYDAY was not heard.
  if (mentions.length === 0 && reportIn(call, "can_request")) return [];
  const named = [call.toUnit, ...(call.to === ECC ? [] : mentions.map((report) => report.unit))];
  const direct = open.filter(
    ({ unit, radio }) => named.includes(unit ?? "") || named.includes(companyOf(radio ?? "")),
  );
  if (direct.length > 0 || mentions.length === 0 || call.to === ECC) return direct;
  const [only, second] = open;
  const unnamed = named.every((unit) => unit === undefined);
  return only && !second && (unnamed || only.unit === null) ? [only] : [];
}

/** With several open and none named, only those known to be out are cleared. */
export function clearedBy(facts: Facts, signal: SignalOf<"mayday_cleared">): Mayday[] {
  const { report, call } = signal;
  if (!call.byCommand) return [];
  const isExcepted = ({ unit, name }: Mayday): boolean =>
    report.except?.some((each) => each === unit || each === name?.toLowerCase()) ?? false;
  const open = openMaydays(facts).filter(
    (each) => call.atMs >= each.declaredMs && !isExcepted(each),
  );
  if (report.all) return open;
  const named = report.unit ?? call.toUnit;
  if (facts.maydays.some(({ unit }) => unit === named)) {
    return open.filter(({ unit }) => unit === named);
  }
  return open.length === 1 ? open : open.filter((mayday) => mayday.extricatedMs !== null);
}
