// Asking the parser, with what the incident can tell it.
import {
  COMMAND,
  companyOf,
  type EventOf,
  isPosition,
  isUnit,
  type Reading,
  SECOND_MS,
} from "@fireground/model";
import type { ParseContext, Parser } from "@fireground/phrases";
import type { World } from "../fold/world.ts";
import type { Company } from "../machines/incident/facts.ts";
import { isAwaited } from "../machines/incident/par.ts";
import { inDistress, isInside } from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Emergency } from "../machines/zone/machine.ts";
import type { Call } from "../signals.ts";
import type { LastCall } from "./last-heard.ts";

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
  world: World,
  open: OpenIncident | undefined,
  unit: string | undefined,
  atMs: number,
): ParseContext["asked"] {
  if (unit === undefined) return open?.phase.par === "rolling" ? "par" : undefined;
  // Command answers for the buttons on its fireground.
  const answersFor = (each: Emergency): boolean =>
    each.unit === unit ||
    (each.incident === open?.id && open.facts.commander === unit && open.phase.mayday === "none");
  if (world.zones.emergencies().some((each) => !each.accidental && answersFor(each)))
    return "button";
  if (!open) return undefined;
  // One member's "yes" does not bring out a crew with a MAYDAY.
  if (owesExitAnswer(open, unit, atMs) && !inDistress(open.facts, unit)) return "exit";

  const owesPar = open.facts.rolls
    .at(-1)
    ?.crews.some((crew) => crew.unit === unit && (isAwaited(crew) || crew.status === "no_answer"));
  if (owesPar) return "par";
  if (
    open.findings.pendingFor("can.no-answer", unit) ??
    open.findings.openFor("can.no-answer", unit)
  )
    return "can";
  return inDistress(open.facts, unit) ? "mayday" : undefined;
}

export function readWords(
  world: World,
  parser: Parser,
  event: EventOf<"voice">,
  call: Call,
  from: string | undefined,
): Reading {
  const text = event.text ?? "";
  const lastCalled = justCalled(world.lastHeard.lastOn(call.talkgroup), call.atMs);
  const likely = from ?? world.lastHeard.ownerOf(event.radioId) ?? lastCalled;
  const unit = likely && isUnit(likely) ? companyOf(likely) : undefined;
  const open = world.router.likely({
    atMs: call.atMs,
    incident: event.incident,
    talkgroup: call.talkgroup,
    unit,
  });
  const commander = open?.facts.commander ?? COMMAND;
  try {
    return parser.read(text, {
      from,
      lastCalled,
      units: open && unitsOn(open),
      commander: commander === COMMAND ? undefined : commander,
      asked: questionFor(world, open, unit, call.atMs),
      senderInside: open && isInside(open.facts, unit),
      maydayOpen: open && open.phase.mayday !== "none",
      evacuating: open?.phase.evacuation === "evacuating",
      confidence: event.confidence,
    });
  } catch (error) {
    world.judge.fault("the parser", open, error);
    return {
      reports: /may ?day/i.test(text) ? [{ kind: "mayday_possible", cause: "garbled" }] : [],
    };
  }
}
