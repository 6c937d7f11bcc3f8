// Turns what recorders report into events, once each however many of them report it.
import { ECC, type EventOf, type FiregroundEvent, LIMITS, type Profile } from "@fireground/model";
import type { WordlessTurn } from "../transcription/transcripts.ts";
import {
  type ButtonPress,
  isAudible,
  isNamed,
  type RadioActivity,
  type RecordedCall,
} from "./activity.ts";
import { outranks } from "./best-copy.ts";
import { type Heard, heardTurns, pairCopies, sharesTalkgroup } from "./copies.ts";
import { derivedId, isoTime } from "./event-ids.ts";
import { Line } from "./line.ts";
import { patchTracker } from "./patches.ts";
import { repeatsPress } from "./presses.ts";
import { radioNames } from "./radio-names.ts";
import { RecentTurns } from "./recent-turns.ts";

type Voice = EventOf<"voice">;

/** How far back a radio's own calls say which talkgroup it is on. */
const RECENT_USE_MINUTES = 15;

export interface Merged {
  events: FiregroundEvent[];
  wordless: WordlessTurn[];
}

export interface CallMerger {
  /** An exact repeat gives the same events again, so that a failed write can be retried. */
  admit(activity: RadioActivity, source?: string): Merged;
  /** That a call which has not ended is being spoken, if its radio is known. */
  onAir(call: RecordedCall, source: string): EventOf<"on_air"> | undefined;
  /** False once another copy has given words that this one cannot better. */
  wantsWords(transcript: Voice): boolean;
  /** Those of the transcripts that are the best yet for their lines. */
  admitWords(transcripts: Voice[]): Voice[];
  /** Whether the profile knows its talkgroup, a member of its patch, or one of its radios. */
  concerns(activity: RadioActivity): boolean;
  /** The call sign that the profile gives this radio's number on any system. */
  namesake(radioId: string | undefined): string | undefined;
}

export interface MergerOptions {
  /** Why a call that has audio has no words. */
  untranscribed: "pending" | "no_transcriber";
  /** Whether an incident is using the talkgroup. */
  isWorking?(talkgroup: string): boolean;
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
  const lines = new RecentTurns<Line>();
  const presses = new RecentTurns<ButtonPress>();

  function admitCall(call: RecordedCall, source?: string): Merged {
    const placement = patches.place(call);
    const events = placement.changes.map((patch) => ({ ...patch, source }));
    const merged: Merged = { events, wordless: [] };
    const turns = heardTurns(call, placement, names, source);
    const copies = pairCopies(turns, (atMs) => lines.near(atMs));

    for (const [index, turn] of turns.entries()) {
      const known = copies.get(turn);
      // The flag belongs to the radio that opened the call, not to those who answered it.
      const isAnswer = call.emergency && (index > 0 || isAnswering(turn, known));
      const hasPressed = call.emergency && !isAnswer;
      // Each new speaker is announced with the call's own start, so this times no transmission.
      if (isAnswer && call.detail === "opening") continue;
      const line = known ?? new Line(turn, hasPressed);
      if (!known) lines.add(line);
      line.isAnswer ||= isAnswer && !line.isFlagged;
      if (hasPressed && line.flag(turn)) {
        merged.events.push(buttonOf({ ...call, ...turn, kind: "button" }, turn.talkgroup, source));
      }
      const isStray = known && !sharesTalkgroup(turn, known.placed);
      const moves = isStray && outranks(likelihood(turn, line), likelihood(known.placed, line));
      const voice = voiceOf(turn, options, source);
      merged.events.push(...line.take(turn, voice, moves));
      if (isAudible(call) && !call.encrypted) {
        merged.wordless.push({ index, transcript: line.awaitWords(turn, voice) });
      }
    }
    return merged;
  }

  function isAnswering(turn: Heard, known: Line | undefined): boolean {
    if (known?.isAnswer) return true;
    // A console that speaks next does not name an emergency that opened with no radio.
    if (known?.isFlagged) return turn.from === ECC && known.shown.from !== ECC;
    return lines.near(turn.atMs).some((line) => line.isAnsweredBy(turn));
  }

