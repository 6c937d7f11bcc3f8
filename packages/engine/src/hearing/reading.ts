// Asking the parser, with what the incident can tell it.
import { COMMAND, type EventOf, isPosition, isUnit, type Reading } from "@fireground/model";
import type { ParseContext, Parser } from "@fireground/phrases";
import type { Company, Facts } from "../machines/incident/facts.ts";
import { isAwaited, mayBePolledNext } from "../machines/incident/par.ts";
import {
  inDistress,
  isControlled,
  isDown,
  isInside,
  isWorking,
} from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Emergency } from "../machines/zone/machine.ts";
import { type Call, companyNamed } from "../signals.ts";
import { crewsKnown } from "./crews-known.ts";
import { ANSWER_MS, hailOpen } from "./hails.ts";
import type { LastCall } from "./last-heard.ts";
import {
  incidentOfCommand,
  incidentOfUnit,
  incidentOnTalkgroup,
  incidentsOn,
  type Situation,
} from "./whereabouts.ts";

/** Only a crew is ever guessed at: Command's word must be known to be Command's. */
function justCalled(last: LastCall | undefined, atMs: number): string | undefined {
  if (!last?.to || atMs < last.atMs || atMs - last.endMs > ANSWER_MS) return undefined;
  return isUnit(last.to) || isPosition(last.to) ? last.to : undefined;
}

const unitLists = new WeakMap<Company[], string[]>();

function unitsOn({ facts: { companies } }: OpenIncident): string[] {
  const units = unitLists.get(companies) ?? companies.map(({ id }) => id);
  unitLists.set(companies, units);
  return units;
}

/** A voice with no id may be any unit on the talkgroup, so a bare number must be unique on it. */
function unitsWithinEarshot(
  situation: Situation,
  open: OpenIncident | undefined,
  { talkgroup }: Call,
): string[] | undefined {
  const others = incidentsOn(situation, talkgroup).filter((each) => each !== open);
  if (!open || others.length === 0) return open && unitsOn(open);
  return [...new Set([open, ...others].flatMap(unitsOn))];
}

/** "Are you out?" was the last thing that passed between the crew and Command, and just now. */
function owesExitAnswer({ conversation }: OpenIncident, unit: string, atMs: number): boolean {
  const { exitAskedMs, spokeMs = 0, commandCalledMs = 0 } = conversation.with(unit);
  if (exitAskedMs === undefined || exitAskedMs <= spokeMs || exitAskedMs < commandCalledMs)
    return false;
  return atMs >= exitAskedMs && atMs - exitAskedMs <= ANSWER_MS;
}

/** One crew has just given its PAR, and Command has hailed this one: "Truck 5, how about you?" */
function isNextInPoll({ facts, conversation }: OpenIncident, unit: string, atMs: number): boolean {
  const { spokeMs = 0, commandCalledMs = 0, canAskedMs } = conversation.with(unit);
  const isHailed = commandCalledMs > spokeMs && commandCalledMs !== canAskedMs;
  return (
    isHailed && atMs - commandCalledMs <= ANSWER_MS && mayBePolledNext(facts, unit, commandCalledMs)
  );
}

function questionFor(
  situation: Situation,
  open: OpenIncident | undefined,
  unit: string | undefined,
  atMs: number,
): ParseContext["asked"] {
  if (unit === undefined) return open?.phase.par === "rolling" ? "par" : undefined;
  // Command answers for the buttons on its fireground.
  const answersFor = (each: Emergency): boolean =>
    each.unit === unit ||
    (each.incident === open?.id && open.facts.commander === unit && open.phase.mayday === "none");
  if (situation.zones.buttonsUp().some(answersFor)) return "button";
  if (!open) return undefined;
  // One member's "yes" does not bring out a crew with a MAYDAY.
  if (owesExitAnswer(open, unit, atMs) && !inDistress(open.facts, unit)) return "exit";

  const owesPar = open.facts.rolls
    .at(-1)
    ?.crews.some((crew) => crew.unit === unit && (isAwaited(crew) || crew.status === "no_answer"));
  const supervises =
    open.phase.par === "rolling" &&
    open.facts.positions.some(({ leader, units }) => leader === unit && units.length > 0);
  if (owesPar || supervises || isNextInPoll(open, unit, atMs)) return "par";
  const { canAskedMs, spokeMs = 0 } = open.conversation.with(unit);
  if (canAskedMs !== undefined && spokeMs <= canAskedMs) return "can";
  return inDistress(open.facts, unit) ? "mayday" : undefined;
}

function callKindOf(facts: Facts): ParseContext["callKind"] {
  if (isWorking(facts) || facts.callClass?.structure)
    return isControlled(facts) ? undefined : "fire";
  return facts.callClass?.medical ? "medical" : undefined;
}

export type OnFault = (open: OpenIncident | undefined, error: unknown) => void;

