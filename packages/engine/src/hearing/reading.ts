// Asking the parser, with what the incident can tell it.
import {
  COMMAND,
  type EventOf,
  isPosition,
  isUnit,
  type Reading,
  SECOND_MS,
} from "@fireground/model";
import type { ParseContext, Parser } from "@fireground/phrases";
import type { Company, Facts } from "../machines/incident/facts.ts";
import { isAwaited } from "../machines/incident/par.ts";
import { inDistress, isControlled, isInside, isWorking } from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Emergency } from "../machines/zone/machine.ts";
import { type Call, companyNamed } from "../signals.ts";
import type { LastCall } from "./last-heard.ts";
import { incidentOfUnit, incidentOnTalkgroup, type Situation } from "./whereabouts.ts";

/** A voice this soon after a call to one unit is taken to be that unit's. */
const ANSWER_MS = 20 * SECOND_MS;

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

/** "Are you out?" was the last thing that passed between the crew and Command, and just now. */
function owesExitAnswer({ conversation }: OpenIncident, unit: string, atMs: number): boolean {
  const { exitAskedMs, spokeMs = 0, commandCalledMs = 0 } = conversation.with(unit);
  if (exitAskedMs === undefined || exitAskedMs <= spokeMs || exitAskedMs < commandCalledMs)
    return false;
  return atMs >= exitAskedMs && atMs - exitAskedMs <= ANSWER_MS;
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
  if (owesPar) return "par";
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

export function readWords(
  situation: Situation,
  parser: Parser,
  event: EventOf<"voice">,
  call: Call,
  from: string | undefined,
  onFault: OnFault,
): Reading {
  const text = event.text ?? "";
  const lastCalled = justCalled(situation.lastHeard.lastOn(call.talkgroup), call.atMs);
  const likely = from ?? situation.lastHeard.ownerOf(event.radioId) ?? lastCalled;
  const unit = companyNamed(likely);
  const open =
    event.incident === undefined
      ? (incidentOfUnit(situation, unit, call.talkgroup) ??
        incidentOnTalkgroup(situation, call.talkgroup))
      : situation.incidents.get(event.incident);
  const commander = open?.facts.commander ?? COMMAND;
  try {
    return parser.read(text, {
      from,
      lastCalled,
      units: open && unitsOn(open),
      commander: commander === COMMAND ? undefined : commander,
      asked: questionFor(situation, open, unit, call.atMs),
      senderInside: open && isInside(open.facts, unit),
      crewsInside: open?.phase.crews === "inside",
      callKind: open && callKindOf(open.facts),
      maydayOpen: open && open.phase.mayday !== "none",
      evacuating: open?.phase.evacuation === "evacuating",
      confidence: event.confidence,
    });
  } catch (error) {
    onFault(open, error);
    return {
      reports: /may ?day/i.test(text) ? [{ kind: "mayday_possible", cause: "garbled" }] : [],
    };
  }
}
