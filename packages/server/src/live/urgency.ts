import type { FiregroundEvent } from "@fireground/model";

const URGENT = /may\W{0,3}day|emergency|evacuat|trapped/i;

/**
 * A generous guess, made before the engine has read the event. It decides only what is let past a
 * limit, so that a flood of routine traffic never shuts out a MAYDAY.
 */
export function mayBeUrgent(event: FiregroundEvent): boolean {
  if (event.type !== "voice") return event.type === "emergency_button";
  const said = [event.text, ...(event.reports ?? []).map((report) => report.kind)].join(" ");
  return event.emergency === true || URGENT.test(said);
}