/** Who is taken to be speaking, and where. `from` is given only when the words cannot overrule it. */
interface Guess extends Pick<ParseContext, "from" | "lastCalled"> {
  unit: string | undefined;
  open: OpenIncident | undefined;
}

function readAs(
  situation: Situation,
  parser: Parser,
  event: EventOf<"voice">,
  call: Call,
  { from, lastCalled, unit, open }: Guess,
  onFault: OnFault,
): Reading {
  const text = event.text ?? "";
  const commander = open?.facts.commander ?? COMMAND;
  const { inside, names } = crewsKnown(open?.facts);
  try {
    return parser.read(text, {
      from,
      lastCalled,
      units: from === undefined ? unitsWithinEarshot(situation, open, call) : open && unitsOn(open),
      commander: commander === COMMAND ? undefined : commander,
      asked: questionFor(situation, open, unit, call.atMs),
      senderInside: open && isInside(open.facts, unit),
      senderDown: open && isDown(open.facts, from ?? unit),
      crewsInside: open?.phase.crews === "inside",
      callKind: open && callKindOf(open.facts),
      maydayOpen: open && open.phase.mayday !== "none",
      evacuating: open?.phase.evacuation === "evacuating",
      confidence: event.confidence,
      cutOff: event.cutOff !== undefined,
      inside,
      names,
    });
  } catch (error) {
    onFault(open, error);
    return {
      reports: /may ?day/i.test(text) ? [{ kind: "mayday_possible", cause: "garbled" }] : [],
    };
  }
}

/** The parties that the conversation gives to words that name no speaker. */
function impliedBy(
  { lastHeard, incidents }: Situation,
  call: Call,
  said: Reading,
): Partial<Reading> {
  if (said.from !== undefined || said.hail) return {};
  const hail = hailOpen(lastHeard, call);
  if (hail?.answered && said.to !== hail.from)
    return { from: hail.from, to: said.to ?? hail.to, command: said.command ?? hail.command };
  // "Truck 5, I have you trapped in the basement" tells a unit its own trouble.
  const readsBack = said.reports.some(
    ({ kind, unit }) =>
      kind === "mayday_readback" ||
      (kind === "mayday_possible" &&
        unit === said.to &&
        incidents.of(unit).some(({ facts }) => inDistress(facts, unit))),
  );
  return readsBack ? { from: COMMAND } : {};
}

/** With two MAYDAYs at two fires, a Command that gives no name has ended neither. */
function withCommandInDoubt(situation: Situation, call: Call, reading: Reading): Reading {
  const isPlaced =
    (reading.command ?? companyNamed(reading.from) ?? companyNamed(reading.to)) !== undefined;
  const running = incidentsOn(situation, call.talkgroup).filter(
    ({ phase }) => phase.mayday !== "none",
  );
  if (isPlaced || running.length < 2) return reading;
  const doubt = { proven: false, doubt: "it does not say which Command is speaking" };
  const reports = reading.reports.map((report) =>
    report.kind === "mayday_cleared" && report.unit === undefined
      ? { ...report, ...doubt }
      : report,
  );
  return { ...reading, reports };
}

/** With no radio id the words say who is speaking, and are then read again as that speaker's. */
export function readWords(
  situation: Situation,
  parser: Parser,
  event: EventOf<"voice">,
  call: Call,
  from: string | undefined,
  onFault: OnFault,
): Reading {
  const { lastHeard, incidents } = situation;
  const { talkgroup } = call;
  function placed(speaker: string | undefined, said?: Partial<Reading>): Guess {
    const unit = companyNamed(speaker);
    if (event.incident !== undefined) return { unit, open: incidents.get(event.incident) };
    const open =
      incidentOfUnit(situation, unit, talkgroup) ??
      incidentOfCommand(situation, said?.command, talkgroup) ??
      incidentOfUnit(situation, unit ? undefined : companyNamed(said?.to), talkgroup) ??
      incidentOnTalkgroup(situation, talkgroup);
    return { unit, open };
  }
  const read = (guess: Guess): Reading => readAs(situation, parser, event, call, guess, onFault);

  const known = from ?? lastHeard.ownerOf(event.radioId);
  const isHailed = known === undefined && hailOpen(lastHeard, call)?.answered;
  const lastCalled = isHailed ? undefined : justCalled(lastHeard.lastOn(talkgroup), call.atMs);
  const { unit, open } = placed(known ?? lastCalled);
  const guess = { unit, open, from, lastCalled };
  const first = read(guess);
  if (known !== undefined) return first;
  const implied = impliedBy(situation, call, first);
  const said = { ...first, ...implied };
  const meant = placed(said.from ?? lastCalled, said);
  const isAtWork = meant.unit !== guess.unit && meant.open?.phase.crews === "inside";
  const isMisread = implied.from !== undefined || meant.open !== guess.open || isAtWork;
  const reading = isMisread ? read({ ...meant, from: implied.from, lastCalled }) : first;
  return withCommandInDoubt(situation, call, { ...reading, ...implied });
}
