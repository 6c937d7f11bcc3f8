export {
  byOpening,
  createEngine,
  type Engine,
  type EngineOptions,
  type EngineSnapshot,
} from "./engine.ts";
export { linesOf, type Step } from "./fold/step.ts";
export { createRecord, type IncidentRecord, type Replay, replay } from "./record.ts";
export { changedIncidents, changedTalkgroups, type Watch, watch } from "./watch.ts";
