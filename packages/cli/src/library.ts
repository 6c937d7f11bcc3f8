// The public library. Whatever is exported here must keep working in every later release.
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
export { loadProfile, ProfileError, type ProfileFault } from "@fireground/model/profiles";
export { jsonSchema } from "./json-schema.ts";
