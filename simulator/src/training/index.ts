export { listingOf } from "./catalogue.ts";
export { Practice } from "./practice.ts";
export * from "./protocol/index.ts";
export { DrillRun } from "./run.ts";
export { debriefOf } from "./score/debrief.ts";
export { linesOf, overviewOf, seatViewOf, speechOf } from "./view/seat.ts";
