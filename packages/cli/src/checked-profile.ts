// The loader cannot see the lexicon, which is in a higher package; here the two meet.
import type { Profile } from "@fireground/model";
import { describeFault, inspectProfile } from "@fireground/model/profiles";
import { PHRASE_CONCEPTS } from "@fireground/phrases";

/** Loads a shipped profile by name, or a department's own by path. Throws a `ProfileError`. */
export function loadProfile(nameOrPath: string, onWarning?: (warning: string) => void): Profile {
  const { profile, warnings } = inspectProfile(nameOrPath, PHRASE_CONCEPTS);
  for (const warning of warnings) onWarning?.(describeFault(warning));
  return profile;
}
