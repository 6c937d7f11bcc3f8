import { z } from "zod";
import { roleSchema, TRAINING_LIMITS } from "./seats.ts";
import { promptSchema, sceneSchema } from "./views.ts";

export const skillSchema = z.enum([
  "content",
  "timeliness",
  "order_model",
  "airtime",
  "accountability",
  "mayday",
]);
export type Skill = z.infer<typeof skillSchema>;

export const SKILL_NAMES: Record<Skill, string> = {
  content: "Report content",
  timeliness: "Timeliness",
  order_model: "Order model",
  airtime: "Airtime",
  accountability: "Accountability",
  mayday: "MAYDAY handling",
};

export const PASS_MARK = 80;

const pointSchema = z.object({
  skill: skillSchema,
  name: z.string(),
  /** `wrong` is a false statement, which costs more than an omission. */
  result: z.enum(["earned", "missed", "wrong"]),
  weight: z.number(),
  /** What was said or done, beside what was so. */
  detail: z.string().optional(),
  /** Absent when the profile cites none. */
  clause: z.string().optional(),
});
export type Point = z.infer<typeof pointSchema>;

/** One thing that was due, or one transmission that nothing called for. */
const momentSchema = z.object({
  title: z.string(),
  atMs: z.number(),
  said: z.array(z.object({ id: z.string(), text: z.string(), misheardAs: z.string().optional() })),
  model: z.string().optional(),
  points: z.array(pointSchema),
});
export type Moment = z.infer<typeof momentSchema>;

const outcomeSchema = z.object({
  role: roleSchema,
  score: z.int(),
  verdict: z.enum(["passed", "failed", "unfinished"]),
  /** Only the skills that the drill called for. */
  skills: z.array(z.object({ skill: skillSchema, score: z.int() })),
});

export const debriefSchema = outcomeSchema.extend({
  callSign: z.string(),
  durationMs: z.number(),
  /** Why it was not passed. */
  reasons: z.array(z.string()),
  /** The help that was taken: the coach, model words, retries. */
  aids: z.array(z.string()),
  moments: z.array(momentSchema),
});
export type Debrief = z.infer<typeof debriefSchema>;

export const RESULT_FORMAT = 1;

/** One line of a trainee's progress, as stored. */
export const resultSchema = outcomeSchema.extend({
  format: z.literal(RESULT_FORMAT),
  id: z.string(),
  at: z.string(),
  trainee: z.string().max(TRAINING_LIMITS.nameChars),
  /** The login that it was made under. */
  account: z.string(),
  drill: z.string(),
  title: z.string(),
  seed: z.int(),
  profile: z.string(),
  department: z.string(),
});
export type Result = z.infer<typeof resultSchema>;

/** `events` is the drill's radio traffic as JSON Lines. */
export const recordSchema = z.object({
  result: resultSchema,
  debrief: debriefSchema,
  events: z.string(),
});
export type TrainingRecord = z.infer<typeof recordSchema>;

export const exerciseSchema = z.object({
  callSign: z.string(),
  scene: sceneSchema,
  prompt: promptSchema,
  /** The call to be answered, if there is one. */
  call: z.string().optional(),
});
export type Exercise = z.infer<typeof exerciseSchema>;

export const feedbackSchema = z.object({
  score: z.int(),
  understood: z.array(z.string()),
  moment: momentSchema,
});
export type Feedback = z.infer<typeof feedbackSchema>;
