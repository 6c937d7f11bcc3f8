// Which incident a call belongs to: the event's own, else the sender's, else the talkgroup's.
import { COMMAND, MINUTE_MS, type Report, type ReportOf } from "@fireground/model";
import { type Doctrine, plainWords } from "../doctrine.ts";
import type { LastHeard } from "../hearing/last-heard.ts";
import { companyIn, isWorking } from "../machines/incident/queries.ts";
import type { Incidents } from "../machines/incidents.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import type { Zones } from "../machines/zone/zones.ts";
import { kinds, reportIn, saysAny } from "../signals.ts";
import { sameAddress } from "./addresses.ts";

/** A unit that nobody named can still belong to a call dispatched this lately. */
const TURNOUT_MS = 15 * MINUTE_MS;
/** A dispatch is read out again within this time. */
const REPEAT_MS = 3 * MINUTE_MS;

/** These are raised even with no known incident, so they open one. */
const LIFE_SAFETY = kinds(
  "mayday",
  "mayday_possible",
  "mayday_readback",
  "evacuation",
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
  "withdrawal",
  "restriction",
  "notification",
  "duration_reminder",
  "talkgroup_move",
);

export interface Traffic {
  atMs: number;
  incident?: string;
  talkgroup?: string;
  /** The sender's company, and the receiver. */
  unit?: string;
  to?: string;
  toUnit?: string;
  text?: string;
  reports: readonly Report[];
}

/** An open incident, "new" when the call should open one, or undefined when it belongs to none. */
export type Destination = OpenIncident | "new" | undefined;

function mostActive(candidates: OpenIncident[]): OpenIncident | undefined {
  let best: OpenIncident | undefined;
  for (const open of candidates)
    if (!best || open.conversation.activeMs >= best.conversation.activeMs) best = open;
  return best;
}

const opens = (traffic: Traffic): boolean =>
  saysAny(traffic, LIFE_SAFETY) || saysAny(traffic, ARRIVAL) || saysAny(traffic, AT_WORK);

export class Router {
  constructor(
    private readonly doctrine: Doctrine,
    private readonly incidents: Incidents,
    private readonly zones: Zones,
    private readonly lastHeard: LastHeard,
  ) {}

  /** The best guess before the words are read, which gives the parser its context. */
  likely(traffic: Omit<Traffic, "reports">): OpenIncident | undefined {
    if (traffic.incident !== undefined) return this.incidents.get(traffic.incident);
    return this.ofUnit(traffic.unit, traffic.talkgroup) ?? this.ofTalkgroup(traffic.talkgroup);
  }

  route(traffic: Traffic): Destination {
    const { incident, unit, talkgroup } = traffic;
    if (incident !== undefined) {
      const fresh = opens(traffic) || !this.incidents.wasClosed(incident);
      return this.incidents.get(incident) ?? (fresh ? "new" : undefined);
    }
    const dispatch = reportIn(traffic, "dispatch");
    if (dispatch && !saysAny(traffic, LIFE_SAFETY)) return this.ofDispatch(traffic, dispatch);
    const about = traffic.reports.find((report) => report.unit)?.unit;
    const own =
      this.ofUnit(unit, talkgroup) ??
      (unit ? undefined : this.ofUnit(traffic.toUnit ?? about, talkgroup));
    if (own && !this.isNextCall(own, traffic)) return own;
    const found = own ? undefined : this.ofStranger(traffic, unit ?? about);
    return found ?? (opens(traffic) ? "new" : undefined);
  }

  /** A fireground and its support talkgroups belong to one incident; the rest are shared. */
  isDedicated(talkgroup: string | undefined): boolean {
    if (talkgroup === undefined) return false;
    return this.zones.joined(talkgroup).some((id) => {
      const use = this.doctrine.plan(id)?.use;
      return use === "fireground" || use === "support";
    });
  }

  ofUnit(unit: string | undefined, talkgroup: string | undefined): OpenIncident | undefined {
    const own = this.incidents.of(unit);
    if (own.length < 2 || talkgroup === undefined) return own.at(-1);
    const here = this.zones.incidentsOn(talkgroup);
    return own.findLast(({ id }) => here.includes(id)) ?? own.at(-1);
  }

  ofTalkgroup(talkgroup: string | undefined): OpenIncident | undefined {
    const here = talkgroup === undefined ? [] : this.zones.incidentsOn(talkgroup);
    const last =
      here.length > 1 ? this.incidents.get(this.lastHeard.lastOn(talkgroup)?.incident) : undefined;
    return last?.facts.talkgroup === talkgroup && last ? last : this.incidents.get(here.at(-1));
  }

