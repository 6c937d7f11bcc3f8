// What the engine shows of its state. Times are ISO 8601 in UTC; what is not known is null.
import { z } from "zod";
import { cautionSchema } from "./cautions.ts";
import { CLAIM_KINDS } from "./claims.ts";
import { findingSchema, rejectionSchema } from "./findings.ts";
import { reportSchema } from "./reports.ts";
import {
  basementSchema,
  benchmarkSchema,
  occupancySchema,
  occupantsSchema,
  showingSchema,
  sideSchema,
  strategySchema,
  taskSchema,
  timeSchema,
  unitStatusSchema,
} from "./terms.ts";

const text = z.string().nullable();
const time = timeSchema.nullable();
const count = z.number().nullable();
const place = { floor: count, side: sideSchema.nullable(), area: text };

/** One trip into the hazard area. */
const stintSchema = z.object({
  ...place,
  enteredAt: timeSchema,
  exitedAt: time,
  personnel: z.number(),
  task: taskSchema.nullable(),
});

export const unitViewSchema = z.object({
  ...place,
  id: z.string(),
  status: unitStatusSchema,
  staffing: count,
  staffingAssumed: z.boolean(),
  /** A mutual aid unit's home. */
  agency: text,
  dispatchedAt: time,
  respondedAt: time,
  arrivedAt: time,
  /** The running assignment earned by arrival order. */
  assignment: z.object({ title: z.string(), duties: z.array(z.string()) }).nullable(),
  /** "Division 2", "RIC", "Safety"… */
  position: text,
  attachedTo: text,
  task: taskSchema.nullable(),
  /** People counted inside now, and since when. */
  inside: z.number(),
  insideAssumed: z.boolean(),
  insideSince: time,
  /** Members short at the last PAR or exit; they stay counted inside. */
  unaccounted: z.number(),
  stints: z.array(stintSchema),
  stagingLevel: count,
  lastHeardAt: time,
  /** Heard of the crew on this trip, oldest first. Absent when there are none. */
  cautions: z.array(z.object({ caution: cautionSchema, at: timeSchema })).optional(),
});
export type UnitView = z.infer<typeof unitViewSchema>;

/** The MAYDAY worksheet. */
export const maydayViewSchema = z.object({
  /** The id of its `mayday.declared` finding. */
  finding: text,
  unit: text,
  radio: text,
  talkgroup: text,
  declaredAt: timeSchema,
  who: text,
  /** The member's surname. */
  name: text,
  what: text,
  where: text,
  air: text,
  needs: text,
  /** The crew as it stood when the call came. */
  lastKnown: z.object({ ...place, task: taskSchema.nullable(), personnel: count }).nullable(),
  acknowledgedAt: time,
  ricDeployedAt: time,
  locatedAt: time,
  extricatedAt: time,
  clearedAt: time,
});
export type MaydayView = z.infer<typeof maydayViewSchema>;

export const parViewSchema = z.object({
  startedAt: timeSchema,
  endedAt: time,
  /** Every crew answered with its full count. */
  complete: z.boolean(),
  crews: z.array(
    z.object({
      ...place,
      unit: z.string(),
      status: z.enum(["waiting", "called", "accounted", "mismatch", "no_answer"]),
      expected: z.number(),
      reported: count,
      answeredAt: time,
    }),
  ),
});
export type ParView = z.infer<typeof parViewSchema>;

/** The evacuation and withdrawal worksheet. */
export const evacuationViewSchema = z.object({
  kind: z.enum(["evacuation", "withdrawal"]),
  orderedAt: timeSchema,
  orderedBy: text,
  toneAt: time,
  /** The crews inside that it concerned, and when each reported out. */
  crews: z.array(z.object({ unit: z.string(), outAt: time })),
  endedAt: time,
  /** The mode named with the all-clear. */
  strategy: strategySchema.nullable(),
});
export type EvacuationView = z.infer<typeof evacuationViewSchema>;

/** Words that would have shown someone safe, had they proven it. */
export const claimViewSchema = z.object({
  id: z.string(),
  /** The kind of report, and the company that it is about. */
  kind: z.enum(CLAIM_KINDS),
  unit: text,
  /** What confirming it puts on the board, why it was held, and what to ask on the air. */
  summary: z.string(),
  doubt: z.string(),
  question: z.string(),
  /** While it is unconfirmed, the MAYDAYs that confirming it would end or bring out, from 1. */
  maydays: z.array(z.int()),
  /** The transmission. */
  at: timeSchema,
  event: text,
  from: text,
  text: z.string(),
  audio: text,
  audioOffsetMs: count,
  durationMs: count,
  /** Null while it is unconfirmed. It is `overtaken` when later traffic leaves nothing to ask. */
  outcome: z.enum(["confirmed", "dismissed", "overtaken"]).nullable(),
  settledAt: time,
  settledBy: text,
});
export type ClaimView = z.infer<typeof claimViewSchema>;

