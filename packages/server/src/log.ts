import { destination, type Logger, pino } from "pino";

/** JSON lines on standard error. They are dropped rather than let a stuck reader stop the server. */
export function createLog(level: string): Logger {
  const stream = destination({ dest: 2, sync: false, maxLength: 1_048_576 });
  stream.on("error", () => {});
  return pino({ level, base: null, timestamp: pino.stdTimeFunctions.isoTime }, stream);
}
