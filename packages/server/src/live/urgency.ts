import type { FiregroundEvent, Profile } from "@fireground/model";
import { isUrgentReport, soundsLike } from "@fireground/phrases";
import { RateLimit } from "../access/rate-limit.ts";
import { SERVER_LIMITS } from "../limits.ts";

/** Reading even an empty text costs about as much as this many characters. */
const LEAST_CHARS = 20;

/**
 * A generous guess at whether a batch holds an emergency, made before the engine has read it. It
 * decides only what is let past a limit, so that a flood of routine traffic never shuts out a
 * MAYDAY. Text past the parser's allowance is judged by its plain words.
 */
export function urgencyCheck(profile: Profile): (events: FiregroundEvent[]) => boolean {
  const allowance = new RateLimit(SERVER_LIMITS.overLimitCharsPerSecond, 1000);
  return (events) => {
    let batchChars = 0;
    return events.some((event) => {
      if (event.type !== "voice") return event.type === "emergency_button";
      if (event.emergency || event.reports?.some(isUrgentReport)) return true;
      const { text = "" } = event;
      const chars = Math.max(text.length, LEAST_CHARS);
      batchChars += chars;
      const isParsed =
        batchChars <= SERVER_LIMITS.overLimitCharsPerBatch && allowance.take("parser", chars);
      return soundsLike("urgent", text, isParsed ? profile : undefined);
    });
  };
}
