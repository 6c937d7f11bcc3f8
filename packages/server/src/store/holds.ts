import { nameSchema, textSchema, timeSchema } from "@fireground/model";
import { z } from "zod";
import type { Documents } from "./documents.ts";

const holdSchema = z.object({
  /** The incident's id. The hold covers every incident that has had it. */
  incident: nameSchema,
  reason: textSchema,
  user: nameSchema,
  at: timeSchema,
});
export type Hold = z.infer<typeof holdSchema>;

/** The incidents that retention must leave alone. */
export class Holds {
  constructor(private readonly documents: Documents) {}

  place(hold: Omit<Hold, "at">): Promise<void> {
    const dated = holdSchema.parse({ ...hold, at: new Date().toISOString() });
    return this.documents.put("hold", dated.incident, dated);
  }

  /** False if the incident was not held. */
  release(incident: string): Promise<boolean> {
    return this.documents.remove("hold", incident);
  }

  async list(): Promise<Hold[]> {
    return (await this.documents.list("hold")).map(({ value }) => holdSchema.parse(value));
  }
}
