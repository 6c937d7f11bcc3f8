export type { ParseContext } from "./context.ts";
export type { Explanation } from "./explanation.ts";
export { PHRASE_CONCEPTS } from "./lexicon/concepts.ts";
export { createParser, type Parser } from "./parser.ts";
export { soundsLike as soundsAlike } from "./text/sound.ts";
export { isUrgentReport, soundsLike } from "./urgent-speech.ts";
