export * from "./cad/index.ts";
export * from "./files/index.ts";
export * from "./recorders/index.ts";
export * from "./transcription/index.ts";