  /** The incident most likely meant by a call that names no unit on one: by its box, then by its danger. */
  byDanger(text = ""): OpenIncident | undefined {
    const words = plainWords(text);
    const weight = ({ facts, phase, findings }: OpenIncident): number =>
      (facts.box && words.includes(plainWords(facts.box)) ? 4 : 0) +
      (findings.hasOpenEmergency() ||
      phase.evacuation !== "none" ||
      findings.openFor("mayday.end-announcement-due", "")
        ? 2
        : 0) +
      (phase.crews === "inside" ? 1 : 0);
    const all = this.incidents.all();
    const top = Math.max(1, ...all.map(weight));
    return all.length === 1 ? all[0] : mostActive(all.filter((open) => weight(open) === top));
  }

  /** With no dispatch system to say so, a unit that turns out again long after arriving has a new call. */
  private isNextCall({ facts }: OpenIncident, traffic: Traffic): boolean {
    const company = companyIn(facts, traffic.unit);
    if (facts.fromCad || !company || company.arrivedMs === null || company.inside > 0) return false;
    const turnsOut = reportIn(traffic, "responding") ?? reportIn(traffic, "on_scene");
    if (!turnsOut || saysAny(traffic, LIFE_SAFETY)) return false;
    return traffic.atMs - company.arrivedMs > TURNOUT_MS;
  }

  /** A sender that is on no incident, or that is not known. */
  private ofStranger(traffic: Traffic, unit: string | undefined): OpenIncident | undefined {
    const { talkgroup } = traffic;
    if (this.isDedicated(talkgroup))
      return this.ofTalkgroup(talkgroup) ?? this.byArrival(traffic, this.unplaced());
    const use = this.doctrine.plan(talkgroup)?.use;
    if (saysAny(traffic, MOVEMENT) && !saysAny(traffic, LIFE_SAFETY)) {
      if (use === "main")
        return this.incidents.size === 1
          ? this.byArrival(traffic, this.incidents.all())
          : undefined;
      return this.byArrival(traffic, use ? this.on(talkgroup) : this.incidents.all());
    }
    const aside = use === "talk_around" || (!unit && use !== "operations");
    const current = this.ofTalkgroup(talkgroup);
    if (
      saysAny(traffic, LIFE_SAFETY) &&
      current?.phase.crews !== "inside" &&
      (aside || use === undefined)
    ) {
      return this.byDanger(traffic.text) ?? current;
    }
    if (current)
      return !unit || traffic.to === COMMAND || traffic.reports.length > 0 ? current : undefined;
    return aside && saysAny(traffic, ANNOUNCED) ? this.byDanger(traffic.text) : undefined;
  }

  /** Keeps concurrent calls on one talkgroup apart, by address and by who has already given a first report. */
  private byArrival(traffic: Traffic, candidates: OpenIncident[]): OpenIncident | undefined {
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

  private ofDispatch(traffic: Traffic, dispatch: ReportOf<"dispatch">): Destination {
    const { box, address, units = [], alarm } = dispatch;
    const all = this.incidents.all();
    const adds = alarm !== undefined && alarm !== 1;
    const named = all.findLast(({ facts }) => {
      if (address && facts.address) return sameAddress(facts.address, address);
      // A box is an area, which can have two calls at once.
      return box && facts.box === box && (adds || traffic.atMs - facts.openedMs < TURNOUT_MS);
    });
    if (named) return named;
    const again = this.incidents.of(units[0]).findLast(({ facts }) => {
      const elsewhere = address && facts.address && !facts.fromCad;
      return (
        !elsewhere &&
        traffic.atMs - (companyIn(facts, units[0])?.dispatchedMs ?? facts.openedMs) < REPEAT_MS
      );
    });
    if (again) return again;
    const grown =
      adds &&
      (this.isDedicated(traffic.talkgroup) ? this.ofTalkgroup(traffic.talkgroup) : this.byDanger());
    return grown || (address || box || units.length > 0 || dispatch.callType ? "new" : undefined);
  }

  private on(talkgroup: string | undefined): OpenIncident[] {
    return this.zones.incidentsOn(talkgroup ?? "").flatMap((id) => this.incidents.get(id) ?? []);
  }

  /** Dispatched by voice with no units caught, so that its first arrival is a stranger. */
  private unplaced(): OpenIncident[] {
    return this.incidents
      .all()
      .filter(({ facts }) => facts.talkgroupAssumed && facts.companies.length === 0);
  }
}
