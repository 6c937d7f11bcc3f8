import type { CallSigns, Profile } from "@fireground/model";
import type { Random } from "./core/random.ts";
import type { Scheduler } from "./core/scheduler.ts";
import type { Fleet } from "./incidents/fleet.ts";
import type { Scene } from "./incidents/scene.ts";
import type { OtherUsers } from "./radio/other-users.ts";
import type { Site } from "./radio/site.ts";
import type { Talkgroups } from "./radio/talkgroup-plan.ts";
import type { Recorder } from "./recorder.ts";
import type { Settings } from "./settings.ts";
import type { Air } from "./speech/air.ts";
import type { Wording } from "./speech/wording.ts";

/** What every incident of a simulation shares. */
export interface World {
  profile: Profile;
  signs: CallSigns;
  talkgroups: Talkgroups;
  wording: Wording;
  settings: Settings;
  /** No mistakes and no emergencies. */
  clean: boolean;
  /** Keeps one run's incidents apart from another's in the same log. */
  incidentPrefix: string;
  scheduler: Scheduler;
  random: Random;
  recorder: Recorder;
  site: Site;
  air: Air;
  otherUsers: OtherUsers;
  fleet: Fleet;
  /** The open incidents. */
  scenes: Set<Scene>;
}
