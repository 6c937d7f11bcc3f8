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
  /** A correction showed that it never applied. */
  withdrawn: z.boolean().optional(),
});
export type Finding = z.infer<typeof findingSchema>;

/** An input line that could not be read. */
export const rejectionSchema = z.object({ file: z.string(), line: z.int(), reason: z.string() });
export type Rejection = z.infer<typeof rejectionSchema>;
