// A drill file. docs/simulator.md explains each field.
import { floorSchema, nameSchema, occupantsSchema, sideSchema } from "@fireground/model";
import { z } from "zod";
import { MISTAKES } from "../crews/mistakes.ts";
import { rangeOf, settingsSchema } from "../settings.ts";

const DRILL_FORMAT = 1;

const words = z.string().trim().min(1).max(200);
/** YAML reads `10` as a number; a name is always text. */
const label = z.union([nameSchema, z.number().transform(String)], { error: "expected a name" });
const seconds = z.number().min(0).max(3600);
const lasting = (usual: number) => ({ forSeconds: seconds.min(1).default(usual) });
/** "attack", "search", "any", or a unit's call sign. */
const crew = label.default("search");
const afterwards = z.enum(["defensive", "reenter"]).default("defensive");

/** What can happen to an incident, from a drill file or from an instructor. */
const INJECTIONS = {
  mayday: {
    crew,
    what: words.optional(),
    on: z.enum(["operations", "support", "talk_around"]).default("operations"),
    duringTraffic: z.boolean().default(false),
  },
  button: { crew, outcome: z.enum(["accidental", "silent"]).default("accidental") },
  evacuation: { missing: label.optional(), afterwards },
  collapse: { missing: label.optional(), afterwards },
  withdrawal: { crew },
  par: {},
  restriction: lasting(90),
  heavy_traffic: lasting(120),
  dead_spot: { crew, ...lasting(90) },
  full_system: lasting(180),
  channel_loss: { channels: z.int().min(1).max(99).default(1), ...lasting(180) },
  failsoft: lasting(180),
  patch: { with: label, ...lasting(300) },
  access_list: { units: z.array(label).max(200).default([]), ...lasting(120) },
};

const timing = {
  after: z.enum(["dispatch", "arrival", "entry", "command"]).default("command"),
  seconds: rangeOf(seconds).default([30, 90]),
};

function injections<Extra extends z.ZodRawShape>(extra: Extra) {
  const of = <Type extends keyof typeof INJECTIONS>(type: Type) =>
    z.strictObject({ type: z.literal(type), ...INJECTIONS[type], ...extra });
  return z.discriminatedUnion(
    "type",
    [
      of("mayday"),
      of("button"),
      of("evacuation"),
      of("collapse"),
      of("withdrawal"),
      of("par"),
      of("restriction"),
      of("heavy_traffic"),
      of("dead_spot"),
      of("full_system"),
      of("channel_loss"),
      of("failsoft"),
      of("patch"),
      of("access_list"),
    ],
    { error: `expected an event whose type is one of ${Object.keys(INJECTIONS).join(", ")}` },
  );
}

export const injectionSchema = injections({});
export type Injection = z.output<typeof injectionSchema>;
export type InjectionInput = z.input<typeof injectionSchema>;
export type InjectionOf<Type extends Injection["type"]> = Extract<Injection, { type: Type }>;

/** Whether an event needs crews inside a building. */
export function needsBuilding(event: Injection): boolean {
  if (event.type === "button") return event.outcome === "silent";
  return ["mayday", "evacuation", "collapse", "withdrawal", "par"].includes(event.type);
}

const buildingSchema = z.strictObject({
  use: words.optional(),
  stories: z.int().min(1).max(20).optional(),
  constructionType: z.int().min(1).max(5).optional(),
  basement: z.enum(["none", "interior", "walk_out"]).optional(),
});

const fireSchema = z.strictObject({
  floor: floorSchema
    .min(-1)
    .refine((floor) => floor !== 0, "floors start at 1; the basement is -1")
    .optional(),
  side: sideSchema.optional(),
  showing: z.enum(["smoke", "fire"]).optional(),
});

export const incidentSchema = z
  .strictObject({
    kind: z
      .enum(["structure_fire", "vehicle_rescue", "medical", "local_alarm"])
      .default("structure_fire"),
    callType: words.optional(),
    atSeconds: rangeOf(seconds).default([0, 0]),
    address: words.optional(),
    hydrant: z.boolean().default(true),
    units: z.array(label).min(1).max(40).optional(),
    building: buildingSchema.default({}),
    fire: fireSchema.default({}),
    occupants: occupantsSchema.optional(),
    obviousRescue: z.boolean().default(false),
    mistakes: z.array(z.enum(MISTAKES)).max(MISTAKES.length).default([]),
    events: z.array(injections(timing)).max(50).default([]),
  })
  .superRefine(({ kind, building, fire, events }, context) => {
    const fault = (message: string, ...path: PropertyKey[]): void =>
      context.addIssue({ code: "custom", message, path });
    if (fire.floor === -1 && building.basement === "none") {
      fault("the building has no basement", "fire", "floor");
    }
    if ((fire.floor ?? 0) > (building.stories ?? 20)) {
      fault("the building has no such floor", "fire", "floor");
    }
    events.forEach((event, index) => {
      if (needsBuilding(event) && kind !== "structure_fire") {
        fault(`only a structure_fire can have this ${event.type}`, "events", index);
      }
    });
  });

export type IncidentPlan = z.output<typeof incidentSchema>;

export const drillSchema = z.strictObject({
  format: z
    .literal(DRILL_FORMAT, `expected ${DRILL_FORMAT}, the only format this version reads`)
    .default(DRILL_FORMAT),
  title: words,
  description: z.string().trim().max(2000).default(""),
  settings: settingsSchema.prefault({}),
  incidents: z
    .array(incidentSchema)
    .min(1)
    .max(12)
    .refine(([first]) => !first?.atSeconds[1], {
      path: [0, "atSeconds"],
      error: "the first incident starts the drill, at 0",
    }),
});

export type Drill = z.output<typeof drillSchema> & { name: string };
