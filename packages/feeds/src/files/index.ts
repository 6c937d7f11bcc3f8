export type { Answers, Question, SoundOptions, SoundProgress } from "../sound/options.ts";
export { decodeText } from "./formats/decode-text.ts";
export { withoutLitter } from "./formats/lines.ts";
export type { Assumption } from "./merge/file-collector.ts";
export { readPaths, type Traffic } from "./read-traffic.ts";
export type { Progress, ReadOptions } from "./settings.ts";
