// Decides whether two reports are the same transmission, heard at two sites or by two routes.
// In doubt they are not: a line shown twice costs less than a reply that is never shown.
import { isAudible, type RecordedCall, type Transmission } from "./activity.ts";

export interface Heard extends Transmission {
  /** Equal for exact repeats. */
  id: string;
  call: RecordedCall;
  /** The feed, system and frequency. */
  receiver: string;
  reaches: string[];
}

/** Recorders stamp whole seconds, on clocks that differ a little. */
const SAME_START_MS = 1_500;
/** trunk-recorder moves a call's start by up to this much between its opening and its end. */
const OUTLINE_START_MS = 6_500;
/** An overlap that rounding cannot explain. */
const SURE_OVERLAP_MS = 1_500;

export const isTimed = (heard: Heard): boolean => heard.call.detail === "transmissions";

const numbersOf = ({ call }: Heard): string[] => [call.talkgroup, ...call.patched];

/** Whether `next` adds no speech to `known`. */
function isCopy(next: Heard, known: Heard): boolean {
  if (next.id === known.id) return true;
  if (next.radioId && known.radioId && next.radioId !== known.radioId) return false;
  const sameRadio = next.radioId !== undefined && next.radioId === known.radioId;
  // Two sites may name their system differently, but two systems may each have a talkgroup 1.
  const sameNumber = sameRadio && numbersOf(next).some((id) => numbersOf(known).includes(id));
  if (!sameNumber && !next.reaches.some((name) => known.reaches.includes(name))) return false;
  const apartMs = Math.abs(next.atMs - known.atMs);
  if (!isTimed(next) || !isTimed(known)) return isSameCall(next, known, apartMs);

  const [nextMs, knownMs] = [next.durationMs ?? 0, known.durationMs ?? 0];
  const overlapMs =
    Math.min(next.atMs + nextMs, known.atMs + knownMs) - Math.max(next.atMs, known.atMs);
  // One receiver hears a transmission once: what it reports again, differently, is other speech.
  if (next.receiver === known.receiver && isAudible(next.call) === isAudible(known.call)) {
    if (next.call.audioDigest || overlapMs < SURE_OVERLAP_MS) return false;
  }
  const slackMs = Math.max(sameRadio ? 500 : 250, knownMs / 10);
  if (!sameRadio) return apartMs <= SAME_START_MS && Math.abs(nextMs - knownMs) <= slackMs;
  // A longer copy holds words that the other site missed.
  if (known.durationMs !== undefined && nextMs > knownMs + slackMs) return false;
  return apartMs <= SAME_START_MS || overlapMs >= Math.max(SURE_OVERLAP_MS, nextMs / 2);
}

function isSameCall(next: Heard, known: Heard, apartMs: number): boolean {
  const [nextKey, knownKey] = [next.call.updateKey, known.call.updateKey];
  if (nextKey && nextKey === knownKey) return true;
  const bothEnded = next.call.detail === "outline" && known.call.detail === "outline";
  return apartMs <= (bothEnded ? SAME_START_MS : OUTLINE_START_MS);
}

/** Pairs each of a call's turns with at most one known copy, the closest pairs first. */
export function pairCopies<Known extends Heard>(
  turns: Heard[],
  near: (atMs: number) => Known[],
): Map<Heard, Known> {
  const distance = (next: Heard, known: Heard): number =>
    next.id === known.id
      ? -1
      : Math.abs(next.atMs - known.atMs) +
        Math.abs((next.durationMs ?? 0) - (known.durationMs ?? 0));
  const candidates = turns
    .flatMap((next) =>
      near(next.atMs)
        .filter((known) => isCopy(next, known))
        .map((known) => ({ next, known, distance: distance(next, known) })),
    )
    .sort((a, b) => a.distance - b.distance);

  const pairs = new Map<Heard, Known>();
  const taken = new Set<Known>();
  for (const { next, known } of candidates) {
    if (pairs.has(next) || taken.has(known)) continue;
    pairs.set(next, known);
    taken.add(known);
  }
  return pairs;
}
