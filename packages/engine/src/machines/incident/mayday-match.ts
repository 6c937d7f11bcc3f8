// Which MAYDAY a call is about. Each member has one, and callers do not always say whose they mean.
import { companyOf, ECC, MINUTE_MS, type ReportOf, type Side } from "@fireground/model";
import { type Call, reportIn, type SignalOf } from "../../signals.ts";
import type { Facts, Mayday } from "./facts.ts";
import { isInside, openMaydays } from "./queries.ts";

/** A nameless call this close to another MAYDAY is taken for the same caller. */
const SAME_CALLER_MS = MINUTE_MS;

type Distress = ReportOf<"mayday" | "mayday_possible">;

/** What a report gives to tell one MAYDAY from another. */
interface Clues {
  maydayNumber?: number;
  names?: string[];
  unit?: string;
  floor?: number;
  side?: Side;
}

const differs = <Value>(old: Value | null | undefined, said: Value | undefined): boolean =>
  old !== null && old !== undefined && said !== undefined && old !== said;

const isNamed = ({ name }: Mayday, names: (string | undefined)[] = []): boolean =>
  name !== null && names.some((each) => each?.toLowerCase() === name.toLowerCase());

const isElsewhere = (mayday: Mayday, { floor, side }: Clues): boolean =>
  differs(mayday.floor, floor) || differs(mayday.side, side);

/** A recogniser spells one name in several ways: "Dietz", "Deets". */
function consonantsOf(name: string | null | undefined): string | undefined {
  const sounds = name?.toLowerCase().replace(/[cq]/g, "k").replaceAll("z", "s");
  return sounds?.replace(/\B[aeiouhwy]/g, "").replace(/(.)\1+/g, "$1");
}

/**
 * The MAYDAYs that fit, cleared ones included, so that more talk of one that is over is not taken
 * for another. A name outweighs a company, and a company a place.
 */
function fitting(facts: Facts, clues: Clues): Mayday[] {
  const { maydayNumber, names = [], unit, floor, side } = clues;
  const numbered = facts.maydays[(maydayNumber ?? 0) - 1];
  if (numbered && !differs(numbered.unit, unit)) return [numbered];
  const named = facts.maydays.filter((mayday) => isNamed(mayday, names));
  if (named.length > 0) return named;
  const rest = facts.maydays.filter(({ name }) => names.length === 0 || name === null);
  const hasCompany = facts.maydays.some((mayday) => mayday.unit === unit);
  const ofCompany = rest.filter((mayday) => !unit || mayday.unit === (hasCompany ? unit : null));
  if (hasCompany && ofCompany.length === 1) return ofCompany;
  const there = ofCompany.filter((mayday) => !isElsewhere(mayday, clues));
  const known = there.filter((mayday) => mayday.floor === floor || mayday.side === side);
  return known.length > 0 ? known : there;
}

const stillOpen = (maydays: Mayday[], { atMs }: Pick<Call, "atMs">): Mayday[] =>
  maydays.filter(({ clearedMs, declaredMs }) => clearedMs === null && atMs >= declaredMs);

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

/** Whether these words show someone other than the member whose MAYDAY this is. */
export function isOtherMember(known: Mayday, report: Distress, call: Call): boolean {
  const isSameRadio = known.radio === call.from;
  if (known.name !== null && report.name !== undefined) {
    const isRespelled = consonantsOf(known.name) === consonantsOf(report.name);
    return !isNamed(known, [report.name]) && !(isRespelled && !differs(known.radio, call.from));
  }
  // The officer who called for a member is now in trouble himself, or a member tells of another.
  if (isSameRadio) return differs(known.self, report.self) && report.kind === "mayday";
  if (call.unit !== known.unit || !differs(known.radio, call.from)) return false;
  if (report.self && known.self !== false) return true;
  if (report.kind === "mayday_possible") return false;
  if (isElsewhere(known, report) || (known.extricatedMs ?? call.atMs) < call.atMs) return true;
  if (report.self === false || known.self === false) return false;
  // An officer often calls again for the member already down; another firefighter seldom does.
  return !call.from?.endsWith("-A") && !(report.what && known.what?.includes(report.what));
}

