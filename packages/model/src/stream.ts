// The messages that `/api/stream` sends to a desk.
import { z } from "zod";
import { findingSchema } from "./findings.ts";
import { timeSchema } from "./terms.ts";
import {
  feedViewSchema,
  incidentViewSchema,
  logLineSchema,
  stateViewSchema,
  talkgroupViewSchema,
} from "./views.ts";

/** Trouble with the server itself: a full disk, a lost broker, a rule that threw. */
export const troubleSchema = z.object({ id: z.string(), since: timeSchema, message: z.string() });
export type Trouble = z.infer<typeof troubleSchema>;

export const streamMessageSchema = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("snapshot"),
    /** Names this run of numbers. Resume with `?run=RUN&after=SEQ`; a gap gets a new snapshot. */
    run: z.string(),
    seq: z.int(),
    now: timeSchema,
    simulation: z.boolean(),
    department: z.string(),
    timezone: z.string(),
    state: stateViewSchema,
    lines: z.array(logLineSchema),
    troubles: z.array(troubleSchema),
  }),
  /** Each list holds whole records that replace those with the same id. */
  z.object({
    type: z.literal("change"),
    seq: z.int(),
    now: timeSchema,
    incidents: z.array(incidentViewSchema),
    talkgroups: z.array(talkgroupViewSchema),
    findings: z.array(findingSchema),
    lines: z.array(logLineSchema),
    /** When present, these two replace the whole list. */
    feeds: z.array(feedViewSchema).optional(),
    troubles: z.array(troubleSchema).optional(),
  }),
  /** Sent every second, so that silence means a lost connection. */
  z.object({ type: z.literal("heartbeat"), seq: z.int(), now: timeSchema }),
]);
export type StreamMessage = z.infer<typeof streamMessageSchema>;
