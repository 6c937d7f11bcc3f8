export type { RadioActivity, RecordedCall } from "./activity.ts";
export { isCallEventLog, readCallEventLog } from "./call-event-log.ts";
export { CALL_AUDIO_EXTENSIONS, parseCallJson } from "./call-json.ts";
export { RECORDER_LIMITS } from "./limits.ts";
export { radioListKind, readRadioList } from "./radio-lists.ts";
export { recorderEvents } from "./recorder-events.ts";
export { isRecorderJson, readRecorderJson } from "./recorder-json.ts";
export { isSdrtrunkRecording, readSdrtrunkRecording } from "./sdrtrunk-recording.ts";
