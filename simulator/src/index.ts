export type { Drill } from "./drills/schema.ts";
export { listDrills, loadDrill } from "./load-drill.ts";
export type { ControlMessage } from "./radio/signals.ts";
export { happenings, type RunOptions, simulate } from "./simulate.ts";
export { type Summary, summarise } from "./summary.ts";
