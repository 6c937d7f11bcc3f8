// Which incident a call belongs to: the event's own, else the sender's, else the talkgroup's.
import { COMMAND, isUnit, MINUTE_MS, type ReportOf } from "@fireground/model";
import { plainWords } from "../doctrine.ts";
import { compareAddresses, isStreetName } from "../hearing/addresses.ts";
import {
  incidentOfCommand,
  incidentOfUnit,
  incidentOnTalkgroup,
  incidentsOn,
  type Situation,
} from "../hearing/whereabouts.ts";
import { companyIn, isUnaccounted } from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { type Call, kinds, reportIn, saysAny } from "../signals.ts";
import { addressGiven, byArrival, byStreet, mostActive, TURNOUT_MS } from "./arrivals.ts";
import { addsUnits, isFire, sameCall } from "./dispatches.ts";

/** Dispatch announces the end of a MAYDAY within this time, or not at all. */
const ANNOUNCEMENT_MS = 15 * MINUTE_MS;

/** These are raised even with no known incident, so they open one. */
const LIFE_SAFETY = kinds(
  "mayday",
  "mayday_possible",
  "mayday_readback",
  "evacuation",
  "evacuation_possible",
  "withdrawal",
  "priority_traffic",
);
const AT_WORK = kinds("entry", "size_up_360", "par_request");
const COMMANDING = kinds("order", "assignment", "strategy", "can_request", "benchmark");
const REASSURING = kinds("mayday_cleared", "exit", "par_complete", "all_clear");
const ENDING = kinds("command_terminated");
const MOVEMENT = kinds("responding", "on_scene", "bir", "status", "command_established");
/** What is announced on Main about a fireground. */
const ANNOUNCED = kinds(
  "mayday",
  "mayday_possible",
  "mayday_readback",
  "mayday_mention",
  "mayday_cleared",
  "evacuation",
  "evacuation_possible",
  "withdrawal",
  "restriction",
  "notification",
  "duration_reminder",
  "talkgroup_move",
);

/** A call, with its event's own incident and words. */
interface Traffic
  extends Pick<
    Call,
    "atMs" | "talkgroup" | "from" | "commandName" | "unit" | "to" | "toUnit" | "reports"
  > {
  incident?: string;
  text?: string;
}

/** An open incident, "new" when the call should open one, or undefined when it belongs to none. */
type Destination = OpenIncident | "new" | undefined;

/** A stray "on scene" opens nothing, but a fire that is joined midway shows by the work at it. */
function opens(situation: Situation, traffic: Traffic): boolean {
  if (saysAny(traffic, LIFE_SAFETY) || saysAny(traffic, AT_WORK)) return true;
  const isPlaced = traffic.incident !== undefined || situation.zones.isDedicated(traffic.talkgroup);
  return traffic.reports.some((report) => {
    switch (report.kind) {
      case "on_scene":
        return isPlaced || report.address !== undefined;
      case "responding":
        return report.address !== undefined && (report.unit ?? traffic.unit) !== undefined;
      case "command_established":
        return isPlaced || (report.unit ?? traffic.unit) !== undefined;
      case "can":
      case "par":
        return (
          traffic.unit !== undefined && report.inside === true && report.personnel !== undefined
        );
      case "bir":
        return true;
      default:
        return traffic.from === COMMAND && COMMANDING.has(report.kind);
    }
  });
}

export function route(situation: Situation, traffic: Traffic): Destination {
  const { incident, unit, talkgroup } = traffic;
  if (incident !== undefined) {
    const fresh = opens(situation, traffic) || !situation.incidents.wasClosed(incident);
    return situation.incidents.get(incident) ?? (fresh ? "new" : undefined);
  }
  const dispatch = reportIn(traffic, "dispatch");
  if (dispatch && !saysAny(traffic, LIFE_SAFETY)) return ofDispatch(situation, traffic, dispatch);
  const senders = incidentOfUnit(situation, unit, talkgroup);
  if (senders && !isNextCall(senders, traffic, unit)) return senders;
  const named = incidentOfCommand(situation, traffic.commandName, talkgroup);
  if (named) return named;
  const about = traffic.reports.find((report) => report.unit && isUnit(report.unit))?.unit;
  const subject = unit ? undefined : (traffic.toUnit ?? about);
  const subjects = incidentOfUnit(situation, subject, talkgroup);
  if (subjects && !isNextCall(subjects, traffic, subject)) return subjects;
  const found = ofStranger(situation, traffic, unit ?? about);
  const isLeft = found === senders || found === subjects;
  if (found && !isLeft && !isAnotherCommand(situation, found, traffic)) return found;
  return opens(situation, traffic) ? "new" : undefined;
}

