import { z } from "zod";
import { severitySchema, timeSchema } from "./terms.ts";

export const findingSchema = z.object({
  /** The same log always gives the same ids. */
  id: z.string(),
  rule: z.string(),
  severity: severitySchema,
  at: timeSchema,
  clearedAt: timeSchema.nullable(),
  incident: z.string().nullable(),
  /** The company, also when a portable spoke. */
  unit: z.string().nullable(),
  talkgroup: z.string().nullable(),
  message: z.string(),
  clause: z.string(),
  /** Event ids, oldest first. */
  evidence: z.array(z.string()),
  /** The words for the dispatcher to say. */
  say: z.string().optional(),
  /** The elements that an incomplete report left out. */
  missing: z.array(z.string()).optional(),
  acknowledged: z.object({ at: timeSchema, user: z.string().optional() }).optional(),
  shelvedUntil: timeSchema.optional(),
  /** The user who ticked it off, or whose correction withdrew it. */
  clearedBy: z.string().optional(),
  /** A correction, or a false alarm that it rested on, showed that it never applied. */
  withdrawn: z.boolean().optional(),
  /** `clearedBy` ended it as an alarm that never was. */
  falseAlarm: z.boolean().optional(),
});
export type Finding = z.infer<typeof findingSchema>;

const HEARD_ALARMS = new Set([
  "mayday.declared",
  "mayday.possible",
  "evacuation.ordered",
  "evacuation.possible",
]);

/** An open MAYDAY or evacuation, declared or possible. An emergency must be acknowledged first. */
export function mayBeFalseAlarm({ rule, severity, acknowledged, clearedAt }: Finding): boolean {
  const isSeen = severity !== "emergency" || acknowledged !== undefined;
  return HEARD_ALARMS.has(rule) && clearedAt === null && isSeen;
}

/** An input line that could not be read. */
export const rejectionSchema = z.object({ file: z.string(), line: z.int(), reason: z.string() });
export type Rejection = z.infer<typeof rejectionSchema>;
