// What one seat, or the instructor, can see. Times are milliseconds from the dispatch.
import { sideSchema, toneSchema } from "@fireground/model";
import { z } from "zod";
import { roleSchema } from "./seats.ts";

const conditionSchema = z.enum(["clear", "smoke", "fire"]);
export type Condition = z.infer<typeof conditionSchema>;

const buildingSchema = z.object({
  /** What it looks like, short of anything that must be counted or classified. */
  looks: z.string(),
  use: z.string(),
  walls: z.enum(["siding", "masonry"]),
  stories: z.int(),
  basement: z.enum(["none", "interior", "walk_out"]),
  /** What shows at the basement's windows, which cannot be seen from the street. */
  basementShows: conditionSchema,
  /** What shows at each floor of each side, lowest first. The basement is -1. */
  faces: z.record(sideSchema, z.array(z.object({ floor: z.int(), shows: conditionSchema }))),
  victim: z.object({ floor: z.int(), side: sideSchema }).optional(),
  throughRoof: z.boolean(),
  collapsed: z.boolean(),
});
export type BuildingView = z.infer<typeof buildingSchema>;

const insideSchema = z.object({
  floor: z.int(),
  condition: conditionSchema,
  conditions: z.string(),
  airPsi: z.int(),
  fullAirPsi: z.int(),
  lowAirPsi: z.int(),
  /** What has happened to the trainee, and where. */
  trouble: z.string().optional(),
});
export type InsideView = z.infer<typeof insideSchema>;

export const sceneSchema = z.object({
  dispatch: z.object({
    callType: z.string(),
    address: z.string(),
    box: z.string(),
    talkgroup: z.string(),
    main: z.string(),
    units: z.array(z.string()),
  }),
  whereabouts: z.enum(["station", "road", "outside", "inside", "console"]),
  building: buildingSchema.optional(),
  inside: insideSchema.optional(),
  /** What the seat knows without the radio: its crew, its task, what bystanders say. */
  facts: z.array(z.object({ name: z.string(), value: z.string() })),
  /** Command's worksheet of crews, or the dispatcher's list of units. */
  board: z.array(z.object({ unit: z.string(), status: z.string(), alarm: z.boolean() })),
});
export type SceneView = z.infer<typeof sceneSchema>;

/** Something that is due from a seat. Without the coach, only its `situation` is given. */
export const promptSchema = z.object({
  id: z.int(),
  urgent: z.boolean(),
  /** What the seat has noticed for itself. */
  situation: z.string().optional(),
  task: z.string().optional(),
  /** What the transmission should hold. */
  elements: z.array(z.string()),
  /** Whether there are model words to ask for, and the words once asked for. */
  spoken: z.boolean(),
  model: z.string().optional(),
});
export type Prompt = z.infer<typeof promptSchema>;

export const lineSchema = z.object({
  id: z.string(),
  atMs: z.number(),
  endMs: z.number(),
  /** As spoken: "Engine 91". */
  from: z.string(),
  talkgroup: z.string(),
  text: z.string(),
  tone: toneSchema.optional(),
  emergency: z.boolean(),
  cutOff: z.boolean(),
  /** Only on the seat's own transmissions: what was made of the words. */
  understood: z.array(z.string()).optional(),
});
export type Line = z.infer<typeof lineSchema>;

const onAirSchema = lineSchema.pick({
  id: true,
  from: true,
  talkgroup: true,
  text: true,
  tone: true,
  emergency: true,
});
export type OnAirView = z.infer<typeof onAirSchema>;

const radioSchema = z.object({
  talkgroup: z.string(),
  ptt: z.enum(["idle", "requesting", "waiting", "transmitting", "cut"]),
  emergency: z.boolean(),
  inCoverage: z.boolean(),
  /** The last tone that the radio gave, and what it means. `count` rises with each. */
  signal: z
    .object({
      count: z.int(),
      tone: z.enum(["permit", "busy", "callback", "deny", "cut"]),
      meaning: z.string(),
    })
    .optional(),
  receiving: onAirSchema.optional(),
});
export type RadioPanel = z.infer<typeof radioSchema>;

export const seatViewSchema = z.object({
  role: roleSchema,
  callSign: z.string(),
  radio: radioSchema,
  scene: sceneSchema,
  prompts: z.array(promptSchema),
  /** The id of the transmission whose words can still be corrected. */
  correctable: z.string().optional(),
});
export type SeatView = z.infer<typeof seatViewSchema>;

export const zonesSchema = z.array(
  z.object({
    zone: z.string(),
    talkgroups: z.array(z.object({ id: z.string(), label: z.string() })),
  }),
);
export type Zones = z.infer<typeof zonesSchema>;

const callSchema = z.object({
  from: z.string(),
  talkgroup: z.string(),
  priority: z.int(),
  emergency: z.boolean(),
});
export type ShownCall = z.infer<typeof callSchema>;

export const overviewSchema = z.object({
  scene: sceneSchema,
  failsoft: z.boolean(),
  channels: z.array(
    z.object({
      channel: z.int(),
      state: z.enum(["free", "talking", "hanging", "failed"]),
      call: callSchema.optional(),
    }),
  ),
  queue: z.array(callSchema),
  seats: z.array(
    z.object({ role: roleSchema, callSign: z.string(), talkgroup: z.string(), due: z.string() }),
  ),
  receiving: onAirSchema.optional(),
});
export type Overview = z.infer<typeof overviewSchema>;
