// What the text of each field means.
import { DAY_MS, epochToWallMs, LIMITS, wallToEpochMs } from "@fireground/model";
import { leadingStamp, midnightOf, parseStamp, type Stamp } from "../files/time/stamps.ts";
import type { Layout } from "./layouts.ts";

/** Among other words, an incident number is told from a unit or a box by its six digits or more. */
export const INCIDENT_NUMBER = /[A-Z]{0,4}-?\d(?:[A-Z-]{0,4}\d){5,20}/i;
/** A mutual aid address starts with its county and box: "FC, 17-3 12 MAIN ST". */
export const NEIGHBOURS_BOX = /^([A-Z]{2,4}), ?(\d+(?:-\d+)*) (?=\S)/;
const DWELLING = /^(?:#|(?:apt|apartment|unit|suite|ste|lot|bldg|room|rm)\b)/i;

/** A code is spelt out, and any words after it are kept: "HF RESC" is "House Fire RESC". */
export function callTypeOf(written: string, { callTypes }: Layout): string {
  const words = written.slice(0, LIMITS.nameChars).split(" ");
  for (let count = words.length; count > 0; count--) {
    const meant = callTypes.get(words.slice(0, count).join(" ").toUpperCase());
    // "BOX ALARM" is already spelt out.
    if (!meant || written.toUpperCase().startsWith(meant.toUpperCase())) continue;
    return [meant, ...words.slice(count)].join(" ").slice(0, LIMITS.nameChars);
  }
  return words.join(" ");
}

/** What follows a comma is a town or the name of a place, which may be its owner's. */
export function placeOf(written: string): { address?: string; box?: string } {
  const [whole = "", county, box] = NEIGHBOURS_BOX.exec(written) ?? [];
  const [street = "", ...after] = written.slice(whole.length).split(/ ?[,;] ?/);
  const address = [street, ...after.filter((part) => DWELLING.test(part))].join(" ");
  return {
    address: address.slice(0, LIMITS.nameChars) || undefined,
    box: box && `${county} ${box}`,
  };
}

/** Words that are no call sign are left out. */
export function unitsIn(written: string, layout: Layout): string[] {
  const { signs, units: spellings, ignoredUnits } = layout;
  const units = written
    .toUpperCase()
    .split(/[,;/|]/)
    .flatMap((part) => callSignsIn(part.trim().split(/\s+/), layout))
    .flatMap((word) => {
      const [, letters = "", number] = /^([A-Z-]{0,24}?)-?(\d[\dA-Z-]{0,6})$/.exec(word) ?? [];
      if (ignoredUnits.has(word) || ignoredUnits.has(letters)) return [];
      return spellings.get(word) ?? (number ? `${spellings.get(letters) ?? letters}${number}` : []);
    });
  return [...new Set(units.map(signs.canonical))];
}

/** A number by itself belongs to the words before it: "ENGINE 91", "BATTALION CHIEF 1". */
function callSignsIn(words: string[], { signs }: Layout): string[] {
  const joined: string[] = [];
  const afterType = (): boolean => /^[A-Z-]+$/.test(joined.at(-1) ?? "");
  for (const word of words) {
    if (!/^\d[\d-]*$/.test(word) || !afterType()) {
      joined.push(word);
      continue;
    }
    const short = `${joined.pop()}${word}`;
    const isLong =
      afterType() && signs.role(signs.canonical(`${joined.at(-1)}${short}`)) !== "other";
    joined.push(isLong ? `${joined.pop()}${short}` : short);
  }
  return joined;
}

/** A date with no time of day says nothing of use. */
export function stampOf(written: string): Stamp | undefined {
  const stamp = /^\d{4}$/.test(written) ? leadingStamp(written)?.stamp : parseStamp(written);
  const isDated = !stamp?.date || (midnightOf(stamp.date, "mdy") ?? 0) > 0;
  return stamp?.clock && isDated ? stamp : undefined;
}

/** A time with no date is put on the day that brings it nearest to `nearMs`. */
export function instantOf(
  { date, clock, utcOffsetMs }: Stamp,
  timezone: string,
  nearMs: number | undefined,
): number | undefined {
  const nearWallMs = nearMs === undefined ? undefined : epochToWallMs(nearMs, timezone);
  const year = date?.year ?? (nearWallMs && new Date(nearWallMs).getUTCFullYear());
  if (!clock || !year) return undefined;
  const dayMs = date
    ? midnightOf(date, "mdy", year)
    : Math.round(((nearWallMs ?? 0) - clock.ms) / DAY_MS) * DAY_MS;
  if (dayMs === undefined) return undefined;
  const wallMs = dayMs + clock.ms;
  return utcOffsetMs === undefined ? wallToEpochMs(wallMs, timezone, nearMs) : wallMs - utcOffsetMs;
}
