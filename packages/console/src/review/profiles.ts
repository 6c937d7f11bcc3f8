import { type Profile, profileSchema } from "@fireground/model";
import { z } from "zod";
import { useAnswer } from "../ui/use-answer.ts";

const profilesSchema = z.array(profileSchema);

/** The server's own profile first; none until they arrive. */
export function useProfiles(): Profile[] {
  return useAnswer("/api/review/profiles", profilesSchema).value ?? [];
}
