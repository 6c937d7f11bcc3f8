import { z } from "zod";
import type { Documents } from "../store/documents.ts";

const ANNOUNCE_MS = 60_000;
const RUNNING_FOR_MS = 5 * ANNOUNCE_MS;
/** A page outlives the server that it came from, and must still be welcome at the others. */
const TRUSTED_FOR_MS = 30 * 86_400_000;
const ASK_TIMEOUT_MS = 1_000;

const sightingSchema = z.object({ seenMs: z.number() });
const leadingSchema = z.object({ term: z.int() });

/** The servers that share the log, known by their origins. */
export class Peers {
  /** The one that leads, as last seen by this standby. */
  leader: string | undefined;
  private seenMs = new Map<string, number>();

  constructor(private readonly documents: Documents) {}

  /** Announces this server and learns of the others. */
  async refresh(origin: string): Promise<void> {
    if (Date.now() - (this.seenMs.get(origin) ?? 0) > ANNOUNCE_MS) {
      await this.documents.put("server", origin, { seenMs: Date.now() });
    }
    const known = await this.documents.list("server");
    this.seenMs = new Map(known.map(({ key, value }) => [key, sightingSchema.parse(value).seenMs]));
  }

  running(): string[] {
    return this.seenWithin(RUNNING_FOR_MS);
  }

  trusted(): string[] {
    return this.seenWithin(TRUSTED_FOR_MS);
  }

  /** For a leader cut off from the database, which has no other way to learn it was replaced. */
  async anyLeadsAfter(term: number): Promise<boolean> {
    const terms = await Promise.all(this.trusted().map(termOf));
    return terms.some((other) => other > term);
  }

  private seenWithin(ageMs: number): string[] {
    return [...this.seenMs].flatMap(([origin, ms]) => (Date.now() - ms < ageMs ? origin : []));
  }
}

async function termOf(origin: string): Promise<number> {
  try {
    const signal = AbortSignal.timeout(ASK_TIMEOUT_MS);
    return leadingSchema.parse(await (await fetch(`${origin}/readyz`, { signal })).json()).term;
  } catch {
    return 0;
  }
}
