import type { Profile } from "@fireground/model";
import type { Drill } from "../drills/schema.ts";
import { SEAT_ROLES, type SeatRole } from "../happenings.ts";
import { Simulation } from "../simulation.ts";
import type { DrillListing } from "./protocol/index.ts";

/** Throws if the drill cannot run under the profile at all. */
export function listingOf(profile: Profile, drill: Drill): DrillListing {
  const { name, title, description, incidents } = drill;
  const [truth] = new Simulation({ profile, drill }).truth();
  const has = (...roles: string[]): boolean =>
    truth?.crews.some(({ role }) => roles.includes(role)) ?? false;
  const seats: Record<SeatRole, boolean> = {
    first_officer: true,
    interior_crew: truth?.kind === "structure_fire" && has("truck", "squad"),
    commander: has("chief"),
    dispatcher: true,
  };
  const interiorMayday =
    incidents[0]?.events.some((event) => event.type === "mayday" && event.crew === "search") ??
    false;
  const roles = SEAT_ROLES.filter((role) => seats[role]);
  return { name, title, description, roles, interiorMayday };
}
