// The ground truth, as plain data.
import type { Side, Task, UnitRole, UnitStatus } from "@fireground/model";
import type { IncidentPlan } from "../drills/schema.ts";
import type { SeatRole } from "../happenings.ts";
import type { Scene } from "./scene.ts";
import { type Condition, conditionOn, facesOf, floorsOf, type Structure } from "./structure.ts";

export interface CrewTruth {
  unit: string;
  role: UnitRole;
  seat?: SeatRole;
  status: UnitStatus;
  staffing: number;
  /** Those who are with the officer, or who would go in. */
  personnel: number;
  task?: Task;
  /** Absent while the crew is outside. */
  inside?: { floor: number; side: Side; condition: Condition; airPsi: number };
  inCoverage: boolean;
}

export interface DistressTruth {
  unit: string;
  radio: string;
  what: string;
  floor: number;
  side: Side;
  sinceMs: number;
  airPsi: number;
  stage: "down" | "located" | "rescued";
}

export interface IncidentTruth {
  id: string;
  kind: IncidentPlan["kind"];
  callType: string;
  address: string;
  box: string;
  hydrant: boolean;
  talkgroup: string;
  dispatchedAtMs: number;
  closed: boolean;
  commander: string;
  /** Only at a structure fire. `faces` is what shows outside; `floors` is how it is inside. */
  structure?: Structure & {
    faces: ReturnType<typeof facesOf>;
    floors: { floor: number; condition: Condition }[];
  };
  crews: CrewTruth[];
  distress: DistressTruth[];
}

export function truthOf(scene: Scene): IncidentTruth {
  const { id, plan, call, talkgroup, dispatchedAtMs, structure } = scene;
  const floors = floorsOf(structure).map((floor) => ({
    floor,
    condition: conditionOn(structure, floor),
  }));
  return {
    id,
    kind: plan.kind,
    callType: call.callType,
    address: call.address,
    box: call.box,
    hydrant: plan.hydrant,
    talkgroup,
    dispatchedAtMs,
    closed: !scene.world.scenes.has(scene),
    commander: scene.commander.unit,
    structure:
      plan.kind === "structure_fire"
        ? { ...structuredClone(structure), faces: facesOf(structure), floors }
        : undefined,
    crews: scene.companies.map((company) => {
      const { unit, role, officer, status, staffing, task, place, airPsi } = company;
      const personnel = company.isSuppression ? company.present : staffing;
      const inside = place && { ...place, condition: conditionOn(structure, place.floor), airPsi };
      const { inCoverage } = officer.radio.view();
      return {
        unit,
        role,
        seat: officer.seat?.role,
        status,
        staffing,
        personnel,
        task,
        inside,
        inCoverage,
      };
    }),
    distress: scene.distress.map(({ company, member, what, floor, side, sinceMs, stage }) => {
      const { unit, airPsi } = company;
      return { unit, radio: member.radio.name, what, floor, side, sinceMs, airPsi, stage };
    }),
  };
}
