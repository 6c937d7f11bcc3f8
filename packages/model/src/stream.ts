// What the server sends to a desk: its session, and the messages of `/api/stream`.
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

export const roleSchema = z.enum(["dispatcher", "trainer", "viewer"]);
export type Role = z.infer<typeof roleSchema>;

export const permissionSchema = z.enum(["read", "operate", "annotate", "train", "submit"]);
export type Permission = z.infer<typeof permissionSchema>;

/** The origins of the servers that share the log. A desk that loses one tries the others. */
const servers = z.array(z.string()).optional();

export const sessionSchema = z.object({
  user: z.string().nullable(),
  role: roleSchema.nullable(),
  can: z.array(permissionSchema),
  /** Stands in for the cookie at the other servers. */
  token: z.string().nullable(),
  servers,
});
export type Session = z.infer<typeof sessionSchema>;

/** Changes to an incident that the desk already has, as a JSON Patch (RFC 6902). */
const incidentPatchSchema = z.object({
  id: z.string(),
  operations: z.array(
    z.discriminatedUnion("op", [
      z.object({ op: z.literal("add"), path: z.string(), value: z.unknown() }),
      z.object({ op: z.literal("replace"), path: z.string(), value: z.unknown() }),
      z.object({ op: z.literal("remove"), path: z.string() }),
    ]),
  ),
});
export type IncidentPatch = z.infer<typeof incidentPatchSchema>;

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
    servers,
  }),
  /** Each list but `patches` holds whole records that replace those with the same id. */
  z.object({
    type: z.literal("change"),
    seq: z.int(),
    now: timeSchema,
    /** An incident comes whole when it opens and closes, and as patches in between. */
    incidents: z.array(incidentViewSchema),
    patches: z.array(incidentPatchSchema),
    talkgroups: z.array(talkgroupViewSchema),
    findings: z.array(findingSchema),
    lines: z.array(logLineSchema),
    /** When present, these two replace the whole list. */
    feeds: z.array(feedViewSchema).optional(),
    troubles: z.array(troubleSchema).optional(),
  }),
  /** Sent every second, so that silence means a lost connection. */
  z.object({ type: z.literal("heartbeat"), seq: z.int(), now: timeSchema, servers }),
]);
export type StreamMessage = z.infer<typeof streamMessageSchema>;
