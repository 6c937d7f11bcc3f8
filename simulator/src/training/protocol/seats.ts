import { alarmSchema, nameSchema, toneSchema } from "@fireground/model";
import { z } from "zod";
import { SEAT_ROLES, type SeatRole } from "../../happenings.ts";

export { SEAT_ROLES, type SeatRole };
export const roleSchema = z.enum(SEAT_ROLES);

export const TRAINING_LIMITS = {
  nameChars: 60,
  /** About a minute of speech, after which a radio times out. */
  textChars: 1_000,
  actionsPerSeat: 2_000,
  drillMs: 3_600_000,
  /** How long after a transmission its words can be corrected. */
  correctionMs: 120_000,
  speed: 100,
  seed: 999_999_999,
  recordingBytes: 2_500_000,
} as const;

export const SEATS: Record<SeatRole, { title: string; brief: string }> = {
  first_officer: {
    title: "First-arriving officer",
    brief: "Size up the building, take command, give the 360 and take the first line in.",
  },
  interior_crew: {
    title: "Interior crew",
    brief: "Lead the search, report from inside, and call your own MAYDAY if it goes wrong.",
  },
  commander: {
    title: "Incident commander",
    brief: "Take over command, keep track of every crew, and answer any MAYDAY at once.",
  },
  dispatcher: {
    title: "ECC dispatcher",
    brief: "Read out the alarm, answer the fireground, and sound the tones in an emergency.",
  },
};

export const PRACTICE_KINDS = ["bir", "360", "entry", "can", "mayday"] as const;
export const practiceKindSchema = z.enum(PRACTICE_KINDS);
export type PracticeKind = z.infer<typeof practiceKindSchema>;

export const PRACTICES: Record<PracticeKind, string> = {
  bir: "Brief initial report",
  "360": "360 report",
  entry: "Entry report",
  can: "CAN report",
  mayday: "MAYDAY",
};

export const seedSchema = z.int().min(0).max(TRAINING_LIMITS.seed);
export const wordsSchema = z.string().trim().max(TRAINING_LIMITS.textChars);

/** What a trainee can do with a radio or console. */
export const seatActionSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("select"), talkgroup: nameSchema }),
  z.object({ type: z.literal("key") }),
  /** With the words spoken while the switch was held. */
  z.object({ type: z.literal("unkey"), text: wordsSchema }),
  /** Keys, takes the airtime that typed words would need, and unkeys. */
  z.object({ type: z.literal("transmit"), text: wordsSchema.min(1) }),
  z.object({ type: z.literal("button") }),
  z.object({ type: z.literal("reset") }),
  z.object({ type: z.literal("tone"), tone: toneSchema, talkgroups: z.array(nameSchema).max(4) }),
  z.object({ type: z.literal("alarm"), alarm: alarmSchema }),
]);
export type SeatAction = z.infer<typeof seatActionSchema>;

/** What an instructor can make happen. */
export const troubleSchema = z.enum(["mayday", "collapse", "dead_spot", "full_system"]);
export type Trouble = z.infer<typeof troubleSchema>;
