// The public library. Whatever is exported here must keep working in every later release.
export {
  createEngine,
  type Engine,
  type EngineOptions,
  type EngineSnapshot,
  type Replay,
  replay,
  type Step,
  type Watch,
  watch,
} from "@fireground/engine";
export {
  type FeedView,
  type Finding,
  type FiregroundEvent,
  type IncidentView,
  type LogLine,
  type ParsedEvent,
  type Profile,
  parseEvent,
  type Reading,
  type Report,
  RULE_IDS,
  type RuleId,
  type Severity,
  type StateView,
  type StreamMessage,
  type TalkgroupView,
  type UnitView,
} from "@fireground/model";
export { ProfileError, type ProfileFault } from "@fireground/model/profiles";
export { createParser, type ParseContext, type Parser } from "@fireground/phrases";

export { loadProfile } from "./checked-profile.ts";
export { jsonSchema } from "./json-schema.ts";
export { type SimulateOptions, simulate } from "./library-simulate.ts";
