// For the tests of packages that run against a real server.
export * from "./client.ts";
export * from "./people.ts";
export * from "./serve-process.ts";
export * from "./server.ts";
export * from "./traffic.ts";
