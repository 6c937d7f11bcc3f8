export { addModel } from "./add-model.ts";
export { KNOWN_MODELS } from "./known-models.ts";
export { createLocalTranscriber, type LocalTranscriber } from "./local-transcriber.ts";
export type { SpeechModel } from "./model-folder.ts";
export { findModel, modelsFolder, storedModelNames } from "./model-store.ts";
