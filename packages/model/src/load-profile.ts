import { fileURLToPath } from "node:url";
import type { Profile } from "./profile.ts";
import { crossCheck } from "./profiles/cross-check.ts";
import {
  type Complaint,
  type KeyPath,
  ProfileError,
  type ProfileFault,
} from "./profiles/faults.ts";
import { profileNamesIn, readLineage } from "./profiles/inherit.ts";
import { faultAt, placeOf } from "./profiles/settings.ts";
import { validate } from "./profiles/validate.ts";

export { describeFault, ProfileError, type ProfileFault } from "./profiles/faults.ts";
export { parseLeniently } from "./profiles/lenient.ts";
export { parseYaml } from "./profiles/parse-yaml.ts";
export { radioPatternFault } from "./profiles/radio-pattern.ts";
export { readText } from "./profiles/read-text.ts";
export { placeOf, type Setting, settingAt } from "./profiles/settings.ts";

const SHIPPED_FOLDER = fileURLToPath(new URL("../profiles/", import.meta.url));

export interface InspectedProfile {
  profile: Profile;
  /** The profile's own file, then each that it extends. */
  files: string[];
  /** What is allowed but is probably not meant. */
  warnings: ProfileFault[];
}

export function shippedProfiles(): string[] {
  return profileNamesIn(SHIPPED_FOLDER);
}

/** Loads a shipped profile by name, or a department's own by path. Throws a `ProfileError`. */
export function loadProfile(nameOrPath: string): Profile {
  return inspectProfile(nameOrPath).profile;
}

/** Loads a profile with its warnings. Given the lexicon's concepts, it checks `phrases` too. */
export function inspectProfile(
  nameOrPath: string,
  phraseConcepts?: readonly string[],
): InspectedProfile {
  const { settings, files, warnings } = readLineage(nameOrPath, SHIPPED_FOLDER);
  const isOwn = (path: KeyPath): boolean => placeOf(settings, path).file === settings.file;

  function traced(complaints: Complaint[]): ProfileFault[] {
    const depth = ({ file }: ProfileFault): number => files.indexOf(file);
    return complaints
      .map(({ path, message }) => {
        const note = isOwn(path) ? "" : ` (inherited by ${settings.file}, which can override it)`;
        return faultAt(placeOf(settings, path), path, message + note);
      })
      .sort((a, b) => depth(a) - depth(b) || (a.line ?? 0) - (b.line ?? 0));
  }

  const profile = validate(settings);
  if (Array.isArray(profile)) throw new ProfileError(traced(profile));
  const complaints = crossCheck(profile, { phraseConcepts, isOwn });
  const faults = complaints.filter(({ isWarning }) => !isWarning);
  if (faults.length > 0) throw new ProfileError(traced(faults));
  return { profile, files, warnings: [...warnings, ...traced(complaints)] };
}
