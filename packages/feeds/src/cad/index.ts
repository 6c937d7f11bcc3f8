export { CadCalls, knownCallSchema, sentMsOf } from "./calls.ts";
export { layoutsOf } from "./layouts.ts";
export { CAD_LIMITS } from "./limits.ts";
export { messagesIn } from "./message.ts";
export { watchPageFolder } from "./page-folder.ts";
export { type CadPage, readPage } from "./read-page.ts";
export { redactor } from "./redact.ts";
