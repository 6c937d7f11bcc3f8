// Every assumption the simulator makes. docs/simulator.md gives the meaning and basis of each.
import { z } from "zod";

const ms = z.int().min(0).max(3_600_000);
const rate = z.number().min(0).max(1);
/** 2 is the best that a routine call can have: 1 is kept for emergencies. */
const level = z.int().min(2).max(10);

/** A number, or `[least, most]` for the seed to choose between. */
export function rangeOf(
  value: z.ZodNumber,
): z.ZodType<[number, number], number | [number, number]> {
  return z
    .union([value, z.tuple([value, value])], { error: "expected a number or [least, most]" })
    .transform((given): [number, number] => (Array.isArray(given) ? given : [given, given]))
    .refine(([least, most]) => least <= most, "the least must come first");
}

const pauseMs = rangeOf(z.int().min(50).max(60_000));
const seconds = rangeOf(z.number().min(1).max(7200));

const system = {
  voiceChannels: z.int().min(1).max(100).default(8),
  accessDelayMs: rangeOf(ms.max(5000)).default([250, 500]),
  hangTimeMs: ms.default(1500),
  emergencyHangTimeMs: ms.default(30_000),
  timeOutMs: ms.default(60_000),
  recentUserMs: ms.default(10_000),
  callbackMs: ms.default(3000),
  queueLimit: z.int().min(0).max(100_000).default(200),
  mainPriority: level.default(2),
  incidentPriority: level.default(3),
  otherPriority: level.default(5),
  consolePriority: level.default(2),
  radioPriority: level.default(8),
  announcementMode: z.enum(["interrupt", "wait"]).default("interrupt"),
  recordsUnmonitored: z.boolean().default(false),
  otherUsersErlangs: z.number().min(0).max(200).default(0),
  otherUsersCallMs: ms.min(100).default(5000),
  otherUsersWaiting: z.int().min(1).max(100_000).default(6),
  toneMs: ms.min(100).max(30_000).default(2000),
  evacuationToneMs: ms.min(100).max(30_000).default(5000),
};

const emergency = {
  preemption: z.enum(["ruthless", "top_of_queue", "off"]).default("ruthless"),
  secondEmergency: z.enum(["waits", "bumps"]).default("waits"),
  bumpedTalkerIsWarned: z.boolean().default(true),
  alarmLossRate: rate.default(0),
  alarmRetryMs: ms.min(100).default(2000),
  alarmTries: z.int().min(1).max(255).default(15),
  alarmNeedsConsole: z.boolean().default(false),
  hotMicMs: ms.max(120_000).default(0),
  commanderPressesButton: z.boolean().default(false),
};

const people = {
  mistakeRate: rate.default(0.03),
  eagerTalkerRate: rate.default(0.02),
  wordsPerMinute: rangeOf(z.int().min(60).max(400)).default([165, 195]),
  answerPauseMs: pauseMs.default([600, 1000]),
  urgentPauseMs: pauseMs.default([1600, 2200]),
  routinePauseMs: pauseMs.default([2800, 4500]),
  bonkRetryMs: pauseMs.default([700, 1500]),
  repeatAfterMs: ms.min(1000).default(12_000),
  personPatienceMs: ms.min(1000).default(45_000),
  turnoutSeconds: seconds.default([25, 90]),
  travelSeconds: seconds.default([150, 240]),
  arrivalGapSeconds: seconds.default([20, 45]),
  sizeUpSeconds: seconds.default([35, 60]),
  taskSeconds: seconds.default([150, 270]),
  rescueSeconds: seconds.default([50, 100]),
  fullAirPsi: z.int().min(1000).max(10_000).default(4500),
  airPsiPerMinute: rangeOf(z.int().min(1).max(1000)).default([130, 170]),
  lowAirPsi: z.int().min(0).max(10_000).default(1500),
};

const county = {
  stations: z.int().min(14).max(99).default(24),
  callsPerHour: z.number().min(0.1).max(600).default(36),
  hoursPerFire: z.number().min(0.1).max(10_000).default(2),
  emergencyRate: rate.default(0.15),
};

export const settingsSchema = z
  .strictObject({ ...system, ...emergency, ...people, ...county })
  .refine((settings) => !(settings.alarmNeedsConsole && settings.hotMicMs > 0), {
    path: ["hotMicMs"],
    error: "a radio cannot have both a hot mic and alarmNeedsConsole",
  });

export type Settings = z.output<typeof settingsSchema>;
export type SettingsInput = z.input<typeof settingsSchema>;

/** Fills in the defaults. Throws an error that names each setting at fault. */
export function resolveSettings(given: unknown = {}): Settings {
  const result = settingsSchema.safeParse(given);
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) =>
    issue.code === "unrecognized_keys"
      ? `there is no setting called ${issue.keys.join(" or ")}`
      : `setting ${issue.path.join(".")}: ${issue.message}`,
  );
  throw new Error(faults.join("\n"));
}
