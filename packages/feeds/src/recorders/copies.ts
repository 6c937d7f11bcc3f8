// Decides whether two reports are the same transmission, heard at two sites or by two routes.
// In doubt they are not: a line shown twice costs less than a reply that is never shown.
import { ECC, isUnit } from "@fireground/model";
import { isAudible, isNamed, type RecordedCall, type Transmission } from "./activity.ts";
import { derivedId } from "./event-ids.ts";
import type { Placement } from "./patches.ts";
import type { RadioNames } from "./radio-names.ts";

export interface Heard extends Transmission, Pick<Placement, "talkgroup" | "reaches"> {
  /** Equal for exact repeats. */
  id: string;
  call: RecordedCall;
  /** The feed, system and frequency. */
  receiver: string;
  from?: string;
  /** The profile lists its radio as a unit's, which cannot speak on two talkgroups at once. */
  isFieldRadio: boolean;
}

/** Recorders stamp whole seconds, on clocks that differ a little. */
export const SAME_START_MS = 1_500;
/** trunk-recorder moves a call's start by up to this much between its opening and its end. */
export const OUTLINE_START_MS = 6_500;
/** An overlap that rounding cannot explain: on two clocks, and on one. */
const SURE_OVERLAP_MS = 1_500;
const STAMP_MS = 1_000;

export function heardTurns(
  call: RecordedCall,
  { talkgroup, reaches }: Placement,
  names: RadioNames,
  source?: string,
): Heard[] {
  const { system } = call;
  const receiver = `${source}/${system}/${call.frequencyHz}`;
  const sound = call.audioDigest ?? isAudible(call);
  return call.transmissions.map((reported, index) => {
    const { atMs, offsetMs, durationMs } = reported;
    // Logs hold ids made from just these facts, and a call that is sent again must match them.
    const named = isNamed(reported.radioId) ? reported.radioId : undefined;
    const facts = [system, call.talkgroup, atMs, offsetMs, durationMs, named, sound];
    const radioId = names.radio(system, reported.radioId, call.emergency && index === 0);
    const turn = { ...reported, radioId, id: derivedId("call", facts) };
    const listed = names.listed(system, turn);
    const isFieldRadio = listed !== undefined && listed !== ECC && isUnit(listed);
    const from = names.sender(system, turn);
    return { ...turn, call, receiver, talkgroup, reaches, from, isFieldRadio };
  });
}

export const isTimed = (heard: Heard): boolean => heard.call.detail === "transmissions";

const numbersOf = ({ call }: Heard): string[] => [call.talkgroup, ...call.patched];

const isSameRadio = (one: Heard, other: Heard): boolean =>
  isNamed(one.radioId) && one.radioId === other.radioId;

export function sharesTalkgroup(one: Heard, other: Heard): boolean {
  if (one.reaches.some((name) => other.reaches.includes(name))) return true;
  // Two sites may name their system differently, but two systems may each have a talkgroup 1.
  return isSameRadio(one, other) && numbersOf(one).some((id) => numbersOf(other).includes(id));
}

/**
 * A recorder that lingers on a channel files the next call there under its own talkgroup. A console
 * can really be on two talkgroups at once, but not on one frequency.
 */
function mayBeStray(next: Heard, known: Heard): boolean {
  if (!isSameRadio(next, known) || !isTimed(next) || !isTimed(known)) return false;
  const { frequencyHz } = next.call;
  return next.isFieldRadio || (frequencyHz !== undefined && frequencyHz === known.call.frequencyHz);
}

function isCopy(next: Heard, known: Heard): boolean {
  const sameRadio = isSameRadio(next, known);
  if (isNamed(next.radioId) && isNamed(known.radioId) && !sameRadio) return false;
  const isElsewhere = !sharesTalkgroup(next, known);
  if (isElsewhere && !mayBeStray(next, known)) return false;
  const apartMs = Math.abs(next.atMs - known.atMs);
  if (!isTimed(next) || !isTimed(known)) return isSameCall(next, known, apartMs);

  const [nextMs, knownMs] = [next.durationMs ?? 0, known.durationMs ?? 0];
  const overlapMs =
    Math.min(next.atMs + nextMs, known.atMs + knownMs) - Math.max(next.atMs, known.atMs);
  // Two short key-ups can share a second's stamp; only an overlap shows them to be one.
  const isOneReceiver =
    next.receiver === known.receiver && isAudible(next.call) === isAudible(known.call);
  if ((isOneReceiver || isElsewhere) && overlapMs < STAMP_MS) return false;
  const [shorterMs, longerMs] = [Math.min(nextMs, knownMs), Math.max(nextMs, knownMs)];
  if (!sameRadio) {
    return apartMs <= SAME_START_MS && longerMs - shorterMs <= Math.max(250, longerMs / 10);
  }
  const isSure = overlapMs >= Math.max(SURE_OVERLAP_MS, shorterMs / 2);
  return isSure || (apartMs <= SAME_START_MS && !isOneReceiver) || apartMs < STAMP_MS;
}

function isSameCall(next: Heard, known: Heard, apartMs: number): boolean {
  const [nextKey, knownKey] = [next.call.updateKey, known.call.updateKey];
  if (nextKey && nextKey === knownKey) return true;
  const bothEnded = next.call.detail === "outline" && known.call.detail === "outline";
  return apartMs <= (bothEnded ? SAME_START_MS : OUTLINE_START_MS);
}

/** Pairs each of a call's turns with at most one known copy, the closest pairs first. */
export function pairCopies<Known extends { shown: Heard; has(copy: Heard): boolean }>(
  turns: Heard[],
  near: (atMs: number) => Known[],
): Map<Heard, Known> {
  const distance = (next: Heard, known: Known): number =>
    known.has(next)
      ? -1
      : Math.abs(next.atMs - known.shown.atMs) +
        Math.abs((next.durationMs ?? 0) - (known.shown.durationMs ?? 0));
  const candidates = turns
    .flatMap((next) =>
      near(next.atMs)
        .filter((known) => known.has(next) || isCopy(next, known.shown))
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
