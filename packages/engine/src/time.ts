import { MINUTE_MS } from "@fireground/model";

let minute = { startMs: Number.NaN, prefix: "" };

/** `toISOString` is slow, and nearly every time asked for is in the same minute as the last. */
export function iso(atMs: number): string {
  const wholeMs = Math.trunc(atMs);
  const startMs = Math.floor(wholeMs / MINUTE_MS) * MINUTE_MS;
  if (startMs !== minute.startMs)
    minute = { startMs, prefix: new Date(startMs).toISOString().slice(0, -7) };
  const digits = `${100_000 + wholeMs - startMs}`;
  return `${minute.prefix}${digits.slice(1, 3)}.${digits.slice(3)}Z`;
}

export function isoOrNull(atMs: number | null | undefined): string | null {
  return atMs === null || atMs === undefined ? null : iso(atMs);
}
