export type { Extension, ServerContext } from "./context.ts";
