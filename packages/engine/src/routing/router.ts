// Which incident a call belongs to: the event's own, else the sender's, else the talkgroup's.
import { COMMAND, isUnit, MINUTE_MS, type ReportOf } from "@fireground/model";
import { plainWords } from "../doctrine.ts";
import { incidentOfUnit, incidentOnTalkgroup, type Situation } from "../hearing/whereabouts.ts";
import { companyIn, isUnaccounted, isWorking } from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { type Call, kinds, reportIn, saysAny } from "../signals.ts";
import { sameAddress } from "./addresses.ts";

/** A unit that nobody named can still belong to a call dispatched this lately. */
const TURNOUT_MS = 15 * MINUTE_MS;
/** A dispatch is read out again within this time. */
const REPEAT_MS = 3 * MINUTE_MS;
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
const ARRIVAL = kinds("on_scene", "bir", "command_established");
const AT_WORK = kinds("entry", "size_up_360", "par_request");
const MOVEMENT = kinds("responding", "on_scene", "bir", "status");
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
interface Traffic extends Pick<Call, "atMs" | "talkgroup" | "unit" | "to" | "toUnit" | "reports"> {
  incident?: string;
  text?: string;
}

/** An open incident, "new" when the call should open one, or undefined when it belongs to none. */
type Destination = OpenIncident | "new" | undefined;

function mostActive(candidates: OpenIncident[]): OpenIncident | undefined {
  let best: OpenIncident | undefined;
  for (const open of candidates)
    if (!best || open.conversation.activeMs >= best.conversation.activeMs) best = open;
  return best;
}

const opens = (traffic: Traffic): boolean =>
  saysAny(traffic, LIFE_SAFETY) || saysAny(traffic, ARRIVAL) || saysAny(traffic, AT_WORK);

export function route(situation: Situation, traffic: Traffic): Destination {
  const { incident, unit, talkgroup } = traffic;
  if (incident !== undefined) {
    const fresh = opens(traffic) || !situation.incidents.wasClosed(incident);
    return situation.incidents.get(incident) ?? (fresh ? "new" : undefined);
  }
  const dispatch = reportIn(traffic, "dispatch");
  if (dispatch && !saysAny(traffic, LIFE_SAFETY)) return ofDispatch(situation, traffic, dispatch);
  const about = traffic.reports.find((report) => report.unit && isUnit(report.unit))?.unit;
  const own =
    incidentOfUnit(situation, unit, talkgroup) ??
    (unit ? undefined : incidentOfUnit(situation, traffic.toUnit ?? about, talkgroup));
  if (own && !isNextCall(own, traffic)) return own;
  const found = own ? undefined : ofStranger(situation, traffic, unit ?? about);
  return found ?? (opens(traffic) ? "new" : undefined);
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
function isNextCall({ facts }: OpenIncident, traffic: Traffic): boolean {
  const company = companyIn(facts, traffic.unit);
  if (facts.fromCad || !company || company.arrivedMs === null || company.inside > 0) return false;
  const turnsOut = reportIn(traffic, "responding") ?? reportIn(traffic, "on_scene");
  if (!turnsOut || saysAny(traffic, LIFE_SAFETY)) return false;
  return traffic.atMs - company.arrivedMs > TURNOUT_MS;
}

/** A sender that is on no incident, or that is not known. */
function ofStranger(
  situation: Situation,
  traffic: Traffic,
  unit: string | undefined,
): OpenIncident | undefined {
  const { talkgroup } = traffic;
  if (situation.zones.isDedicated(talkgroup))
    return incidentOnTalkgroup(situation, talkgroup) ?? byArrival(traffic, unplaced(situation));
  const use = situation.doctrine.plan(talkgroup)?.use;
  if (saysAny(traffic, MOVEMENT) && !saysAny(traffic, LIFE_SAFETY)) {
    if (use === "main")
      return situation.incidents.size === 1
        ? byArrival(traffic, situation.incidents.all())
        : undefined;
    return byArrival(traffic, use ? workingOn(situation, talkgroup) : situation.incidents.all());
  }
  const aside = use === "talk_around" || (!unit && use !== "operations");
  const current = incidentOnTalkgroup(situation, talkgroup);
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

/** Keeps concurrent calls on one talkgroup apart, by address and by who has already given a first report. */
function byArrival(traffic: Traffic, candidates: OpenIncident[]): OpenIncident | undefined {
  if (!saysAny(traffic, MOVEMENT) || reportIn(traffic, "status")?.status === "available")
    return undefined;
  const bir = reportIn(traffic, "bir");
  const address = bir?.address ?? reportIn(traffic, "on_scene")?.address;
  const there =
    address &&
    candidates.findLast(({ facts }) => facts.address && sameAddress(facts.address, address));
  if (there) return there;
  const takesCommand = reportIn(traffic, "command_established") !== undefined;
  const plausible = candidates.filter(({ facts, conversation, phase }) => {
    if (address && facts.address) return false;
    if (phase.lifecycle === "terminated" || (takesCommand && bir && facts.commander !== null))
      return false;
    const growing = isWorking(facts) && traffic.atMs - conversation.activeMs < TURNOUT_MS;
    const fresh = traffic.atMs - facts.openedMs < TURNOUT_MS;
    return bir && facts.milestones.bir !== undefined ? false : fresh || growing;
  });
  return plausible.findLast(({ facts }) => isWorking(facts)) ?? plausible.at(-1);
}

function ofDispatch(
  situation: Situation,
  traffic: Traffic,
  dispatch: ReportOf<"dispatch">,
): Destination {
  const { box, address, alarm } = dispatch;
  const units = dispatch.units?.filter(isUnit) ?? [];
  const all = situation.incidents.all();
  const adds = alarm !== undefined && alarm !== 1;
  const named = all.findLast(({ facts }) => {
    if (address && facts.address) return sameAddress(facts.address, address);
    // A box is an area, which can have two calls at once.
    return box && facts.box === box && (adds || traffic.atMs - facts.openedMs < TURNOUT_MS);
  });
  if (named) return named;
  const again = situation.incidents.of(units[0]).findLast(({ facts }) => {
    const elsewhere = address && facts.address && !facts.fromCad;
    return (
      !elsewhere &&
      traffic.atMs - (companyIn(facts, units[0])?.dispatchedMs ?? facts.openedMs) < REPEAT_MS
    );
  });
  if (again) return again;
  const grown =
    adds &&
    (situation.zones.isDedicated(traffic.talkgroup)
      ? incidentOnTalkgroup(situation, traffic.talkgroup)
      : byDanger(situation, { atMs: traffic.atMs }));
  return grown || (address || box || units.length > 0 || dispatch.callType ? "new" : undefined);
}

function workingOn(situation: Situation, talkgroup: string | undefined): OpenIncident[] {
  return situation.zones
    .incidentsOn(talkgroup ?? "")
    .flatMap((id) => situation.incidents.get(id) ?? []);
}

/** Dispatched by voice with no units caught, so that its first arrival is a stranger. */
function unplaced(situation: Situation): OpenIncident[] {
  return situation.incidents
    .all()
    .filter(({ facts }) => facts.talkgroupAssumed && facts.companies.length === 0);
}
