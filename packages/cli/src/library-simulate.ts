// The simulator's own options reach deep into it; only these few are promised to users.
import type { FiregroundEvent, Profile } from "@fireground/model";
import { simulate as run } from "@fireground/simulator";

export type SimulateOptions = {
  profile: Profile;
  /** The same options and seed always give the same events. */
  seed?: number;
  start?: Date;
  /** Crews make no mistakes and have no emergencies. */
  clean?: boolean;
} & ({ drill: string } | { hours: number });

/** One drill, by name or path, or some hours of a county's traffic; lazily, in order of time. */
export const simulate: (options: SimulateOptions) => Generator<FiregroundEvent> = run;
