// Turns what recorders report into events, once each however many of them report it.
import { type EventOf, type FiregroundEvent, LIMITS, type Profile } from "@fireground/model";
import type { WordlessTurn } from "../transcription/transcripts.ts";
import { type ButtonPress, isAudible, type RadioActivity, type RecordedCall } from "./activity.ts";
import { type Heard, isTimed, pairCopies } from "./copies.ts";
import { derivedId, isoTime } from "./event-ids.ts";
import { type PatchTracker, patchTracker } from "./patches.ts";
import { type RadioNames, radioNames } from "./radio-names.ts";
import { RecentTurns } from "./recent-turns.ts";

type Voice = EventOf<"voice">;

export interface Merged {
  events: FiregroundEvent[];
  wordless: WordlessTurn[];
}

export interface CallMerger {
  /** An exact repeat gives the same events again, so that a failed write can be retried. */
  admit(activity: RadioActivity, source?: string): Merged;
  /** Whether the profile knows its talkgroup, a member of its patch, or one of its radios. */
  concerns(activity: RadioActivity): boolean;
}

export interface MergerOptions {
  /** Why a call that has audio has no words. */
  untranscribed: "pending" | "no_transcriber";
}

interface Logged extends Heard {
  /** The event that stands for it in the log. */
  eventId: string;
  /** Whether an emergency has been raised for it. */
  emergency: boolean;
  /** The later copy that brought the flag, which the first report lacked. */
  flaggedBy?: string;
}

/**
 * How long a report with no audio waits for a fuller one. trunk-recorder sends a call's outline and
 * its transmissions together, and the audio may come by another route.
 */
export function patienceMs(call: RecordedCall): number {
  if (isAudible(call)) return 0;
  return { transmissions: 8_000, outline: 10_000, opening: 12_000 }[call.detail];
}

export function createCallMerger(profile: Profile, options: MergerOptions): CallMerger {
  const names = radioNames(profile);
  const patches = patchTracker(profile, names);
  const recent = new RecentTurns<Logged>();

  function admitCall(call: RecordedCall, source?: string): Merged {
    const { talkgroup, reaches, changes } = patches.place(call);
    const merged: Merged = { events: changes.map((patch) => ({ ...patch, source })), wordless: [] };
    const turns = heardTurns(call, reaches, source);
    const copies = pairCopies(turns, (atMs) => recent.near(atMs));

    for (const [index, turn] of turns.entries()) {
      // The flag belongs to the radio that opened the call, not to those who answered it.
      const emergency = call.emergency && index === 0;
      const known = copies.get(turn);
      const logged = known ?? { ...turn, eventId: turn.id, emergency };
      if (!known) recent.add(logged);
      else if (addsTo(known, turn)) Object.assign(known, turn);

      if (emergency && (!logged.emergency || logged.flaggedBy === turn.id)) {
        const press = { ...call, ...turn, kind: "button" } as const;
        merged.events.push(buttonOf(press, names, talkgroup, source));
        logged.emergency = true;
        logged.flaggedBy = turn.id;
      }
      if (logged.id !== turn.id) continue;

      const flag = logged.emergency || undefined;
      const voice = { ...voiceOf(turn, names, options), talkgroup, source, emergency: flag };
      const isFirstReport = logged.eventId === turn.id;
      merged.events.push(isFirstReport ? voice : { ...voice, transcribes: logged.eventId });
      if (isAudible(call) && !call.encrypted) {
        const { untranscribed: _, ...rest } = voice;
        const transcript = { ...rest, id: `${turn.id}-words`, transcribes: logged.eventId };
        merged.wordless.push({ index, transcript });
      }
    }
    return merged;
  }

  function admitPress(press: ButtonPress, source?: string): Merged {
    const { system, radioId, talkgroupTag } = press;
    const number = press.talkgroup ?? names.affiliation(system, radioId);
    const talkgroup =
      number &&
      (patches.memberFor(system, number, radioId) ?? names.talkgroup(system, number, talkgroupTag));
    return { events: [buttonOf(press, names, talkgroup, source)], wordless: [] };
  }

  return {
    admit(activity, source) {
      if (activity.kind === "call") return admitCall(activity, source);
      if (activity.kind === "button") return admitPress(activity, source);
      names.remember(activity);
      return { events: [], wordless: [] };
    },
    concerns: (activity) => activity.kind === "sighting" || isKnown(activity, names, patches),
  };
}

function isKnown(
  activity: RecordedCall | ButtonPress,
  names: RadioNames,
  patches: PatchTracker,
): boolean {
  const { system, talkgroupTag } = activity;
  const isCall = activity.kind === "call";
  const radioIds = (isCall ? activity.transmissions : [activity]).map(({ radioId }) => radioId);
  const number = activity.talkgroup ?? names.affiliation(system, radioIds[0]) ?? "";
  return Boolean(
    names.planned(system, number, talkgroupTag) ||
      patches.memberFor(system, number, radioIds[0]) ||
      (isCall && activity.patched.some((member) => names.planned(system, member))) ||
      radioIds.some((radioId) => names.listed(system, radioId)),
  );
}

/** Whether a copy brings the audio, or the exact timing, that the logged report lacked. */
function addsTo(known: Heard, copy: Heard): boolean {
  if (isAudible(known.call)) return false;
  return isAudible(copy.call) || (isTimed(copy) && !isTimed(known));
}

function heardTurns(call: RecordedCall, reaches: string[], source?: string): Heard[] {
  const receiver = `${source}/${call.system}/${call.frequencyHz}`;
  const sound = call.audioDigest ?? isAudible(call);
  return call.transmissions.map((turn) => {
    const { atMs, offsetMs, durationMs, radioId } = turn;
    const facts = [call.system, call.talkgroup, atMs, offsetMs, durationMs, radioId, sound];
    return { ...turn, id: derivedId("call", facts), call, receiver, reaches };
  });
}

function voiceOf(turn: Heard, names: RadioNames, options: MergerOptions): Omit<Voice, "talkgroup"> {
  const { system, encrypted, audio } = turn.call;
  const playable = audio !== undefined && audio.length <= LIMITS.pathChars;
  const reason = audio ? options.untranscribed : "no_audio";
  return {
    type: "voice",
    id: turn.id,
    at: isoTime(turn.atMs),
    radioId: turn.radioId,
    from: names.sender(system, turn),
    durationMs: turn.durationMs,
    ...(playable && { audio, audioOffsetMs: turn.offsetMs }),
    untranscribed: encrypted ? "encrypted" : reason,
  };
}

function buttonOf(
  press: ButtonPress,
  names: RadioNames,
  talkgroup: string | undefined,
  source: string | undefined,
): EventOf<"emergency_button"> {
  const { system, atMs, radioId } = press;
  return {
    type: "emergency_button",
    id: derivedId("button", [radioId, press.talkgroup, atMs]),
    at: isoTime(atMs),
    radioId,
    from: names.sender(system, press),
    talkgroup,
    source,
  };
}
