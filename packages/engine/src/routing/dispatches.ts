// Whether a dispatch is of a call that is already open: read again, added to, or the other's twin.
import { isUnit, MINUTE_MS, type ReportOf } from "@fireground/model";
import { compareAddresses } from "../hearing/addresses.ts";
import type { Situation } from "../hearing/whereabouts.ts";
import { companyIn, isWorking } from "../machines/incident/queries.ts";
import type { OpenIncident } from "../machines/open-incident.ts";

/** A dispatch is read out again within this time. */
const REPEAT_MS = 5 * MINUTE_MS;
/** A dispatcher who lets go of the key goes on within this time. */
const PAUSE_MS = 45_000;
/** Units are added to a routine call within this time. After it, the same address has a new call. */
const ADDITION_MS = 20 * MINUTE_MS;

type Dispatch = Pick<ReportOf<"dispatch">, "address" | "box" | "units" | "alarm" | "added">;

export const addsUnits = ({ alarm, added }: Dispatch): boolean =>
  added === true || (alarm !== undefined && alarm !== 1);

/** A fire may be given more units for as long as it is fought. */
export const isFire = ({ facts, phase }: OpenIncident): boolean =>
  isWorking(facts) || facts.callClass?.structure === true || phase.crews === "inside";

/** From 0, when it is another call, up. */
function likeness(open: OpenIncident, dispatch: Dispatch, atMs: number): number {
  const { facts, phase } = open;
  if (phase.lifecycle === "terminated") return 0;
  const units = dispatch.units?.filter(isUnit) ?? [];
  const justSent = units.filter((unit) => {
    const company = companyIn(facts, unit);
    return company && Math.abs(atMs - (company.dispatchedMs ?? facts.openedMs)) < REPEAT_MS;
  }).length;
  const isGrowing = addsUnits(dispatch) || isFire(open);
  const isLive = isGrowing || facts.fromCad || atMs - facts.openedMs < ADDITION_MS;
  const place = compareAddresses(facts.address, dispatch.address);
  if (place === "same") return isLive ? 4 : 0;
  const lostItsUnits = facts.companies.length === 0 && atMs - facts.openedMs < REPEAT_MS;
  if (place === "near" && (justSent > 0 || isGrowing || lostItsUnits)) return 3;
  // A box is an area, which can have two calls at once.
  const isSameBox = dispatch.box !== undefined && dispatch.box === facts.box;
  if (isSameBox && (justSent > 0 || (place === "unknown" && isLive))) return 2;
  // One transmission has the units, and the one beside it has the place.
  const isOtherHalf =
    place === "unknown" &&
    (units.length === 0 ? !facts.address : !dispatch.address && facts.companies.length === 0);
  if (isOtherHalf && Math.abs(atMs - facts.openedMs) < PAUSE_MS) return 1;
  // One unit may be sent on to another address; several together have had theirs misheard.
  const isReadAgain =
    place === "unknown" ? justSent > 0 : justSent > 1 && justSent === units.length;
  return isReadAgain ? 1 : 0;
}

/** Of `candidates`, the one that the dispatch is most like; the latest of equals. */
export function sameCall(
  candidates: readonly OpenIncident[],
  dispatch: Dispatch,
  atMs: number,
): OpenIncident | undefined {
  const scores = candidates.map((open) => likeness(open, dispatch, atMs));
  return candidates[scores.lastIndexOf(Math.max(1, ...scores))];
}

/** The incident that the radio opened before the dispatch system's page of it came. */
export function spokenTwin(
  { incidents }: Situation,
  page: Dispatch,
  atMs: number,
): OpenIncident | undefined {
  const spoken = incidents
    .all()
    .filter(({ facts }) => !facts.fromCad && Math.abs(atMs - facts.openedMs) < ADDITION_MS);
  return sameCall(spoken, page, atMs);
}
