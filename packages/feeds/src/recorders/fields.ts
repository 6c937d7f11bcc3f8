// The value types that recorders share. Versions differ in whether they quote numbers and flags.
import { LIMITS } from "@fireground/model";
import { z } from "zod";
import { RECORDER_LIMITS } from "./limits.ts";

const YEAR_2000_MS = Date.UTC(2000, 0);
const YEAR_2100_MS = Date.UTC(2100, 0);
/** The top of the 24-bit range belongs to the trunking system itself. */
const FIRST_SYSTEM_RADIO_ID = 16_777_212;
/** Talkgroup ids have 16 bits; a larger number among a patch's members is a radio. */
export const LAST_TALKGROUP_ID = 65_535;

export const isBelievableTime = (epochMs: number): boolean =>
  epochMs >= YEAR_2000_MS && epochMs < YEAR_2100_MS;

export const numeric = z.preprocess(
  (value) => (typeof value === "string" && value.trim() !== "" ? Number(value) : value),
  z.number({ error: "expected a number" }),
);

/** A field that a call can do without: a bad value counts as absent. */
export const lenient = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  schema.optional().catch(undefined);

export const epochMs = numeric.refine(isBelievableTime, "expected a time from 2000 to 2099");
export const epochSecondsAsMs = numeric
  .transform((seconds) => Math.round(seconds * 1000))
  .refine(isBelievableTime, "expected epoch seconds from 2000 to 2099");

export const lengthMs = numeric.pipe(z.number().min(0).max(LIMITS.transmissionMs));
export const secondsAsMs = numeric
  .transform((seconds) => Math.round(seconds * 1000))
  .pipe(z.number().min(0).max(LIMITS.transmissionMs));

export const flag = z
  .unknown()
  .optional()
  .transform((value) => value === true || value === 1 || value === "1" || value === "true");

export const count = lenient(numeric.pipe(z.number().min(0)));

/** Undefined if the recorder counted neither. */
export function errorsOf(...counts: (number | undefined)[]): number | undefined {
  const given = counts.filter((each) => each !== undefined);
  return given.length > 0 ? given.reduce((sum, each) => sum + each) : undefined;
}

export const decimalId = numeric.pipe(z.int().min(0)).transform(String);

/** Recorders write -1 for a radio that they did not hear identify itself. For 0, see `ZERO_RADIO`. */
export function radioIdOf(value: unknown): string | undefined {
  const id = numeric.safeParse(value).data ?? -1;
  return Number.isInteger(id) && id >= 0 && id < FIRST_SYSTEM_RADIO_ID ? `${id}` : undefined;
}
export const radioId = z.unknown().optional().transform(radioIdOf);

/** Short enough that a system's name and a number together still make a valid name. */
export function tagOf(value: unknown): string | undefined {
  if (typeof value !== "string") return undefined;
  const text = value
    .slice(0, LIMITS.nameChars)
    .normalize("NFKC")
    .slice(0, LIMITS.nameChars / 2)
    .trim();
  return text === "" || text === "-" ? undefined : text;
}
export const tag = z.unknown().optional().transform(tagOf);

/** A patch's talkgroups other than the call's own, from a list or a comma-separated string. */
export function patchMembers(value: unknown, talkgroup: string): string[] {
  const listed = typeof value === "string" ? value.split(",") : value;
  if (!Array.isArray(listed)) return [];
  const ids = listed
    .map((id) => numeric.safeParse(id).data ?? 0)
    .filter((id) => Number.isInteger(id) && id > 0 && id <= LAST_TALKGROUP_ID)
    .map(String);
  return [...new Set(ids)].filter((id) => id !== talkgroup).slice(0, RECORDER_LIMITS.patchMembers);
}

/** Parses, or throws an error that names `what` and its first faulty fields. */
export function checked<Value>(schema: z.ZodType<Value>, value: unknown, what: string): Value {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const reasons = result.error.issues.slice(0, 3).map(({ path, message, input }) => {
    if (path.length === 0) return message;
    return input === undefined
      ? `"${path.join(".")}" is missing`
      : `"${path.join(".")}": ${message}`;
  });
  throw new Error(`${what}: ${reasons.join("; ")}`);
}
