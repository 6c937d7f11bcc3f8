// The cautions that stand on a crew: those heard since it last came out.
import { type Caution, cautionSchema } from "@fireground/model";
import type { Conversation } from "./conversation.ts";
import type { Company } from "./incident/facts.ts";

export interface HeardCaution {
  caution: Caution;
  /** When it was last heard. */
  atMs: number;
}

/** Oldest first. */
export function cautionsOn(company: Company, conversation: Conversation): HeardCaution[] {
  if (!conversation.heard(`cautioned:${company.id}`)) return [];
  const outMs = company.stints.findLast(({ exitedMs }) => exitedMs !== null)?.exitedMs ?? 0;
  return cautionSchema.options
    .map((caution) => ({
      caution,
      atMs: conversation.lastMs(`cautioned:${company.id}:${caution}`),
    }))
    .filter(({ atMs }) => atMs > outMs)
    .sort((a, b) => a.atMs - b.atMs);
}
