// Turns the recordings among the files that were read, those with no transcript, into traffic.
import { type FiregroundEvent, LIMITS, wallToEpochMs } from "@fireground/model";
import type { FileCollector } from "../files/merge/file-collector.ts";
import { type Settings, settingsOf } from "../files/settings.ts";
import { causeOf } from "../files/sources.ts";
import { midnightOf, type Stamp } from "../files/time/stamps.ts";
import { isoTime } from "../recorders/event-ids.ts";
import { TranscriberError } from "../transcription/transcriber.ts";
import { type Channel, eventOf } from "./events.ts";
import type { Entry } from "./journal.ts";
import type { Question, SoundOptions, Unheard } from "./options.ts";
import { hearCall } from "./recorded-call.ts";
import { type Hearing, hearRecording } from "./recording.ts";
import { stampOfName, talkgroupOfName } from "./recording-names.ts";
import { lengthMs } from "./samples.ts";

/** Plainly not the real ones. */
const STAND_INS = { start: "2000-01-01T00:00", talkgroup: "Unknown" };
const WANTED = { start: "its date and time (--start)", talkgroup: "its talkgroup (--talkgroup)" };
const SHORTEST_NOTED_TONE_MS = 1_000;

/** Throws only if it is stopped, or the recogniser is away; a bad file is that file's fault alone. */
export async function readRecordings(
  recordings: Unheard[],
  given: Settings,
  options: SoundOptions,
): Promise<void> {
  const bare = recordings.filter(({ call }) => !call).map(({ collector }) => collector);
  const settings = await answered(bare, given, options);
  const totalBytes = recordings.reduce((sum, each) => sum + sizeOf(each), 0);
  let [doneBytes, found] = [0, 0];
  /** Recordings with no time of their own follow one another. */
  let nextMs: number | undefined;

  for (const recording of recordings) {
    const { collector, call } = recording;
    const { name: file, path } = collector.source;
    const before = found;
    const hearing: Hearing = {
      ...options,
      profile: settings.profile,
      onProgress(part, transmissions) {
        found = before + transmissions;
        const share = (doneBytes + part * sizeOf(recording)) / totalBytes;
        options.onProgress?.({ file, share, transmissions: found });
      },
    };
    try {
      if (call) {
        const offsetsMs = call.transmissions.map(({ offsetMs }) => offsetMs);
        call.speech = await hearCall(path, offsetsMs, hearing);
        hearing.onProgress?.(1, offsetsMs.length);
      } else {
        const channel = channelOf(collector, settings, bare.length === 1, nextMs);
        if (channel) nextMs = channel.originMs + (await readRecording(collector, channel, hearing));
      }
    } catch (error) {
      options.signal?.throwIfAborted();
      if (error instanceof TranscriberError) throw error;
      collector.fail(causeOf(error));
    }
    doneBytes += sizeOf(recording);
  }
}

const sizeOf = ({ collector }: Unheard): number => collector.source.sizeBytes || 1;

/** The settings, with what the user says of whatever the flags and the names leave open. */
async function answered(
  files: FileCollector[],
  given: Settings,
  { ask, standsIn }: SoundOptions,
): Promise<Settings> {
  const lacking = files.map((file) => ({ file, questions: questionsOf(file.source.path, given) }));
  const open = lacking.filter(({ questions }) => questions.length > 0);
  const questions = [...new Set(open.flatMap((each) => each.questions))];
  if (!open[0]) return given;
  const answers = { ...(await ask?.(questions, open[0].file.source.name)) };
  for (const { file, questions } of standsIn ? open : []) {
    for (const question of questions) {
      answers[question] ??= STAND_INS[question];
      if (answers[question] !== STAND_INS[question]) continue;
      file.assume(`${WANTED[question]} was not given, and is written as ${answers[question]}`);
    }
  }
  const { start, talkgroup } = settingsOf({ ...given, columns: {}, start: undefined, ...answers });
  return { ...given, talkgroup, start: start ?? given.start };
}

function questionsOf(path: string, { start, talkgroup, talkgroupId }: Settings): Question[] {
  const named = stampOfName(path);
  const isTimed = (named.date ?? start?.date) && (named.clock ?? start);
  const isPlaced = talkgroup ?? talkgroupOfName(path, talkgroupId);
  return [...(isTimed ? [] : ["start" as const]), ...(isPlaced ? [] : ["talkgroup" as const])];
}

