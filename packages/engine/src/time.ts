export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;

let last = { atMs: Number.NaN, text: "" };

/** One event stamps its line and several findings with one time, so the last answer is kept. */
export function iso(atMs: number): string {
  if (atMs !== last.atMs) last = { atMs, text: new Date(atMs).toISOString() };
  return last.text;
}

export function isoOrNull(atMs: number | null | undefined): string | null {
  return atMs === null || atMs === undefined ? null : iso(atMs);
}
