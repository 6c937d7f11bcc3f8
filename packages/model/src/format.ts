// Times, places and terms in the words a dispatcher uses.
import { floorName, type Side } from "./terms.ts";
import type { ClaimView } from "./views.ts";

const clocks = new Map<string, Intl.DateTimeFormat>();

function clockFor(timeZone: string): Intl.DateTimeFormat {
  const known = clocks.get(timeZone);
  if (known) return known;
  const clock = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium", timeZone });
  clocks.set(timeZone, clock);
  return clock;
}

/** "03:07:09", in the department's time zone. */
export function clockTime(time: string | number, timeZone: string): string {
  return clockFor(timeZone).format(new Date(time));
}

/** "4:07", or "1:04:07" from an hour on. Never negative. */
export function duration(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const two = (part: number): string => String(part).padStart(2, "0");
  const minutes = Math.floor(seconds / 60);
  const head = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes % 60)}`;
  return `${head}:${two(seconds % 60)}`;
}

export function elapsed(since: string, nowMs: number): string {
  return duration(nowMs - Date.parse(since));
}

/** Rounds up, so that it reads 0:00 only when the time has come. */
export function countdown(until: string, nowMs: number): string {
  return duration(Date.parse(until) - nowMs + 999);
}

const INITIALS = /\b(?:ric|rid|par|bir|fdc|ems|als|bls|mvc|cpr)\b/gi;

/** "water_on_fire" is "Water on fire"; "ric" is "RIC". */
export function words(term: string): string {
  const spaced = term.replaceAll("_", " ").replace(INITIALS, (short) => short.toUpperCase());
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

export const SIDE_NAMES: Record<Side, string> = {
  A: "Alpha",
  B: "Bravo",
  C: "Charlie",
  D: "Delta",
};

export interface Place {
  floor?: number | null;
  side?: Side | null;
  area?: string | null;
}

/** "Floor 2, side Charlie, bedroom"; empty when no part is known. */
export function placeName({ floor, side, area }: Place): string {
  const parts = [floor != null && floorName(floor), side && `side ${SIDE_NAMES[side]}`, area];
  return words(joined(parts, ", "));
}

/** Joins the parts that are known. */
export function joined(parts: (string | false | null | undefined)[], separator = " · "): string {
  return parts.filter(Boolean).join(separator);
}

/** "1 unit", "3 units". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** What became of a claim that its words did not prove. */
export function claimOutcome(
  { outcome, settledAt, settledBy }: ClaimView,
  time: (at: string) => string,
): string {
  if (!outcome || !settledAt) return "Never confirmed";
  const what = outcome === "overtaken" ? "Overtaken by later traffic" : words(outcome);
  return joined([`${what} at ${time(settledAt)}`, settledBy], " by ");
}