  /** What speaks for a copy's talkgroup being the one that its radio was on, the strongest first. */
  function likelihood({ call, radioId, talkgroup, atMs }: Heard, own: Line): number[] {
    const usedBy = (line: Line): boolean =>
      line !== own && line.shown.radioId === radioId && line.placed.talkgroup === talkgroup;
    const plan = profile.talkgroups[talkgroup];
    return [
      names.affiliation(call.system, radioId) === call.talkgroup,
      options.isWorking?.(talkgroup),
      plan !== undefined,
      lines.near(atMs, RECENT_USE_MINUTES).some(usedBy),
      plan?.use === "fireground",
      call.transmissions[0].radioId === radioId,
    ].map((holds) => (holds ? 1 : 0));
  }

  function admitPress(report: ButtonPress, source?: string): Merged {
    const heard = { ...report, radioId: names.radio(report.system, report.radioId, true) };
    const repeated = presses.near(heard.atMs).find((known) => repeatsPress(heard, known));
    if (!repeated) presses.add(heard);
    const press = repeated ?? heard;
    const number = press.talkgroup ?? names.affiliation(press.system, press.radioId);
    return { events: [buttonOf(press, number && placeOf(press, number), source)], wordless: [] };
  }

  function placeOf(
    { system, radioId, talkgroupTag }: Pick<ButtonPress, "system" | "radioId" | "talkgroupTag">,
    number: string,
  ): string {
    return (
      patches.memberFor(system, number, radioId) ?? names.talkgroup(system, number, talkgroupTag)
    );
  }

  function buttonOf(
    press: ButtonPress,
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

  function isKnown(activity: RecordedCall | ButtonPress): boolean {
    const { system, talkgroupTag } = activity;
    const isCall = activity.kind === "call";
    const speakers = isCall ? activity.transmissions : [activity];
    const radioId = speakers[0]?.radioId;
    const number = activity.talkgroup ?? names.affiliation(system, radioId) ?? "";
    return Boolean(
      names.planned(system, number, talkgroupTag) ||
        patches.memberFor(system, number, radioId) ||
        (isCall && activity.patched.some((member) => names.planned(system, member))) ||
        speakers.some((speaker) => isNamed(speaker.radioId) && names.listed(system, speaker)),
    );
  }

  /** Undefined after a restart, or once the call is too old to be remembered. */
  const lineOf = (transcript: Voice): Line | undefined =>
    lines.near(Date.parse(transcript.at)).find((line) => line.awaits(transcript));

  return {
    admit(activity, source) {
      if (activity.kind === "call") return admitCall(activity, source);
      if (activity.kind === "button") return admitPress(activity, source);
      names.remember(activity);
      return { events: [], wordless: [] };
    },
    onAir({ system, talkgroup: number, talkgroupTag, transmissions: [turn] }, source) {
      const { radioId, atMs } = turn;
      if (!isNamed(radioId)) return undefined;
      const talkgroup = placeOf({ system, talkgroupTag, radioId }, number);
      const id = derivedId("on-air", [talkgroup, radioId, atMs]);
      const from = names.sender(system, turn);
      return { type: "on_air", id, at: isoTime(atMs), talkgroup, radioId, from, source };
    },
    wantsWords: (transcript) => lineOf(transcript)?.wantsWords(transcript) ?? true,
    admitWords: (transcripts) =>
      transcripts.flatMap((each) => lineOf(each)?.takeWords(each, profile) ?? each),
    concerns: (activity) => activity.kind === "sighting" || isKnown(activity),
    namesake: (radioId) => (isNamed(radioId) ? names.listed(undefined, { radioId }) : undefined),
  };
}

function voiceOf(turn: Heard, options: MergerOptions, source: string | undefined): Voice {
  const { encrypted, audio } = turn.call;
  const playable = audio !== undefined && audio.length <= LIMITS.pathChars;
  const reason = audio ? options.untranscribed : "no_audio";
  return {
    type: "voice",
    id: turn.id,
    at: isoTime(turn.atMs),
    radioId: turn.radioId,
    from: turn.from,
    durationMs: turn.durationMs,
    ...(playable && { audio, audioOffsetMs: turn.offsetMs }),
    untranscribed: encrypted ? "encrypted" : reason,
    talkgroup: turn.talkgroup,
    source,
  };
}
