export type { TranscriptionJob } from "./jobs.ts";
export { TranscriptionQueue, type Urgency } from "./queue.ts";
export { joinWords } from "./segments.ts";
export { createTranscriber, type Transcriber, type TranscriberOptions } from "./transcriber.ts";
export type { WordlessTurn } from "./transcripts.ts";
export type { AudioClip } from "./wav.ts";
