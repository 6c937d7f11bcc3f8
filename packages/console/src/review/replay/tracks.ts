// Lays recordings along the incident's clock, be they a clip per call or one long recording.
import type { LogLine } from "@fireground/model";
import { airtimeMs } from "@fireground/review";

/** A stretch of one recording that runs in step with the clock. */
export interface Track {
  audio: string;
  /** The moment at which the recording's own time would be zero. */
  originMs: number;
  startMs: number;
  endMs: number;
  /** It is a clip of one call, and is played to its end even if the log says it is shorter. */
  isClip: boolean;
  lines: LogLine[];
}

/** Lines further out of step than this had silence cut from between them. */
const IN_STEP_MS = 500;

export const endOf = (line: LogLine): number => Date.parse(line.at) + airtimeMs(line);

/** `lines` and the result are both in order of time. */
export function tracksOf(lines: LogLine[]): Track[] {
  const tracks: Track[] = [];
  const latest = new Map<string, Track>();
  for (const line of lines) {
    const { audio, audioOffsetMs } = line;
    if (!audio) continue;
    const startMs = Date.parse(line.at);
    const originMs = startMs - (audioOffsetMs ?? 0);
    const last = latest.get(audio);
    if (last && Math.abs(last.originMs - originMs) <= IN_STEP_MS) {
      last.lines.push(line);
      last.endMs = Math.max(last.endMs, endOf(line));
      last.isClip = false;
      continue;
    }
    if (last && audioOffsetMs) last.isClip = false;
    const track = {
      audio,
      originMs,
      startMs,
      endMs: endOf(line),
      isClip: !audioOffsetMs,
      lines: [line],
    };
    tracks.push(track);
    latest.set(audio, track);
  }
  return tracks;
}

/** The position of the last line to have begun by then; -1 before the first. */
export function lineIndexAt(lines: LogLine[], timeMs: number): number {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (Date.parse(lines[middle]?.at ?? "") <= timeMs) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
