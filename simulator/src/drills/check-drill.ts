// What can be checked about a drill only once the profile is known.
import type { World } from "../world.ts";
import { type IncidentPlan, type Injection, needsBuilding } from "./schema.ts";

const CREWS = ["attack", "search", "any"];

/** The reason that an event cannot happen at an incident with these units, if there is one. */
export function faultInEvent(
  { signs, talkgroups }: World,
  { kind, units }: Pick<IncidentPlan, "kind" | "units">,
  event: Injection,
): string | undefined {
  if (needsBuilding(event) && kind !== "structure_fire") {
    return `only a structure_fire can have this ${event.type}`;
  }
  if (event.type === "patch" && !talkgroups.resolve(event.with)) {
    return `the profile has no talkgroup "${event.with}" to patch with`;
  }
  const crew = "crew" in event ? event.crew : "missing" in event ? event.missing : undefined;
  if (crew === undefined || CREWS.includes(crew) || units?.includes(signs.canonical(crew))) {
    return undefined;
  }
  return `crew "${crew}" is not ${CREWS.join(", ")} or one of the incident's units`;
}

/** Gives the plans with their units in canonical form, or throws an error naming the fault. */
export function checkPlans(world: World, name: string, plans: IncidentPlan[]): IncidentPlan[] {
  const { signs, profile } = world;
  const seen = new Set<string>();
  return plans.map((given, index) => {
    const refuse = (cause: string): never => {
      throw new Error(`drill ${name}, incident ${index + 1}: ${cause}`);
    };
    const plan = { ...given, units: given.units?.map((unit) => signs.canonical(unit)) };
    for (const unit of plan.units ?? []) {
      if (signs.role(unit) === "other") refuse(`"${unit}" is no kind of unit in ${profile.name}`);
      if (seen.has(unit)) refuse(`${unit} is dispatched twice`);
      seen.add(unit);
    }
    const roles = plan.units?.map((unit) => signs.role(unit));
    if (
      roles &&
      plan.kind === "structure_fire" &&
      (roles[0] !== "engine" || roles.lastIndexOf("engine") < 1)
    ) {
      refuse("a structure_fire needs an engine to arrive first, and a second engine");
    }
    for (const event of plan.events) {
      const fault = faultInEvent(world, plan, event);
      if (fault) refuse(fault);
    }
    return plan;
  });
}
