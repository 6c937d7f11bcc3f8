// The requests and stream messages of a training session.
import { nameSchema } from "@fireground/model";
import { z } from "zod";
import {
  roleSchema,
  seatActionSchema,
  seedSchema,
  TRAINING_LIMITS,
  troubleSchema,
  wordsSchema,
} from "./seats.ts";
import { lineSchema, overviewSchema, seatViewSchema, zonesSchema } from "./views.ts";

export const drillListingSchema = z.object({
  name: z.string(),
  title: z.string(),
  description: z.string(),
  roles: z.array(roleSchema),
  /** The interior crew's own member goes down. */
  interiorMayday: z.boolean(),
});
export type DrillListing = z.infer<typeof drillListingSchema>;

export const catalogueSchema = z.object({
  drills: z.array(drillListingSchema),
  /** Drill files that could not be read. */
  faults: z.array(z.string()),
  transcriber: z.boolean(),
});
export type Catalogue = z.infer<typeof catalogueSchema>;

const speedSchema = z.number().min(0.5).max(TRAINING_LIMITS.speed);

export const traineeSchema = z.object({
  name: z.string().trim().min(1).max(TRAINING_LIMITS.nameChars),
  role: roleSchema,
  coach: z.boolean().default(true),
});
export type Trainee = z.infer<typeof traineeSchema>;

export const planSchema = z.object({
  drill: nameSchema,
  seed: seedSchema.optional(),
  /** The clock waits whenever something is due from a trainee, and timeliness is not scored. */
  unhurried: z.boolean().default(false),
  speed: speedSchema.default(1),
});
export type Plan = z.infer<typeof planSchema>;

/** `member` is the secret that a page shows to take its place in the session. */
export const ticketSchema = z.object({ code: z.string(), member: z.string() });
export type Ticket = z.infer<typeof ticketSchema>;

export const lobbySchema = z.object({
  code: z.string(),
  title: z.string(),
  phase: z.enum(["lobby", "running", "paused", "ended"]),
  seats: z.array(
    z.object({ role: roleSchema, trainee: z.string().optional(), present: z.boolean() }),
  ),
});
export type Lobby = z.infer<typeof lobbySchema>;

/** These are the host's: the instructor, or a trainee who drills alone. */
const hostCommandSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal(["start", "pause", "skip", "end"]) }),
  z.object({ type: z.literal("speed"), speed: speedSchema }),
  z.object({ type: z.literal("retry"), atMs: z.number().min(0) }),
  z.object({ type: z.literal("inject"), trouble: troubleSchema }),
  z.object({ type: z.literal("unseat"), role: roleSchema }),
]);
export type HostCommand = z.infer<typeof hostCommandSchema>;

const traineeCommandSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("act"), action: seatActionSchema }),
  /** Sent while typing, and on letting go of the switch: both hold the clock. */
  z.object({ type: z.literal(["typing", "transcribing"]) }),
  z.object({ type: z.literal("correct"), id: nameSchema, text: wordsSchema.min(1) }),
  z.object({ type: z.literal("reveal"), prompt: z.int() }),
  z.object({ type: z.literal("coach"), on: z.boolean() }),
]);
export type TraineeCommand = z.infer<typeof traineeCommandSchema>;

export const commandSchema = z.union([
  z.object({ host: hostCommandSchema }),
  z.object({ trainee: traineeCommandSchema }),
]);
export type Command = z.infer<typeof commandSchema>;

const stateSchema = lobbySchema.extend({
  isHost: z.boolean(),
  /** An instructor leads it. */
  led: z.boolean(),
  role: roleSchema.optional(),
  coach: z.boolean(),
  unhurried: z.boolean(),
  speed: z.number(),
  nowMs: z.number(),
  /** Why the clock is standing although the drill is not paused. */
  waiting: z.string().optional(),
  seat: seatViewSchema.optional(),
  overview: overviewSchema.optional(),
  zones: zonesSchema,
  /** Once it has ended and been stored: the records that this member may open. */
  records: z.array(z.object({ role: roleSchema, trainee: z.string(), id: z.string() })),
});
export type SessionState = z.infer<typeof stateSchema>;

export const sessionMessageSchema = z.discriminatedUnion("type", [
  /** `lines` follow the first `keep` of those already sent. */
  z.object({
    type: z.literal("state"),
    state: stateSchema,
    keep: z.int(),
    lines: z.array(lineSchema),
  }),
  z.object({ type: z.literal("notice"), text: z.string() }),
]);
export type SessionMessage = z.infer<typeof sessionMessageSchema>;

/** The WebSocket close code for a session or a place in it that no longer exists. */
export const SESSION_GONE = 4404;
