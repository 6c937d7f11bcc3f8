import type { z } from "zod";
import { eventSchema, type FiregroundEvent } from "./events.ts";

export type ParsedEvent = { ok: true; event: FiregroundEvent } | { ok: false; reason: string };

const NAMES_OFTEN_NUMBERS = ["id", "incident", "talkgroup", "radioId", "box", "from"];
const TYPES = eventSchema.options.map((option) => option.shape.type.value).join(", ");

/** Checks one event from outside. A null or empty optional field counts as absent. */
export function parseEvent(value: unknown): ParsedEvent {
  const strict = eventSchema.safeParse(value);
  if (strict.success) return { ok: true, event: strict.data };
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return { ok: false, reason: "an event must be a JSON object" };
  }
  const tidied = tidy(value);
  const lenient = eventSchema.safeParse(tidied);
  if (lenient.success) return { ok: true, event: lenient.data };
  const reasons = lenient.error.issues.slice(0, 3).map((issue) => describe(issue, tidied));
  return { ok: false, reason: reasons.join("; ") };
}

function tidy(value: object): Record<string, unknown> {
  const given = Object.entries(value).filter(([, field]) => field !== null && field !== "");
  return Object.fromEntries(
    given.map(([key, field]) => {
      if (typeof field === "number" && NAMES_OFTEN_NUMBERS.includes(key)) return [key, `${field}`];
      if (key === "alarm" && typeof field === "string" && /^\d+$/.test(field))
        return [key, Number(field)];
      if (key === "emergency" && (field === 0 || field === 1)) return [key, field === 1];
      return [key, field];
    }),
  );
}

function describe(issue: z.core.$ZodIssue, event: Record<string, unknown>): string {
  const key = issue.path.join(".");
  if (issue.path.length === 1 && event[key] === undefined) return `"${key}" is missing`;
  if (key === "type") {
    const given =
      typeof event.type === "string" ? ` ${JSON.stringify(event.type.slice(0, 40))}` : "";
    return `unknown type${given}: expected one of ${TYPES}`;
  }
  return `"${key}": ${issue.message}`;
}
