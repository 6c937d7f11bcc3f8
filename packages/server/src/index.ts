export { demo } from "./demo.ts";
export { createLog } from "./log.ts";
export { MQTT_TOPICS } from "./mqtt/topics.ts";
export type { ServerOptions } from "./options.ts";
export { type RecorderOptions, recorders } from "./recorders/index.ts";
export { mountReview } from "./review/index.ts";
export { reviewRecordings } from "./review/recording-routes.ts";
export { type RunningServer, startServer } from "./server.ts";
export { training } from "./training/index.ts";
