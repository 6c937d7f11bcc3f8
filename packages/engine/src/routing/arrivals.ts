// Which of the calls on one talkgroup a unit that is on none of them is going to.
import { MINUTE_MS } from "@fireground/model";
import { compareAddresses, mentions, nameLikeness } from "../hearing/addresses.ts";
import type { Situation } from "../hearing/whereabouts.ts";
import { isWorking } from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { type Call, reportIn } from "../signals.ts";
import { isFire } from "./dispatches.ts";

/** A unit that nobody named can still belong to a call dispatched this lately. */
export const TURNOUT_MS = 15 * MINUTE_MS;
/** A unit answers its dispatch within this time. */
const ANSWER_MS = 3 * MINUTE_MS;

type Movement = Pick<Call, "atMs" | "unit" | "reports"> & { text?: string };

export function mostActive(candidates: OpenIncident[]): OpenIncident | undefined {
  let best: OpenIncident | undefined;
  for (const open of candidates)
    if (!best || open.conversation.activeMs >= best.conversation.activeMs) best = open;
  return best;
}

/** Where a unit says that it is, or is going. */
export function addressGiven(traffic: Movement): string | undefined {
  return (
    reportIn(traffic, "bir")?.address ??
    reportIn(traffic, "on_scene")?.address ??
    reportIn(traffic, "responding")?.address
  );
}

/** The call whose street the words name. */
export function byStreet(
  text: string | undefined,
  candidates: OpenIncident[],
): OpenIncident | undefined {
  return candidates.findLast(
    ({ facts, phase }) =>
      phase.lifecycle !== "terminated" && facts.address && mentions(text ?? "", facts.address),
  );
}

/** By its address, by the name that it gives its command, and by who has yet to be reached. */
export function byArrival(
  { doctrine }: Situation,
  traffic: Movement,
  candidates: OpenIncident[],
): OpenIncident | undefined {
  if (reportIn(traffic, "status")?.status === "available") return undefined;
  const bir = reportIn(traffic, "bir");
  const arrival = bir ?? reportIn(traffic, "on_scene");
  const command = reportIn(traffic, "command_established");
  const address = addressGiven(traffic);
  const live = candidates.filter(({ phase }) => phase.lifecycle !== "terminated");
  const there = address
    ? (live.findLast(({ facts }) => compareAddresses(facts.address, address) === "same") ??
      live.findLast(({ facts }) => compareAddresses(facts.address, address) === "near"))
    : (live.findLast(({ facts }) => nameLikeness(facts.address ?? "", command?.name ?? "") > 0) ??
      byStreet(traffic.text, live));
  if (there) return there;
  const isEms = (unit = ""): boolean => doctrine.signs.role(unit) === "ems";
  const isAmbulance = !bir && !command && isEms(traffic.unit);
  const plausible = live.filter((open) => {
    const { facts, conversation } = open;
    if (address && facts.address) return false;
    const isAnswer = reportIn(traffic, "responding") && traffic.atMs - facts.openedMs < ANSWER_MS;
    const lostItsAmbulance =
      !facts.fromCad &&
      (isAnswer || facts.callClass?.medical) &&
      !facts.companies.some(({ id }) => isEms(id));
    // An ambulance also arrives at hospitals, all day long.
    if (isAmbulance && !lostItsAmbulance && !isFire(open) && facts.companies.length > 0)
      return false;
    if (bir && (facts.milestones.bir !== undefined || (command && facts.commander !== null)))
      return false;
    const growing = isWorking(facts) && traffic.atMs - conversation.activeMs < TURNOUT_MS;
    return growing || traffic.atMs - facts.openedMs < TURNOUT_MS;
  });
  const unreached =
    (arrival ?? command) &&
    mostActive(plausible.filter(({ facts }) => facts.milestones.arrival === undefined));
  return (
    (command && unreached) ??
    plausible.findLast(({ facts }) => isWorking(facts)) ??
    unreached ??
    plausible.at(-1)
  );
}