/**
 * On a shared talkgroup, a Command whose name nobody has is at a fire of its own. A name may be
 * misheard, so only a street's turns away an alarm; any name turns away word that people are safe.
 */
function isAnotherCommand(
  situation: Situation,
  { facts }: OpenIncident,
  traffic: Traffic,
): boolean {
  const { commandName, talkgroup } = traffic;
  if (!commandName || situation.zones.isDedicated(talkgroup)) return false;
  if (
    isStreetName(commandName) &&
    (facts.commandName ?? facts.address) &&
    !saysAny(traffic, ENDING)
  )
    return true;
  return facts.commandName !== null && saysAny(traffic, REASSURING);
}

/** A shared talkgroup says little of where a known unit's button is; a fireground says a lot. */
export function routeButton(situation: Situation, traffic: Traffic): OpenIncident | undefined {
  const { incident, unit, talkgroup } = traffic;
  const use = situation.doctrine.plan(talkgroup)?.use;
  const byTalkgroup =
    situation.zones.isDedicated(talkgroup) || (unit === undefined && use === undefined);
  return (
    situation.incidents.get(incident) ??
    incidentOfUnit(situation, unit, talkgroup) ??
    (byTalkgroup ? incidentOnTalkgroup(situation, talkgroup) : undefined) ??
    (use === "talk_around" ? byDanger(situation, traffic) : undefined)
  );
}

/** The incident most likely meant by a call that names no unit on one: by its box, then by its danger. */
function byDanger(
  situation: Situation,
  { atMs, text = "" }: Pick<Traffic, "atMs" | "text">,
): OpenIncident | undefined {
  const words = plainWords(text);
  const weight = (open: OpenIncident): number =>
    (open.facts.box && words.includes(plainWords(open.facts.box)) ? 4 : 0) +
    (hasEmergency(situation, open, atMs) ? 2 : 0) +
    (open.phase.crews === "inside" ? 1 : 0);
  const all = situation.incidents.all();
  const top = Math.max(1, ...all.map(weight));
  return all.length === 1 ? all[0] : mostActive(all.filter((open) => weight(open) === top));
}

/** A MAYDAY counts until dispatch has announced its end, so that the announcement finds it. */
function hasEmergency(
  situation: Situation,
  { id, facts, phase, conversation }: OpenIncident,
  atMs: number,
): boolean {
  const overMs = Math.max(conversation.lastMs("mayday_end_announced"), atMs - ANNOUNCEMENT_MS);
  return (
    facts.maydays.some(({ clearedMs }) => clearedMs === null || clearedMs > overMs) ||
    phase.evacuation !== "none" ||
    (phase.par !== "none" && facts.companies.some((each) => isUnaccounted(facts, each.id))) ||
    situation.zones.buttonsUp().some(({ incident }) => incident === id)
  );
}

/** With no dispatch system to say so, a unit that turns out again long after arriving has a new call. */
function isNextCall(
  { facts, phase }: OpenIncident,
  traffic: Traffic,
  unit: string | undefined,
): boolean {
  const company = companyIn(facts, unit);
  if (facts.fromCad || !company || company.inside > 0) return false;
  const turnsOut = reportIn(traffic, "responding") ?? reportIn(traffic, "on_scene");
  if (!turnsOut || saysAny(traffic, LIFE_SAFETY)) return false;
  const isElsewhere = compareAddresses(facts.address, addressGiven(traffic)) === "apart";
  if (isElsewhere && traffic.atMs - (company.dispatchedMs ?? facts.openedMs) > TURNOUT_MS)
    return true;
  const sinceMs =
    traffic.atMs - (company.arrivedMs ?? (company.dispatchedMs ?? traffic.atMs) + TURNOUT_MS);
  return (
    sinceMs > TURNOUT_MS || (phase.lifecycle === "terminated" && turnsOut.kind === "responding")
  );
}

