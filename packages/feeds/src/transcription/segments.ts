/** Recognised words, timed from the start of the audio if the recogniser timed them. */
export interface SpokenSegment {
  text: string;
  startMs?: number;
  endMs?: number;
}

/**
 * Shares out a recording's words among the turns that start at `offsetsMs`. Gives undefined when
 * there are several turns and the words have no times, since a guess would name the wrong radio.
 */
export function wordsByTurn(segments: SpokenSegment[], offsetsMs: number[]): string[] | undefined {
  if (offsetsMs.length === 1) return [joinWords(segments)];
  const turns = offsetsMs.map((): SpokenSegment[] => []);
  for (const segment of segments) {
    if (segment.startMs === undefined) return undefined;
    const middleMs = (segment.startMs + (segment.endMs ?? segment.startMs)) / 2;
    const turn = offsetsMs.findLastIndex((offsetMs) => offsetMs <= middleMs);
    turns[Math.max(turn, 0)]?.push(segment);
  }
  return turns.map(joinWords);
}

export function joinWords(segments: SpokenSegment[]): string {
  return segments
    .map(({ text }) => text)
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();
}
