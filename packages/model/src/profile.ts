// A department's doctrine, after `extends` has been resolved.
import { z } from "zod";
import { cadSchema } from "./cad-layout.ts";
import { RULE_IDS } from "./rule-ids.ts";
import {
  benchmarkSchema,
  nameSchema,
  personnelSchema,
  severitySchema,
  textSchema,
  toneSchema,
  unitStatusSchema,
} from "./terms.ts";

export const PROFILE_FORMAT = 1;

/** YAML reads `10` as a number; a name is always text. */
const label = z.union([nameSchema, z.number().transform(String).pipe(nameSchema)]);
const labels = z.array(label).default([]);
const seconds = z.number().positive().max(86_400);

export const unitRoleSchema = z.enum([
  "engine",
  "truck",
  "squad",
  "tanker",
  "brush",
  "ems",
  "ems_officer",
  "chief",
  "utility",
  "other",
]);
export type UnitRole = z.infer<typeof unitRoleSchema>;

const unitTypeSchema = z.strictObject({
  /** How it is said; the first is used in messages. */
  spoken: z.array(nameSchema).min(1),
  /** Other written prefixes: "L" for a truck. */
  written: labels,
  role: unitRoleSchema,
  /** Assumed when the unit states none. */
  staffing: personnelSchema.optional(),
});

const talkgroupSchema = z.strictObject({
  label: label.optional(),
  /** Every other name it goes by, spoken, written or decimal. */
  aliases: labels,
  zone: label.default("A"),
  use: z
    .enum(["main", "fireground", "support", "operations", "talk_around", "other"])
    .default("other"),
  /** The fireground that a support talkgroup serves. */
  supports: label.optional(),
  /** Whether dispatch listens. Support and talk-around default to false, the rest to true. */
  monitored: z.boolean().optional(),
});
export type TalkgroupPlan = z.infer<typeof talkgroupSchema>;

const callClassSchema = z.strictObject({
  /** Call types of this class, matched without regard to case or punctuation. */
  callTypes: labels,
  /** Words that place a call type that is not listed. */
  keywords: labels,
  /** A talkgroup, or "fireground" for the first free one. */
  talkgroup: label.optional(),
  staffing: personnelSchema.optional(),
  staffingNonHydrant: personnelSchema.optional(),
  structure: z.boolean().default(false),
  specialOperations: z.boolean().default(false),
  durationReminders: z.boolean().default(false),
  /** Routine service calls get longer to respond. */
  routine: z.boolean().default(false),
  /** Routine medical calls need no BIR and no announced command. */
  medical: z.boolean().default(false),
});
export type CallClass = z.infer<typeof callClassSchema>;

const resourceSchema = z.strictObject({
  spoken: z.array(nameSchema).min(1),
  makeUp: textSchema.optional(),
  makeUpNonHydrant: textSchema.optional(),
  /** The make-up by number of patients, smallest first. */
  tiers: z.array(z.strictObject({ upToPatients: z.int(), makeUp: textSchema })).default([]),
});

const assignmentSchema = z.strictObject({ title: nameSchema, duties: z.array(textSchema) });
/** For each role, the assignments in order of arrival. */
const runningOrderSchema = z.partialRecord(unitRoleSchema, z.array(assignmentSchema)).default({});

const ruleSettingSchema = z.strictObject({
  enabled: z.boolean().default(true),
  severity: severitySchema,
  clause: nameSchema,
  /** Words to say. `{dispatch}`, `{unit}`, `{box}`, `{talkgroup}` and `{detail}` are filled in. */
  say: textSchema.optional(),
});
export type RuleSetting = z.infer<typeof ruleSettingSchema>;

const toneSoundSchema = z
  .strictObject({
    /** One pitch is a steady tone. Several are sounded in turn, with 0 for a gap. */
    hertz: z
      .array(
        z
          .number()
          .max(3_200)
          .refine((hertz) => hertz === 0 || hertz >= 300, "expected 0, or 300 or more"),
      )
      .min(1)
      .max(16),
    stepMs: z.number().min(80).max(1_000).optional(),
    shortestMs: z.number().min(200).max(15_000).default(1_500),
  })
  .refine(({ hertz }) => hertz.some(Boolean), "expected a pitch in hertz")
  .refine(
    ({ hertz, stepMs }) => hertz.length > 1 === (stepMs !== undefined),
    "expected stepMs with several pitches, and none with one",
  );
export type ToneSound = z.infer<typeof toneSoundSchema>;

