import { createHash } from "node:crypto";
import { z } from "zod";

export const CHAIN_START = "0".repeat(64);

/** A record as stored. Besides events, the log notes each profile and each removal by retention. */
export interface Entry {
  seq: number;
  receivedMs: number;
  kind: "event" | "profile" | "removal";
  /** The incident that the engine routed the event to. */
  incident: string | null;
  /** JSON. */
  body: string;
}

export interface ChainedEntry extends Entry {
  /** The recording that the event names, if the store held it. */
  audio: string | null;
  hash: string;
}

/** The body of a `removal` record: the spans taken out, each with the hash that it ended on. */
export const removalSchema = z.object({
  before: z.string(),
  spans: z.array(z.object({ from: z.int(), through: z.int(), hash: z.string() })),
});
export type Removal = z.infer<typeof removalSchema>;

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

export function chainHash(previous: string, entry: Omit<ChainedEntry, "hash">): string {
  const { seq, receivedMs, kind, incident, audio, body } = entry;
  return sha256([previous, seq, receivedMs, kind, incident, audio, body].join("\n"));
}
