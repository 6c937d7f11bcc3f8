export { decodeText } from "./decode-text.ts";
export type { Assumption } from "./file-intake.ts";
export { readPaths, readUploads, type Traffic } from "./read-traffic.ts";
export type { Progress, ReadOptions } from "./settings.ts";
export type { Upload } from "./sources.ts";
