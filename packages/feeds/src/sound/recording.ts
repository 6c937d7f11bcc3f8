// Plays a whole recording through the listener and the recogniser.
import { setImmediate as giveWay } from "node:timers/promises";
import type { Profile } from "@fireground/model";
import type { SpokenSegment } from "../transcription/segments.ts";
import { type Transcriber, TranscriberError } from "../transcription/transcriber.ts";
import { withWords } from "../transcription/transcripts.ts";
import type { AudioClip } from "../transcription/wav.ts";
import { checkLength, openSound, type Sound } from "./decode.ts";
import { type Entry, isNew, type Journal, openJournal } from "./journal.ts";
import { type Heard, Listener } from "./listener.ts";
import { FRAME_MS, RATE_HZ, samplesIn } from "./samples.ts";

export interface HearingOptions {
  /** With none, transmissions are found but have no words. */
  transcriber?: Transcriber;
  /** Requests to it at a time. */
  jobs?: number;
  /** Where progress is kept, and what tells this recogniser's words from another's. */
  resume?: { folder: string; recogniser: string };
  signal?: AbortSignal;
}

export interface Hearing extends HearingOptions {
  profile: Profile;
  /** `share` of the recording is done; it stays 0 if the file does not give its length. */
  onProgress?(share: number, transmissions: number): void;
}

export interface HeardRecording {
  /** The last is the `end`. */
  entries: Entry[];
  isCutShort?: boolean;
}

const ATTEMPTS = 2;
/** A resumed run listens again from this far back, to learn the channel's noise and any tone. */
const WARM_UP_MS = 45_000;
/** A server's live traffic shares this thread, and waits no longer than this much sound takes. */
const TURN_SAMPLES = samplesIn(250);

/** Throws if the file is unreadable, the recogniser is away, or the signal aborts. */
export async function hearRecording(path: string, hearing: Hearing): Promise<HeardRecording> {
  const sound = await openSound(path);
  const journal = await journalOf(path, hearing);
  const entries = [...(journal?.entries ?? [])];
  let transmissions = entries.filter(({ kind }) => kind === "speech").length;
  let isWhole = true;
  const report = (doneMs: number): void =>
    hearing.onProgress?.(Math.min(1, doneMs / (sound.durationMs || Infinity)), transmissions);

  if (entries.at(-1)?.kind !== "end") {
    const heard = listenTo(sound, journal?.entries ?? [], hearing, report);
    await recogniseAll(heard, hearing, async (entry) => {
      entries.push(entry);
      if (entry.kind === "speech") transmissions++;
      // The journal stops at a failure, so that the next run tries it again.
      isWhole &&= entry.kind !== "speech" || entry.untranscribed !== "failed";
      if (isWhole) await journal?.add(entry);
    });
  }
  report(sound.durationMs ?? 0);
  return { entries, isCutShort: sound.isCutShort };
}

export async function journalOf(path: string, hearing: Hearing): Promise<Journal | undefined> {
  const { resume, profile, signal } = hearing;
  return resume && openJournal(resume.folder, path, [resume.recogniser, profile.tones], signal);
}

async function* listenTo(
  sound: Sound,
  earlier: Entry[],
  { profile, signal }: Hearing,
  report: (doneMs: number) => void,
): AsyncGenerator<Heard | Entry> {
  const doneMs = earlier.at(-1)?.endMs ?? 0;
  const fromMs = Math.max(0, Math.floor((doneMs - WARM_UP_MS) / FRAME_MS) * FRAME_MS);
  const fresh = (heard: Heard[]): Heard[] =>
    heard
      .map((each) => ({ ...each, startMs: each.startMs + fromMs, endMs: each.endMs + fromMs }))
      // What straddles the start of the warm-up was heard whole the first time.
      .filter((each) => isNew(each, earlier) && (fromMs === 0 || each.startMs > fromMs + 1_000));
  const listener = await Listener.create(profile.tones);
  let count = 0;
  let last: Heard[];
  try {
    for await (const samples of sound.samples(signal)) {
      for (
        let at = Math.max(0, samplesIn(fromMs) - count);
        at < samples.length;
        at += TURN_SAMPLES
      ) {
        yield* fresh(listener.push(samples.subarray(at, at + TURN_SAMPLES)));
        await giveWay();
      }
      count += samples.length;
      checkLength((count * 1000) / RATE_HZ);
      report(Math.max(doneMs, (count * 1000) / RATE_HZ));
    }
  } finally {
    last = listener.end();
  }
  if (count === 0) throw new Error("the recording holds no sound: it is empty or damaged");
  yield* fresh(last);
  yield { kind: "end", startMs: 0, endMs: Math.round((count * 1000) / RATE_HZ) };
}

/** Keeps each in order, as soon as it has words. Cutting runs ahead, so the recogniser never waits. */
async function recogniseAll(
  heard: AsyncIterable<Heard | Entry>,
  hearing: Hearing,
  keep: (entry: Entry) => Promise<void>,
): Promise<void> {
  const { jobs = 1 } = hearing;
  const waiting: Promise<void>[] = [];
  try {
    for await (const each of heard) {
      const entry = Promise.resolve(waiting.at(-jobs)).then(() => entryOf(each, hearing));
      const kept = Promise.all([entry, waiting.at(-1)]).then(([done]) => keep(done));
      // It is awaited in its turn, perhaps after it has failed.
      kept.catch(() => {});
      if (waiting.push(kept) > jobs + 1) await waiting.shift();
    }
    await Promise.all(waiting);
  } finally {
    await Promise.allSettled(waiting);
  }
}

export async function entryOf(heard: Heard | Entry, hearing: Hearing): Promise<Entry> {
  if (!("clip" in heard)) return heard;
  const { clip, ...entry } = heard;
  if (!hearing.transcriber) return { ...entry, untranscribed: "no_transcriber" };
  const speech = await recognise(clip, hearing);
  if (!speech) return { ...entry, untranscribed: "failed" };
  const { text, confidence } = withWords({ type: "voice", at: "", talkgroup: "" }, speech);
  return { ...entry, text, confidence };
}

/** Undefined if this one clip cannot be recognised. Throws if no other would fare better. */
async function recognise(
  clip: AudioClip,
  { transcriber, signal, profile }: Hearing,
): Promise<SpokenSegment[] | undefined> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      signal?.throwIfAborted();
      return await transcriber?.transcribe(clip, signal, profile);
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof TranscriberError) || error.fault === "unavailable") throw error;
    }
  }
  return undefined;
}
