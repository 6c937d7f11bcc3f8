// Everything needed to review an incident, wherever it came from.
import {
  eventSchema,
  findingSchema,
  LIMITS,
  nameSchema,
  profileSchema,
  textSchema,
  timeSchema,
} from "@fireground/model";
import { z } from "zod";

const words = textSchema.trim().min(1);

/** What a reviewer sends. `at` is the moment on the radio that it is about. */
export const annotationDraftSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("bookmark"), at: timeSchema, text: textSchema.trim() }),
  z.object({ kind: z.literal("note"), at: timeSchema, text: words }),
  /** The whole of the transmission `target` as it should read. The latest one counts. */
  z.object({
    kind: z.literal("correction"),
    at: timeSchema,
    target: nameSchema,
    text: words,
    from: nameSchema.optional(),
  }),
  /** A claim in the transmission `target`, confirmed or dismissed. The latest one counts. */
  z.object({
    kind: z.literal("ruling"),
    at: timeSchema,
    target: nameSchema,
    claim: z.string().min(1).max(LIMITS.pathChars),
    action: z.enum(["confirm", "dismiss"]),
    text: words,
  }),
]);
export type AnnotationDraft = z.infer<typeof annotationDraftSchema>;

export const annotationSchema = z.intersection(
  annotationDraftSchema,
  z.object({
    id: nameSchema,
    incident: nameSchema.nullable(),
    user: nameSchema,
    madeAt: timeSchema,
    /** Nothing is deleted: a withdrawn annotation stays on file and has no effect. */
    withdrawn: z.object({ user: nameSchema, at: timeSchema }).optional(),
  }),
);
export type Annotation = z.infer<typeof annotationSchema>;

export const caseFileSchema = z.object({
  /** Where the traffic came from: a file's name, or the log. */
  source: z.string(),
  /** The incident under review; the rest of `events` is its setting. Null takes in everything. */
  incident: nameSchema.nullable(),
  profile: profileSchema,
  timezone: nameSchema,
  /** In the order that they were applied, each with an id. */
  events: z.array(eventSchema),
  annotations: z.array(annotationSchema),
  /** The findings that a dispatcher was shown; null for traffic that was never live. */
  shown: z.array(findingSchema).nullable(),
  /** What had to be assumed or left out in reading it. */
  notices: z.array(z.string()),
});
export type CaseFile = z.infer<typeof caseFileSchema>;

export function inForce(annotations: Annotation[]): Annotation[] {
  return annotations
    .filter(({ withdrawn }) => !withdrawn)
    .sort((a, b) => Date.parse(a.madeAt) - Date.parse(b.madeAt));
}
