// Whether a claim has anyone left to show safe. One that has not needs no proof, and no asking about.
import type { Claim } from "@fireground/model";
import type { Facts } from "../machines/incident/facts.ts";
import {
  companyIn,
  isInside,
  openMaydays,
  openPullout,
  personnelInside,
} from "../machines/incident/queries.ts";
import type { Zones } from "../machines/zone/zones.ts";
import type { Call } from "../signals.ts";

export interface Stakes {
  /** Absent for traffic that belongs to no incident. */
  facts: Facts | undefined;
  zones: Zones;
}

/** The crew is inside, or a roll or an order to get out is waiting for it. */
function isAwaited(facts: Facts, unit: string | undefined): boolean {
  const order = facts.pullouts.at(-1);
  const onRoll = facts.rolls.at(-1)?.crews.find((crew) => crew.unit === unit);
  return (
    isInside(facts, unit) ||
    Boolean(companyIn(facts, unit)?.mismatch) ||
    (onRoll !== undefined && onRoll.status !== "accounted") ||
    (order?.endedMs === null && order.crews.some((crew) => crew.unit === unit && !crew.outMs))
  );
}

export function wouldShowSafe(
  { facts, zones }: Stakes,
  claim: Claim,
  unit: string | undefined,
  { atMs }: Pick<Call, "atMs">,
): boolean {
  if (claim.kind === "button") return zones.buttonsUp().length > 0;
  if (!facts) return false;
  switch (claim.kind) {
    case "exit":
      return claim.all ? personnelInside(facts) > 0 : isAwaited(facts, unit);
    case "par":
    case "can":
      return isAwaited(facts, unit);
    case "status":
      return isInside(facts, unit);
    case "par_complete":
      return facts.companies.some(({ id }) => isAwaited(facts, id));
    case "rescue_progress":
      return openMaydays(facts).some(({ extricatedMs }) => extricatedMs === null);
    case "mayday_cleared":
      return openMaydays(facts).some(
        (mayday) =>
          mayday.declaredMs <= atMs &&
          (!claim.unit ||
            mayday.unit === claim.unit ||
            !facts.maydays.some((each) => each.unit === claim.unit)),
      );
    case "all_clear":
      return facts.pullouts.at(-1)?.endedMs === null;
    case "strategy":
      return openPullout(facts, "evacuation") !== undefined && personnelInside(facts) === 0;
  }
}
