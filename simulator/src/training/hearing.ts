// What the others make of a trainee's words.
import {
  type Claim,
  COMMAND,
  claimQuestion,
  companyOf,
  ECC,
  isClaim,
  isUnproven,
  type Report,
  type ReportKind,
} from "@fireground/model";
import type { ParseContext, Parser } from "@fireground/phrases";
import type { Utterance } from "../crews/seat.ts";
import type { IncidentTruth } from "../incidents/truth.ts";
import { type Attempt, crewOf, openDuties, type SeatHistory } from "./history.ts";

/** The question that each of these reports answers. */
const QUESTIONS: Partial<Record<ReportKind, ParseContext["asked"]>> = {
  mayday_readback: "mayday",
  par: "par",
  can: "can",
};

function dueKinds(seat: SeatHistory): ReportKind[][] {
  return openDuties(seat).flatMap(({ cue }) =>
    cue.action === "say" ? [cue.message.reports.map(({ kind }) => kind)] : [],
  );
}

/** As far as the seat has heard. */
function isOpen({ heard }: SeatHistory, opens: ReportKind, closes: ReportKind): boolean {
  const kinds = heard.flatMap(({ reports }) => reports.map(({ kind }) => kind));
  return kinds.lastIndexOf(opens) > kinds.lastIndexOf(closes);
}

/** News given while a CAN is due reads as one, but leaves the question open. */
function isEmptyCan(report: Report): boolean {
  return report.kind === "can" && (report.floor ?? report.conditions ?? report.needs) === undefined;
}

function isInDoubt(claim: Claim, { from, senderInside }: ParseContext): boolean {
  // Dispatch only announces what Command has said, and a unit outside may go in service as it likes.
  if (from === ECC || (claim.kind === "status" && !senderInside)) return false;
  // A seat speaks for its whole crew, and some of it being out does not bring out the rest.
  const isOfSome = claim.kind === "exit" && Boolean(claim.members ?? claim.missing);
  return isUnproven(claim) || isOfSome;
}

/** What is left once the claim of safety is taken out. Someone missing is believed unproven. */
function withoutClaim(claim: Claim): Report[] {
  if (claim.kind === "can") return [{ ...claim, personnel: undefined }];
  if ((claim.kind !== "par" && claim.kind !== "exit") || !claim.missing) return [];
  return [{ kind: "par", personnel: claim.personnel, missing: claim.missing }];
}

export function hear(
  parser: Parser,
  seat: SeatHistory,
  truth: IncidentTruth,
  text: string,
): Pick<Attempt, "reading" | "call" | "unconfirmed"> {
  const units = truth.crews.map(({ unit }) => unit);
  const asked = dueKinds(seat)
    .flat()
    .map((kind) => QUESTIONS[kind]);
  const context: ParseContext = {
    from: seat.radio,
    units,
    commander: truth.commander,
    asked: asked.findLast(Boolean),
    senderInside: crewOf(truth, seat.radio)?.inside !== undefined,
    maydayOpen: isOpen(seat, "mayday", "mayday_cleared"),
    evacuating: isOpen(seat, "evacuation", "all_clear"),
  };
  const reading = parser.read(text, context);
  const { from, to, callOrder } = parser.read(text, { units });
  const hasNews = reading.reports.some(({ kind }) => kind === "benchmark");
  const said = reading.reports.filter((report) => !(hasNews && isEmptyCan(report)));
  const doubted = said.filter(isClaim).filter((claim) => isInDoubt(claim, context));
  const reports = said.flatMap((report) =>
    isClaim(report) && doubted.includes(report) ? withoutClaim(report) : [report],
  );
  const unconfirmed = doubted.find(({ kind }) => kind !== "can");
  return { reading: { ...reading, reports }, call: { from, to, callOrder }, unconfirmed };
}

/** Words that carry no report, or prove no claim, go to whoever would ask to hear them again. */
export function utteranceOf(
  seat: SeatHistory,
  { text, reading, truth, unconfirmed }: Attempt,
  talkgroup: string,
): Utterance {
  const { reports, to } = reading;
  const commandListens =
    truth.commander !== companyOf(seat.radio) &&
    talkgroup === truth.talkgroup &&
    crewOf(truth, truth.commander)?.status === "on_scene";
  const asker = commandListens ? COMMAND : ECC;
  if (unconfirmed) return { text, to: asker, reports, unconfirmed: claimQuestion(unconfirmed) };
  if (reports.length > 0) return { text, to, reports };
  // "Go ahead" and "that is correct" are plain enough when they are what is due.
  const isRemark = to !== undefined && dueKinds(seat).some((kinds) => kinds.length === 0);
  if (isRemark) return { text, to, reports: [{ kind: "acknowledgement", bare: true }] };
  if (to !== undefined && to !== COMMAND) return { text, to, reports };
  if (seat.radio === ECC) return { text, to: truth.commander, reports };
  return { text, to: asker, reports };
}
