/** Recognised words, timed from the start of the audio if the recogniser timed them. */
export interface SpokenSegment {
  text: string;
  startMs?: number;
  endMs?: number;
  /** Given only when the recogniser doubted its own result. */
  confidence?: number;
  words?: SpokenSegment[];
}

/**
 * Shares out a recording's words among the turns that start at `offsetsMs`. Gives undefined when
 * there are several turns and the words have no times, since a guess would name the wrong radio.
 */
export function segmentsByTurn(
  segments: SpokenSegment[],
  offsetsMs: number[],
): SpokenSegment[][] | undefined {
  if (offsetsMs.length === 1) return [segments];
  if (segments.some(({ startMs }) => startMs === undefined)) return undefined;

  function turnOf({ startMs = 0, endMs = startMs }: SpokenSegment): number {
    const middleMs = (startMs + endMs) / 2;
    return Math.max(
      offsetsMs.findLastIndex((offsetMs) => offsetMs <= middleMs),
      0,
    );
  }

  const turns = offsetsMs.map((): SpokenSegment[] => []);
  for (const segment of segments) {
    const { words = [], confidence } = segment;
    // A whole segment is better where it fits: single words come without their punctuation.
    const straddles = new Set(words.map(turnOf)).size > 1;
    for (const piece of straddles ? words : [segment]) {
      turns[turnOf(piece.words?.[0] ?? piece)]?.push({ ...piece, confidence });
    }
  }
  return turns;
}

export function joinWords(segments: SpokenSegment[]): string {
  return segments
    .map(({ text }) => text)
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();
}