function channelOf(
  file: FileCollector,
  settings: Settings,
  isAlone: boolean,
  nextMs: number | undefined,
): Channel | undefined {
  const { path, found } = file.source;
  const { start, timezone, dateOrder = "mdy" } = settings;
  const missing = questionsOf(path, settings).map((question) => WANTED[question]);
  if (missing.length > 0) {
    const reason = `a recording with no transcript needs ${missing.join(" and ")}`;
    if (found) file.assume(`not read: ${reason}`);
    else file.fail(reason);
    return undefined;
  }
  const talkgroup = settings.talkgroup ?? talkgroupOfName(path, settings.talkgroupId) ?? "";
  if (!settings.talkgroup)
    file.assume(`it is put on ${talkgroup}, going by its name (--talkgroup)`);

  const named = stampOfName(path);
  const isByName = named.clock !== undefined && !(isAlone && start?.clock);
  if (!isByName && nextMs !== undefined) {
    file.assume("its name gives no time, so it is taken to follow the recording before it");
    return { talkgroup, originMs: nextMs };
  }
  const [first, second]: Stamp[] = isByName ? [named, start ?? {}] : [start ?? {}, named];
  const date = first?.date ?? second?.date ?? { month: 1, day: 1 };
  const midnightMs = midnightOf(date, dateOrder) ?? midnightOf(date, "dmy") ?? 0;
  const wallMs = midnightMs + (first?.clock?.ms ?? 0);
  if (isByName) file.assume("it is timed by its name (--start)");
  else if (!start?.clock)
    file.assume("no time of day is given, so it starts at midnight (--start)");
  if (first?.utcOffsetMs !== undefined) return { talkgroup, originMs: wallMs - first.utcOffsetMs };
  file.assume(`times with no zone are read as ${timezone} (--timezone)`);
  return { talkgroup, originMs: wallToEpochMs(wallMs, timezone) };
}

/** Resolves with its length. */
async function readRecording(
  file: FileCollector,
  channel: Channel,
  hearing: Hearing,
): Promise<number> {
  const { path, found } = file.source;
  const { entries, isCutShort } = await hearRecording(path, hearing);
  const inOrder = entries.toSorted((a, b) => a.startMs - b.startMs);
  const events = inOrder.flatMap((entry) => eventOfEntry(entry, channel, path) ?? []);
  for (const [index, event] of events.entries()) file.event(event, index + 1, false);

  const silent = "no speech was heard in it: it is silent, or only noise";
  if (events.length === 0 && found) file.assume(silent);
  else if (events.length === 0) file.fail(silent);
  if (isCutShort) file.assume("it is cut short: what it holds is read");
  const spoken = entries.filter((entry) => entry.kind === "speech");
  const failed = spoken.filter(({ untranscribed }) => untranscribed === "failed").length;
  if (failed > 0) file.fail(`the recogniser failed on ${failed} of its transmissions`);
  if (spoken.length > 0 && !hearing.transcriber)
    file.assume("there is no recogniser, so its transmissions have no words (--model)");
  for (const entry of inOrder) {
    if (entry.kind !== "signal" || entry.tone || lengthMs(entry) < SHORTEST_NOTED_TONE_MS) continue;
    const pitches = `${entry.hertz.slice(0, 4).join(", ")} Hz`;
    const place = isoTime(entry.startMs).slice(11, 19);
    file.assume(`a tone that the profile does not describe is at ${place}: ${pitches}`, pitches);
  }
  return entries.at(-1)?.endMs ?? 0;
}

function eventOfEntry(entry: Entry, channel: Channel, path: string): FiregroundEvent | undefined {
  const event = entry.kind === "end" ? undefined : eventOf(entry, channel);
  if (entry.kind !== "speech" || event?.type !== "voice") return event;
  const { text, confidence, untranscribed, startMs } = entry;
  const place = path.length <= LIMITS.pathChars && { audio: path, audioOffsetMs: startMs };
  return { ...event, text, confidence, untranscribed, ...place };
}