const timersSchema = z.strictObject({
  maydayAnswerSeconds: seconds.default(10),
  buttonVerifySeconds: seconds.default(30),
  evacuationExitSeconds: seconds.default(120),
  parIntervalSeconds: seconds.default(1200),
  parAnswerSeconds: seconds.default(30),
  parRollSeconds: seconds.default(180),
  priorityAnswerSeconds: seconds.default(10),
  commandToneSeconds: seconds.default(60),
  birSeconds: seconds.default(60),
  canAnswerSeconds: seconds.default(30),
  ricSeconds: seconds.default(300),
  progressReportSeconds: seconds.default(600),
  ridSeconds: seconds.default(60),
  durationReminderSeconds: seconds.default(600),
  complexIncidentSeconds: seconds.default(3600),
  responseCheckSeconds: seconds.default(240),
  responseFailSeconds: seconds.default(300),
  routineResponseCheckSeconds: seconds.default(420),
  routineResponseFailSeconds: seconds.default(480),
  readbackSeconds: seconds.default(30),
  longTransmissionSeconds: seconds.default(30),
  idleCloseSeconds: seconds.default(7200),
});
export type Timers = z.infer<typeof timersSchema>;

const birElementSchema = z.enum([
  "side",
  "stories",
  "occupancy",
  "construction",
  "conditions",
  "command",
  "360 intent",
]);

const conventionsSchema = z.strictObject({
  callOrder: z.enum(["to", "from", "either"]).default("either"),
  maydayContent: z.enum(["who_what_where", "lunar", "either"]).default("either"),
  /** `dispatch`: from dispatch until Command stops them. `working`: until under control. */
  durationReminders: z.enum(["dispatch", "working"]).default("working"),
  /** The department's own wording of a benchmark, for prompts and model transmissions. */
  benchmarkWording: z.partialRecord(benchmarkSchema, nameSchema).default({}),
  /** What a brief initial report on a structure must hold. */
  birElements: z.array(birElementSchema).default(birElementSchema.options),
  /** Command changes hands by a formal transfer, and "assuming command" is kept for that. */
  formalTransfer: z.boolean().optional(),
  /** Whom to tell of short staffing before Command exists: unit types, in order. */
  staffingContacts: z.array(nameSchema).default([]),
  spanOfControl: z.int().min(1).default(5),
  complexIncidentUnits: z.int().min(1).default(5),
  ricMinimum: z.int().min(1).default(3),
  /** Which arriving engine brings the rapid intervention crew. */
  ricEngine: z.int().min(1).default(4),
  buttonChallenges: z.int().min(1).default(2),
  /** The letter of the portable that a company's driver carries, who cannot vouch for its crew. */
  driverPortable: z
    .string()
    .regex(/^[B-Z]$/)
    .nullable()
    .default("D"),
  /** Reports less sure than this raise no notes. */
  noteConfidence: z.number().min(0).max(1).default(0.7),
  /** How readily the learned reader warns of a possible MAYDAY or evacuation. */
  learnedReader: z.enum(["off", "low", "normal", "high"]).default("normal"),
});

export const profileSchema = z.strictObject({
  format: z.literal(PROFILE_FORMAT),
  name: nameSchema,
  department: nameSchema,
  timezone: nameSchema.default("UTC"),
  /** What crews call the dispatcher; the first is used in prompts. */
  dispatchNames: z.array(nameSchema).min(1),
  /** Keyed by the canonical prefix: E, T, BC. */
  unitTypes: z.record(z.string().regex(/^[A-Z]{1,8}$/), unitTypeSchema),
  /** Call signs that follow no pattern, each with the ways it is said. */
  namedUnits: z.record(nameSchema, z.array(nameSchema)).default({}),
  /** Neighbours as spoken, each with the prefix that its units carry in dispatch events. */
  mutualAid: z.record(nameSchema, nameSchema).default({}),
  /** Radio id to call sign. An id may be a whole-id pattern whose groups fill `$1`…; first wins. */
  radios: z.array(z.strictObject({ id: label, unit: label })).default([]),
  mdtCodes: z.record(nameSchema, unitStatusSchema).default({}),
  talkgroups: z.record(nameSchema, talkgroupSchema).default({}),
  /** In the order they are given out. */
  firegrounds: labels,
  callClasses: z.record(nameSchema, callClassSchema).default({}),
  /** `rid` and `second_alarm` have a meaning to the rules; other keys are free. */
  resources: z.record(nameSchema, resourceSchema).default({}),
  runningAssignments: z
    .strictObject({ hydrant: runningOrderSchema, nonHydrant: runningOrderSchema })
    .prefault({}),
  /** Extra wordings, keyed by the lexicon's concept names. */
  phrases: z.record(nameSchema, z.array(nameSchema)).default({}),
  /** The dispatch system's layouts and codes, beside the shipped ones. */
  cad: cadSchema.optional(),
  /** How the department's tones sound, so that they are found in audio. */
  tones: z.partialRecord(toneSchema, toneSoundSchema).optional(),
  timers: timersSchema.prefault({}),
  conventions: conventionsSchema.prefault({}),
  /** A rule runs only if it is listed here. */
  rules: z.partialRecord(z.enum(RULE_IDS), ruleSettingSchema).default({}),
});
export type Profile = z.infer<typeof profileSchema>;

/** A profile from before the convention says so by listing the transfer's rule, on or off. */
export function hasFormalTransfer({ conventions, rules }: Profile): boolean {
  return conventions.formalTransfer ?? rules["command.transfer-incomplete"] !== undefined;
}
