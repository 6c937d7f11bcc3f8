import { DAY_MS, epochToWallMs } from "@fireground/model";

export function byTime(a: { at: string }, b: { at: string }): number {
  return Date.parse(a.at) - Date.parse(b.at);
}

export function msBetween(from: string | null | undefined, to: string | null): number | null {
  return from && to ? Date.parse(to) - Date.parse(from) : null;
}

/** The last of these times in UTC, or null if there are none. */
export function latest(times: (string | null)[]): string | null {
  return (
    times
      .filter((time) => time !== null)
      .sort()
      .at(-1) ?? null
  );
}

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formats.set(key, format);
  return format;
}

/** "2025-11-21 02:10:02" in the zone, which a spreadsheet reads as a date. */
export function localTime(time: string | number, timeZone: string): string {
  const options = { dateStyle: "short", timeStyle: "medium", timeZone } as const;
  return formatFor("sv-SE", options).format(new Date(time));
}

/** "2025-11-21" in the zone. */
export function localDay(time: string | number, timeZone: string): string {
  return localTime(time, timeZone).slice(0, 10);
}

/** "Fri, Nov 21, 2025" */
export function dayName(time: string | number, timeZone: string): string {
  const parts = { weekday: "short", year: "numeric", month: "short", day: "numeric" } as const;
  return formatFor("en-US", { ...parts, timeZone }).format(new Date(time));
}

const TICK_SECONDS = [10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200, 86_400];

/** No more than `most` round times on the zone's clock, each with its label. */
export function ticksOf(
  [startMs, endMs]: [number, number],
  most: number,
  timeZone: string,
): { atMs: number; label: string }[] {
  const leastSeconds = (endMs - startMs) / most / 1000;
  const days = Math.ceil(leastSeconds / 86_400);
  const stepMs = 1000 * (TICK_SECONDS.find((step) => step >= leastSeconds) ?? days * 86_400);
  const shiftMs = epochToWallMs(startMs, timeZone) - startMs;
  const firstMs = Math.ceil((startMs + shiftMs) / stepMs) * stepMs - shiftMs;
  const [from, to] = stepMs >= DAY_MS ? [5, 10] : [11, stepMs < 60_000 ? 19 : 16];
  return Array.from({ length: Math.floor((endMs - firstMs) / stepMs) + 1 }, (_, index) => {
    const atMs = firstMs + index * stepMs;
    return { atMs, label: localTime(atMs, timeZone).slice(from, to) };
  });
}
