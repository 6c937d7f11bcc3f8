// The ground truth of a building on fire.
import { type ReportOf, SIDES, type Side } from "@fireground/model";
import type { Random } from "../core/random.ts";
import type { IncidentPlan } from "../drills/schema.ts";

const HOMES = ["single family", "single family dwelling", "townhouse", "duplex", "farmhouse"];

export type Condition = "clear" | "smoke" | "fire";

export interface Structure {
  /** As spoken: "single family". */
  use: string;
  constructionType: number;
  stories: number;
  /** A walk-out opens on side Charlie, which then shows one more story. */
  basement: "none" | "interior" | "walk_out";
  occupants: NonNullable<ReportOf<"size_up_360">["occupants"]>;
  /** An occupant at a window, in sight on arrival, until brought out. */
  victim?: { floor: number; side: Side };
  fire: {
    floor: number;
    side: Side;
    /** What can be seen from the street on arrival. */
    showing: "smoke" | "fire";
    stage: "burning" | "through_the_roof" | "knocked_down" | "out";
  };
  collapsed: boolean;
}

/** Whatever the plan leaves open, the seed chooses. */
export function rollStructure(plan: IncidentPlan, random: Random): Structure {
  const { building, fire, obviousRescue } = plan;
  const stories = building.stories ?? Math.max(fire.floor ?? 1, random.pick([1, 2, 2, 2, 3]));
  const basements = [
    "interior",
    "walk_out",
    ...(fire.floor === -1 ? [] : ["none" as const]),
  ] as const;
  const usualOccupants = random.pick(["accounted", "accounted", "unaccounted"] as const);
  return {
    use: building.use ?? random.pick(HOMES),
    constructionType: building.constructionType ?? random.pick([5, 5, 5, 3]),
    stories,
    basement: building.basement ?? random.pick(basements),
    occupants: plan.occupants ?? (obviousRescue ? "trapped" : usualOccupants),
    victim: obviousRescue ? { floor: stories, side: "A" } : undefined,
    fire: {
      floor: fire.floor ?? random.within([1, stories]),
      side: fire.side ?? random.pick(SIDES),
      showing:
        fire.showing ?? (fire.floor === -1 ? "smoke" : random.pick(["smoke", "fire"] as const)),
      stage: "burning",
    },
    collapsed: false,
  };
}

export function floorsOf({ stories, basement }: Structure): number[] {
  const above = Array.from({ length: stories }, (_, index) => index + 1);
  return basement === "none" ? above : [-1, ...above];
}

/** Conditions inside, on one floor. Smoke rises; nothing spreads down. */
export function conditionOn({ fire }: Structure, floor: number): Condition {
  if (fire.stage === "out" || floor < fire.floor) return "clear";
  if (fire.stage === "through_the_roof") return "fire";
  return floor === fire.floor && fire.stage === "burning" ? "fire" : "smoke";
}

/** What shows at each floor of one side, lowest floor first. */
type Face = { floor: number; shows: Condition }[];

export function facesOf(structure: Structure): Record<Side, Face> {
  const { fire, basement } = structure;
  const face = (side: Side): Face =>
    floorsOf(structure)
      .filter((floor) => floor > 0 || (side === "C" && basement === "walk_out"))
      .map((floor) => {
        const inside = conditionOn(structure, floor);
        const vented = floor < 0 || (fire.showing === "fire" && [fire.side, "A"].includes(side));
        const hidden = inside === "fire" && !vented && fire.stage === "burning";
        return { floor, shows: hidden ? "smoke" : inside };
      });
  return { A: face("A"), B: face("B"), C: face("C"), D: face("D") };
}

/** The 360 report that this building calls for. */
export function sizeUpOf(structure: Structure): ReportOf<"size_up_360"> {
  const { stories, basement, occupants } = structure;
  return {
    kind: "size_up_360",
    storiesAlpha: stories,
    storiesCharlie: stories + (basement === "walk_out" ? 1 : 0),
    basement: basement === "none" ? "none" : conditionOn(structure, -1),
    basementEntrance: basement === "none" ? undefined : basement === "walk_out",
    occupants,
  };
}