/** A deadline still running: its rule fires at `at` unless the radio settles it first. */
export const dueViewSchema = z.object({
  rule: z.string(),
  at: timeSchema,
  unit: text,
  /** What is awaited: "Duration reminder", "Answer to the PAR". */
  label: z.string(),
});
export type DueView = z.infer<typeof dueViewSchema>;

export const incidentViewSchema = z.object({
  id: z.string(),
  status: z.enum(["dispatched", "on_scene", "working", "under_control", "terminated", "closed"]),
  callType: text,
  address: text,
  box: text,
  hydrant: z.boolean(),
  alarm: z.number(),
  talkgroup: text,
  openedAt: timeSchema,
  closedAt: time,
  /** It was found to be part of that incident, which now holds its traffic. */
  mergedInto: z.string().optional(),
  /** The incidents that some of its traffic first went to. */
  tookFrom: z.array(z.string()).optional(),
  commander: text,
  commandName: text,
  commandMode: z.enum(["tactical", "strategic"]).nullable(),
  strategy: strategySchema.nullable(),
  personnelInside: z.number(),
  staffingRequired: count,
  staffingResponding: z.number(),
  benchmarks: z.array(benchmarkSchema),
  /** First time of: arrival, bir, size_up_360, entry, two_out, ric, rid, and each benchmark. */
  milestones: z.record(z.string(), timeSchema),
  building: z.object({
    stories: count,
    storiesCharlie: count,
    constructionType: count,
    occupancy: occupancySchema.nullable(),
    use: text,
    showing: showingSchema.nullable(),
    basement: basementSchema.nullable(),
    basementEntrance: z.boolean().nullable(),
    fdc: z.enum(["present", "covered"]).nullable(),
  }),
  occupants: occupantsSchema.nullable(),
  waterSource: text,
  fillSite: text,
  stagingArea: text,
  twoOut: z.boolean(),
  ric: z.array(z.string()),
  /** Divisions, groups, branches and staff positions. */
  positions: z.array(z.object({ name: z.string(), leader: text, units: z.array(z.string()) })),
  accountabilityLevel: z.number(),
  entryControl: z.array(
    z.object({
      name: text,
      unit: text,
      task: taskSchema.nullable(),
      inAt: time,
      outAt: time,
      airInPsi: count,
      airOutPsi: count,
    }),
  ),
  /** Each request for more resources, expanded to its make-up. */
  requests: z.array(z.object({ at: timeSchema, by: text, what: z.string(), makeUp: text })),
  units: z.array(unitViewSchema),
  maydays: z.array(maydayViewSchema),
  pars: z.array(parViewSchema),
  evacuations: z.array(evacuationViewSchema),
  claims: z.array(claimViewSchema),
  due: z.array(dueViewSchema),
  /** Calls with no words yet. While there are any, "not heard" rules hold back. */
  untranscribed: z.number(),
});
export type IncidentView = z.infer<typeof incidentViewSchema>;

export const talkgroupViewSchema = z.object({
  id: z.string(),
  zone: z.string(),
  label: z.string(),
  use: z.string(),
  monitored: z.boolean(),
  incident: text,
  restricted: z.boolean(),
  /** Radios whose emergency button is up on this talkgroup. */
  emergencyRadios: z.array(z.string()),
  patchedWith: z.array(z.string()),
});
export type TalkgroupView = z.infer<typeof talkgroupViewSchema>;

export const feedViewSchema = z.object({
  source: z.string(),
  status: z.enum(["up", "down"]),
  since: timeSchema,
  detail: text,
});
export type FeedView = z.infer<typeof feedViewSchema>;

/** One line of the radio log: an event as the engine understood and routed it. */
export const logLineSchema = z.object({
  /** The event's id. A line with an id seen before replaces it: a correction or late transcript. */
  id: z.string(),
  at: timeSchema,
  type: z.string(),
  incident: text,
  talkgroup: text,
  from: text,
  to: text,
  /** The words spoken, or a description of an event that has none. */
  text: z.string(),
  reports: z.array(reportSchema),
  radioId: z.string().optional(),
  durationMs: z.number().optional(),
  audio: z.string().optional(),
  audioOffsetMs: z.number().optional(),
  emergency: z.boolean().optional(),
  untranscribed: z.string().optional(),
  cutOff: z.string().optional(),
  user: z.string().optional(),
  corrected: z.object({ user: text, originalText: z.string(), originalFrom: text }).optional(),
});
export type LogLine = z.infer<typeof logLineSchema>;

export const stateViewSchema = z.object({
  incidents: z.array(incidentViewSchema),
  talkgroups: z.array(talkgroupViewSchema),
  findings: z.array(findingSchema),
  feeds: z.array(feedViewSchema),
  rejected: z.array(rejectionSchema),
});
export type StateView = z.infer<typeof stateViewSchema>;
