// What passes between a drill and its pages. This entry point runs in a browser.
export * from "./debrief.ts";
export * from "./messages.ts";
export * from "./seats.ts";
export * from "./views.ts";