/** Of a company's MAYDAYs, the one that these words go on with. */
export function continued(ofCompany: Mayday[], report: Distress, call: Call): Mayday | undefined {
  const same = ofCompany.filter((mayday) => !isOtherMember(mayday, report, call));
  return (
    same.find((mayday) => isNamed(mayday, [report.name])) ??
    same.findLast(({ radio }) => radio === call.from) ??
    same.findLast((mayday) => !isElsewhere(mayday, report)) ??
    same.at(-1)
  );
}

/** The MAYDAY that this declaration repeats, if it is not a new one. */
export function repeated(facts: Facts, signal: SignalOf<"mayday">): Mayday | undefined {
  const { call, report } = signal;
  const unit = companyInDistress(facts, signal);
  // A call that arrives late may belong to a MAYDAY that has been cleared since.
  const live = facts.maydays.filter(({ clearedMs }) => clearedMs === null || call.atMs < clearedMs);
  // Another company's officer may call for a member by name.
  const named = live.find(
    (each) =>
      isNamed(each, [report.name]) && (!differs(each.unit, unit ?? undefined) || !report.self),
  );
  if (named) return named;
  const ofCompany = live.filter((mayday) => mayday.unit === unit);
  if (report.another && !ofCompany.slice(1).some(({ radio }) => radio === call.from))
    return undefined;
  if (ofCompany.length > 0) return continued(ofCompany, report, call);
  const recent = live.filter(
    ({ lastCalledMs }) => Math.abs(call.atMs - lastCalledMs) <= SAME_CALLER_MS,
  );
  if (unit !== null)
    return continued(
      recent.filter((mayday) => mayday.unit === null),
      report,
      call,
    );
  return continued(isRelay(facts, call) ? live : recent, report, call);
}

/** A MAYDAY just called with no name, which a crew's word of distress now owns. */
export function namelessBefore(facts: Facts, call: Call): Mayday | undefined {
  return openMaydays(facts).find(
    ({ unit, lastCalledMs }) => unit === null && call.atMs - lastCalledMs <= SAME_CALLER_MS,
  );
}

/** The MAYDAY that a readback repeats, if it shows which. */
export function readBack(facts: Facts, report: ReportOf<"mayday_readback">, call: Call): Mayday[] {
  const unit = report.unit ?? call.toUnit;
  const names = report.name === undefined ? [] : [report.name];
  const meant = stillOpen(fitting(facts, { ...report, unit, names }), call);
  return meant.length === 1 && !differs(meant[0]?.unit ?? "", unit) ? meant : [];
}

/** The MAYDAYs that this call of Command's answers: one to a company, unless it names more. */
export function answeredBy(facts: Facts, call: Call): Mayday[] {
  if (!call.byCommand) return [];
  const open = stillOpen(facts.maydays, call).filter(({ radio }) => radio !== call.from);
  const echo = reportIn(call, "mayday_readback") ?? reportIn(call, "mayday");
  const mention = echo ?? reportIn(call, "mayday_mention");
  // Asking a crew for a routine report shows that its MAYDAY was not heard.
  if (!mention && reportIn(call, "can_request")) return [];
  const called = [call.toUnit, call.to === ECC ? undefined : mention?.unit].filter(Boolean);
  const direct = open.filter(
    ({ unit, radio }) => called.includes(unit ?? "") || called.includes(companyOf(radio ?? "")),
  );
  // A name outweighs a company that is only mentioned: "Okafor, the squad is coming".
  const answered =
    call.toUnit || call.to === ECC ? [] : open.filter((each) => isNamed(each, [echo?.name]));
  if (direct.length === 0 && answered.length > 0) return answered;
  if (direct.length === 0 && (!mention || call.to === ECC)) return [];
  const possible =
    direct.length > 0 ? direct : open.filter(({ unit }) => called.length === 0 || unit === null);
  const byName = facts.maydays.filter((mayday) => isNamed(mayday, [echo?.name]));
  const numbered = facts.maydays.filter(
    (_, index) => echo && "maydayNumber" in echo && echo.maydayNumber === index + 1,
  );
  const picked = numbered.length > 0 ? numbered : byName;
  if (picked.length > 0) return possible.filter((mayday) => picked.includes(mayday));
  const there = possible.filter((mayday) => !isElsewhere(mayday, echo ?? {}));
  const meant = there.length > 0 ? there : possible;
  if (direct.length === 0) return meant.length === 1 ? meant : [];
  return [...new Set(meant.map(({ unit }) => unit))].flatMap((unit) => {
    const own = meant.filter((mayday) => mayday.unit === unit);
    const isWaiting = ({ acknowledgedMs }: Mayday): boolean =>
      (acknowledgedMs ?? call.atMs) === call.atMs;
    return own.findLast(isWaiting) ?? own.slice(-1);
  });
}

