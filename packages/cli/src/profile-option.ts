import type { Profile } from "@fireground/model";
import { Option } from "commander";

const DEFAULT_PROFILE = "carroll-2025";

export interface ProfileOptions {
  profile: string;
}

/** `--profile`, for `command.addOption`. */
export function profileOption(): Option {
  return new Option("-p, --profile <name|file>", "a shipped profile's name, or a YAML file")
    .env("FIREGROUND_PROFILE")
    .default(DEFAULT_PROFILE);
}

/** Loads the profile that `--profile` names, and prints its warnings on standard error. */
export async function chosenProfile(options: ProfileOptions): Promise<Profile> {
  const { loadProfile } = await import("./checked-profile.ts");
  return loadProfile(options.profile, (warning) => console.error(`warning: ${warning}`));
}
