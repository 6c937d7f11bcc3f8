import { createHash } from "node:crypto";

/** An id made from the facts alone, so that a call that arrives twice is logged once. */
export function derivedId(prefix: string, facts: unknown[]): string {
  return `${prefix}-${createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 20)}`;
}

export const isoTime = (epochMs: number): string => new Date(epochMs).toISOString();
