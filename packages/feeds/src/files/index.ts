export { decodeText } from "./decode-text.ts";
export type { Assumption } from "./file-intake.ts";
export { readPaths, type Traffic } from "./read-traffic.ts";
export type { Progress, ReadOptions } from "./settings.ts";
