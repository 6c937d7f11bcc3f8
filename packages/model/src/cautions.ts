// Reports often heard before a MAYDAY. How often they are heard at other fires is not known.
import { z } from "zod";

export const cautionSchema = z.enum([
  "fire_above",
  "fire_below",
  "seat_not_found",
  "no_visibility",
  "low_air",
  "hoarding",
  "short_of_hose",
  "high_heat",
  "near_flashover",
  "weak_floor",
  "weak_roof",
  "windows_failing",
  "exit_blocked",
  "member_sent_out",
  "sprinklers_flowing",
]);
export type Caution = z.infer<typeof cautionSchema>;

/** Shown wherever cautions are. */
export const CAUTION_CAVEAT = "Cautions only, with no known predictive value";
