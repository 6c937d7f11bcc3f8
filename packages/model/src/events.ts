import { z } from "zod";
import { LIMITS } from "./limits.ts";
import { readingSchema, reportListSchema } from "./reports.ts";
import {
  alarmSchema,
  nameSchema,
  personnelSchema,
  textSchema,
  timeSchema,
  toneSchema,
  unitListSchema,
} from "./terms.ts";

const common = {
  at: timeSchema,
  /** An event whose id was already seen changes nothing. */
  id: nameSchema.optional(),
  incident: nameSchema.optional(),
  /** The feed it came from. */
  source: nameSchema.optional(),
  /** The person who entered it. */
  user: nameSchema.optional(),
  /** The feed's own time, kept when it was not believed and `at` was replaced. */
  reportedAt: timeSchema.optional(),
};

const radio = { from: nameSchema.optional(), radioId: nameSchema.optional() };
const durationMs = z.number().min(0).max(LIMITS.transmissionMs);

export const eventSchema = z.discriminatedUnion("type", [
  z.object({
    ...common,
    type: z.literal("dispatch"),
    incident: nameSchema,
    callType: nameSchema,
    units: unitListSchema,
    address: z.string().max(LIMITS.pathChars).optional(),
    box: nameSchema.optional(),
    hydrant: z.boolean().optional(),
    talkgroup: nameSchema.optional(),
    alarm: alarmSchema.optional(),
    /** The building is known to have a sprinkler or standpipe connection. */
    fdc: z.boolean().optional(),
    /** An `update` only changes the details of an incident that is open. */
    change: z.enum(["update", "re_alert"]).optional(),
  }),
  /** The dispatch system has closed the call. */
  z.object({ ...common, type: z.literal("incident_closed"), incident: nameSchema }),
  z.object({
    ...common,
    ...radio,
    type: z.literal("voice"),
    talkgroup: nameSchema,
    text: textSchema.optional(),
    to: nameSchema.optional(),
    durationMs: durationMs.optional(),
    confidence: z.number().min(0).max(1).optional(),
    emergency: z.boolean().optional(),
    /** A recording, and where in it this transmission starts. */
    audio: z.string().max(LIMITS.pathChars).optional(),
    audioOffsetMs: z.number().min(0).optional(),
    /** Already structured: used as given. */
    reports: reportListSchema.optional(),
    /** What the parser read when the event was logged, so a newer one does not rewrite history. */
    reading: readingSchema.optional(),
    /** Why there is no text. */
    untranscribed: z
      .enum(["pending", "failed", "encrypted", "no_transcriber", "no_audio"])
      .optional(),
    /** The id of the untranscribed event whose words these are. */
    transcribes: nameSchema.optional(),
    /** What ended the transmission early. */
    cutOff: z.enum(["preempted", "console", "time_out", "signal"]).optional(),
  }),
  z.object({
    ...common,
    ...radio,
    type: z.literal("emergency_button"),
    talkgroup: nameSchema.optional(),
  }),
  z.object({
    ...common,
    ...radio,
    type: z.literal("emergency_reset"),
    talkgroup: nameSchema.optional(),
  }),
  z.object({
    ...common,
    type: z.literal("mdt"),
    from: nameSchema,
    status: nameSchema,
    staffing: personnelSchema.optional(),
    /** The dispatch system's record, which may have been entered for the unit. */
    fromCad: z.boolean().optional(),
  }),
  z.object({ ...common, type: z.literal("tone"), talkgroup: nameSchema, tone: toneSchema }),
  /** A recorder has begun to record this radio. The transmission itself follows once it ends. */
  z.object({ ...common, ...radio, type: z.literal("on_air"), talkgroup: nameSchema }),
  z.object({ ...common, type: z.literal("clock") }),
  z.object({
    ...common,
    type: z.literal("patch"),
    talkgroups: z.array(nameSchema).min(2).max(32),
    /** False takes the patch down. */
    active: z.boolean().optional(),
  }),
  z.object({
    ...common,
    type: z.literal("feed_status"),
    source: nameSchema,
    status: z.enum(["up", "down"]),
    /** How late this source's calls may arrive; "not heard" deadlines wait that long. */
    latenessMs: z.number().min(0).max(LIMITS.latenessMs).optional(),
    detail: textSchema.optional(),
  }),
  z.object({
    ...common,
    type: z.literal("finding_action"),
    finding: z.string().min(1).max(LIMITS.pathChars),
    action: z.enum(["acknowledge", "tick_off", "shelve", "unshelve", "false_alarm"]),
    /** The last of the finding's evidence that the user saw. A false alarm is refused if there is more. */
    lastHeard: nameSchema.optional(),
    shelveMs: z.number().min(1).max(LIMITS.shelveMs).optional(),
  }),
  /** A person's ruling on a claim of safety that the words left unconfirmed. */
  z.object({
    ...common,
    type: z.literal("claim_action"),
    claim: z.string().min(1).max(LIMITS.pathChars),
    action: z.enum(["confirm", "dismiss"]),
  }),
  z.object({ ...common, type: z.literal("move_unit"), incident: nameSchema, unit: nameSchema }),
  /** Two open incidents are one call. `incident` becomes part of `into`. */
  z.object({ ...common, type: z.literal("merge"), incident: nameSchema, into: nameSchema }),
  /** Some of an incident's `units` are on another call, which is opened with their traffic. */
  z.object({
    ...common,
    type: z.literal("split"),
    incident: nameSchema,
    units: unitListSchema.min(1),
    address: z.string().max(LIMITS.pathChars).optional(),
    callType: nameSchema.optional(),
  }),
  /** Replaces the text, sender or incident of the voice event `target`; the original stays. */
  z.object({
    ...common,
    type: z.literal("correction"),
    target: nameSchema,
    text: textSchema.optional(),
    from: nameSchema.optional(),
    reading: readingSchema.optional(),
  }),
]);

export type FiregroundEvent = z.infer<typeof eventSchema>;
export type EventType = FiregroundEvent["type"];
export type EventOf<Type extends EventType> = Extract<FiregroundEvent, { type: Type }>;
