/** Recognised words, timed from the start of the audio if the recogniser timed them. */
export interface SpokenSegment {
  text: string;
  startMs?: number;
  endMs?: number;
  /** Given only when the recogniser doubted its own result. */
  confidence?: number;
  words?: SpokenSegment[];
}

/** A segment's times are good to about this. */
const SEGMENT_SLACK_MS = 500;
/** More quiet than this is a pause that the times show, or one that was cut out of them. */
const PAUSE_MS = 1_500;

/**
 * A voice detector cuts the pauses out before recognising, and some servers then time the words in
 * what is left. Such times have no pause in them, and end well before the audio does.
 */
function seemsCut(segments: SpokenSegment[], audioMs: number): boolean {
  let endMs = 0;
  for (const { startMs = 0, endMs: ownEndMs = Infinity } of segments.flatMap(piecesOf)) {
    if (startMs - endMs > PAUSE_MS) return false;
    endMs = Math.max(endMs, ownEndMs);
  }
  return segments.length > 0 && audioMs - endMs > PAUSE_MS;
}

const piecesOf = (segment: SpokenSegment): SpokenSegment[] =>
  segment.words?.length ? segment.words : [segment];

/**
 * Shares out a recording's words among the turns that start at `offsetsMs`. Gives undefined when
 * there are several turns and the times are missing or in doubt: a guess would name the wrong radio.
 */
export function segmentsByTurn(
  segments: SpokenSegment[],
  offsetsMs: number[],
  audioMs = 0,
): SpokenSegment[][] | undefined {
  if (offsetsMs.length === 1) return [segments];

  const turnAt = (ms: number): number =>
    Math.max(
      offsetsMs.findLastIndex((offsetMs) => offsetMs <= ms),
      0,
    );
  const turnOf = ({ startMs = 0, endMs = startMs }: SpokenSegment): number =>
    turnAt((startMs + endMs) / 2);

  function isInDoubt({ startMs, endMs, words = [] }: SpokenSegment): boolean {
    if (startMs === undefined) return true;
    if (words.length > 0 || endMs === undefined) return false;
    return (
      endMs <= startMs || turnAt(startMs + SEGMENT_SLACK_MS) < turnAt(endMs - SEGMENT_SLACK_MS)
    );
  }
  if (segments.some(isInDoubt) || seemsCut(segments, audioMs)) return undefined;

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