/** The call that a shared talkgroup is busy with. Work inside a building is no medical call's. */
function currentOn(situation: Situation, traffic: Traffic): OpenIncident | undefined {
  const here = incidentsOn(situation, traffic.talkgroup);
  const last = incidentOnTalkgroup(situation, traffic.talkgroup);
  if (saysAny(traffic, ENDING)) {
    const commanded = here.filter(
      ({ facts, phase }) => facts.commander && phase.lifecycle !== "terminated",
    );
    // A fire's command is ended only by name, while there is another that could be meant.
    return (
      byStreet(traffic.text, here) ?? mostActive(commanded.filter((open) => !isFire(open))) ?? last
    );
  }
  if (reportIn(traffic, "mayday_cleared"))
    return mostActive(here.filter(({ phase }) => phase.mayday !== "none")) ?? last;
  if (!last || isFire(last) || !saysAny(traffic, AT_WORK)) return last;
  return mostActive(here.filter(isFire)) ?? (last.facts.callClass?.medical ? undefined : last);
}

/** A sender that is on no incident, or that is not known. */
function ofStranger(
  situation: Situation,
  traffic: Traffic,
  unit: string | undefined,
): OpenIncident | undefined {
  const { talkgroup } = traffic;
  if (situation.zones.isDedicated(talkgroup))
    return (
      incidentOnTalkgroup(situation, talkgroup) ??
      (saysAny(traffic, MOVEMENT) ? byArrival(situation, traffic, unplaced(situation)) : undefined)
    );
  const use = situation.doctrine.plan(talkgroup)?.use;
  if (saysAny(traffic, MOVEMENT) && !saysAny(traffic, LIFE_SAFETY)) {
    if (use === "main")
      return situation.incidents.size === 1
        ? byArrival(situation, traffic, situation.incidents.all())
        : undefined;
    return byArrival(
      situation,
      traffic,
      use ? incidentsOn(situation, talkgroup) : situation.incidents.all(),
    );
  }
  const aside = use === "talk_around" || (!unit && use !== "operations");
  const current = currentOn(situation, traffic);
  if (
    saysAny(traffic, LIFE_SAFETY) &&
    current?.phase.crews !== "inside" &&
    (aside || use === undefined)
  ) {
    return byDanger(situation, traffic) ?? current;
  }
  if (current)
    return !unit || traffic.to === COMMAND || traffic.reports.length > 0 ? current : undefined;
  return aside && saysAny(traffic, ANNOUNCED) ? byDanger(situation, traffic) : undefined;
}

function ofDispatch(
  situation: Situation,
  traffic: Traffic,
  dispatch: ReportOf<"dispatch">,
): Destination {
  const { box, address, units = [], callType } = dispatch;
  const known = sameCall(situation.incidents.all(), dispatch, traffic.atMs);
  if (known) return known;
  if (addsUnits(dispatch) && situation.zones.isDedicated(traffic.talkgroup))
    return incidentOnTalkgroup(situation, traffic.talkgroup) ?? "new";
  const grown =
    addsUnits(dispatch) &&
    (byStreet(traffic.text, situation.incidents.all()) ??
      (address ? undefined : byDanger(situation, traffic)));
  return grown || (address || box || units.some(isUnit) || callType ? "new" : undefined);
}

/** Dispatched by voice with no units caught, so that its first arrival is a stranger. */
function unplaced(situation: Situation): OpenIncident[] {
  return situation.incidents
    .all()
    .filter(({ facts }) => facts.talkgroupAssumed && facts.companies.length === 0);
}