/** A name picks out its member. Other words must fit one MAYDAY alone. */
const isPlain = (meant: Mayday[], names: string[] | undefined): boolean =>
  meant.length === 1 || meant.every((mayday) => isNamed(mayday, names));

/** The members whom a step of the rescue has reached. "He is out" brings out nobody of two. */
export function reachedBy(
  facts: Facts,
  report: ReportOf<"rescue_progress">,
  call: Pick<Call, "atMs" | "unit">,
): Mayday[] {
  const isRescuer = (unit: string | undefined): boolean =>
    unit === call.unit || facts.ric.some((crew) => crew.unit === unit);
  const hasMayday = (unit: string | undefined): boolean =>
    openMaydays(facts).some((mayday) => mayday.unit === unit);
  const about = report.unit ?? (report.names ? undefined : call.unit);
  const unit = hasMayday(about) || !isRescuer(about) ? about : undefined;
  const meant = stillOpen(fitting(facts, { ...report, unit }), call);
  if (report.stage === "deployed") return meant.length > 0 ? meant : openMaydays(facts);
  return isPlain(meant, report.names) ? meant : [];
}

/** The MAYDAYs that a clearance ends. Of several that fit, only those known to be out. */
export function endedBy(
  facts: Facts,
  report: ReportOf<"mayday_cleared">,
  call: Pick<Call, "atMs" | "toUnit">,
): Mayday[] {
  const isExcepted = (mayday: Mayday): boolean =>
    isNamed(mayday, report.except) ||
    (!isNamed(mayday, report.names) && (report.except?.includes(mayday.unit ?? "") ?? false));
  const isCalled = facts.maydays.some(({ unit }) => unit === call.toUnit);
  const unit = report.unit ?? (isCalled ? call.toUnit : undefined);
  const fit = fitting(facts, report.all ? { unit: report.unit } : { ...report, unit });
  const meant = stillOpen(fit, call).filter((mayday) => !isExcepted(mayday));
  // A report that is taken as given ends a company's MAYDAYs together, as stored logs rely on.
  const isGiven = report.proven === undefined && new Set(meant.map((each) => each.unit)).size === 1;
  if (report.all || isGiven || isPlain(meant, report.names)) return meant;
  return meant.filter(({ extricatedMs }) => extricatedMs !== null);
}

/** Only Command clears a MAYDAY. */
export function clearedBy(facts: Facts, { report, call }: SignalOf<"mayday_cleared">): Mayday[] {
  return call.byCommand ? endedBy(facts, report, call) : [];
}

/** Members who report themselves out, or are named as out, with no word of their MAYDAY. */
export function walkedOut(facts: Facts, { report, call, unit }: SignalOf<"exit">): Mayday[] {
  const isSpeaker = ({ radio, self }: Mayday): boolean =>
    report.self === true && radio === call.from && self !== false;
  return stillOpen(facts.maydays, call).filter(
    (mayday) => mayday.unit === unit && (isNamed(mayday, report.names) || isSpeaker(mayday)),
  );
}
