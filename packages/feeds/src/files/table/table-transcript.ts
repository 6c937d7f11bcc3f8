// Whisper's TSV and whisper.cpp's CSV: a table of segments that does not say what unit it counts.
import { keyOf } from "../../name-key.ts";
import { areMilliseconds, type Segment } from "../formats/transcripts.ts";
import { parseDurationMs } from "../time/stamps.ts";

export type SegmentReader = (cells: string[], line: number) => Segment | undefined;

/** Past this, "start" is a date and time of some kind. */
const LONGEST_RECORDING_MS = 100_000_000;

/** Undefined unless the table is such a transcript. */
export function segmentReader(header: string[], sample: string[][]): SegmentReader | undefined {
  const keys = header.map(keyOf);
  const [start = -1, end = -1, text = -1, speaker = -1] = ["start", "end", "text", "speaker"].map(
    (key) => keys.indexOf(key),
  );
  if (Math.min(start, end, text) < 0 || keys.filter(Boolean).length > (speaker < 0 ? 3 : 4)) {
    return undefined;
  }
  const numberAt = (cells: string[], index: number): number =>
    Number(cells[index]?.replace(",", ".") || Number.NaN);
  const lengths = sample
    .filter((cells) => numberAt(cells, start) < LONGEST_RECORDING_MS)
    .map((cells) => numberAt(cells, end) - numberAt(cells, start));
  // A spreadsheet's times are numbers too, but a few seconds apart they differ very little.
  if (lengths.filter((length) => length > 0.05).length <= sample.length / 2) return undefined;
  const inMs = areMilliseconds(lengths);
  return (cells, line) => {
    const [startMs, endMs] = [start, end].map((at) =>
      parseDurationMs(cells[at] ?? "", inMs ? 1 : 1000),
    );
    if (startMs === undefined) return undefined;
    return {
      line,
      startMs,
      endMs: endMs ?? startMs,
      text: cells[text] ?? "",
      speaker: cells[speaker],
    };
  };
}
