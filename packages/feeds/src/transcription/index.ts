export type { TranscriptionJob, Urgency } from "./jobs.ts";
export { type QueueHost, TranscriptionQueue } from "./queue.ts";
export { joinWords } from "./segments.ts";
export { createTranscriber, type Transcriber, type TranscriberOptions } from "./transcriber.ts";
export type { AudioClip } from "./wav.ts";
