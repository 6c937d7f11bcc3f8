// Reads any mixture of files into one run of events in order of time.
import { basename } from "node:path";
import type { FiregroundEvent, Rejection } from "@fireground/model";
import { leafOf } from "@fireground/review";
import type { Bundle } from "@fireground/review/bundle";
import { pageEvents } from "../cad/page-file.ts";
import type { RecordedCall } from "../recorders/activity.ts";
import { recorderEvents } from "../recorders/recorder-events.ts";
import type { Unheard } from "../sound/options.ts";
import { followed } from "./follow.ts";
import { draftSegments, spokenSegments } from "./formats/transcripts.ts";
import { type Assumption, FileCollector, type Gathering } from "./merge/file-collector.ts";
import { Overlaps } from "./merge/overlaps.ts";
import { Recordings } from "./merge/recordings.ts";
import { Sorter } from "./merge/sorter.ts";
import { readSource, type Unread } from "./read-source.ts";
import { type ReadOptions, type Settings, settingsOf } from "./settings.ts";
import { causeOf, pathSources, type Source, stemOf } from "./sources.ts";
import { NotATable, UnreadableFile } from "./unreadable.ts";

export interface Traffic {
  /** In order of time, each with an id. It can be run through once. */
  events: Iterable<FiregroundEvent>;
  count: number;
  /** Whether any file was understood, even as holding no traffic. */
  understood: boolean;
  /** Line 0 stands for the whole file. */
  rejected: Rejection[];
  assumptions: Assumption[];
  /** The incident bundles among the files. Their events are in `events` too. */
  bundles: Bundle[];
}

interface ReadFile {
  collector: FileCollector;
  stem: string;
  unread?: Unread;
}

/** In a folder, a file named like this was meant to be read. */
const TRAFFIC_NAME = /\.(?:jsonl?|ndjson|[ct]sv|xlsx?|srt|vtt|eml)$/i;

/** Reads files, folders and `-` for standard input. Only a bad option throws, or stopped sound. */
export async function readPaths(paths: string[], options: ReadOptions): Promise<Traffic> {
  const settings = settingsOf(options);
  const rejected: Rejection[] = [];
  const sources = await pathSources(paths, rejected);
  // Only a pipe that is read alone can be followed: with others, it must be merged by time.
  const isFollowed = options.follow && paths.length === 1 && sources[0]?.sizeBytes === undefined;
  return readSources(isFollowed ? sources.map(followed) : sources, settings, rejected);
}

export async function readSources(
  sources: Source[],
  settings: Settings,
  rejected: Rejection[],
): Promise<Traffic> {
  const sorter = new Sorter();
  const gathering: Gathering = {
    settings,
    sorter,
    rejected,
    assumptions: [],
    bundles: [],
    looseIds: new Map(),
    namedRecordings: new Set(),
    recordings: new Recordings(sources, settings.timezone),
    overlaps: sources.length > 1 ? new Overlaps(settings) : undefined,
    nextRank: 0,
  };
  const files: ReadFile[] = [];
  const labelOf = labeller();
  const progress = progressOf(sources, gathering);
  for (const source of sources) {
    const collector = new FileCollector(source, labelOf(source), gathering);
    const unread = await readFile(collector, progress(source));
    if (!collector.timeline.needsDate()) collector.timeline.flush();
    files.push({ collector, stem: stemOf(source.path), unread });
  }

  const unheard = pairWithRecordings(files, gathering);
  if (settings.sound && unheard.length > 0) {
    const { readRecordings } = await import("../sound/read-recordings.ts");
    await readRecordings(unheard, settings, settings.sound);
  }
  gathering.recordings.giveWords();
  const activity = files.flatMap(({ collector }) => collector.activity);
  for (const event of recorderEvents(activity, settings.profile)) {
    sorter.add(event, Date.parse(event.at), gathering.nextRank++);
  }
  // Ranked before all else, so that a call of the same instant finds its incident open.
  const paged = pageEvents(files.flatMap(({ collector }) => collector.pages));
  for (const [index, event] of paged.entries())
    sorter.add(event, Date.parse(event.at), index - paged.length);
  const datedStartMs = sorter.firstMs;
  for (const { collector } of files) collector.finish(datedStartMs);

  const order = new Map(sources.map(({ name }, index) => [name, index]));
  const placeOf = ({ file }: { file: string }): number => order.get(file) ?? -1;
  return {
    events: sorter.sorted(),
    count: sorter.count,
    bundles: gathering.bundles,
    understood:
      sorter.count > 0 ||
      (rejected.length === 0 && files.some(({ collector }) => collector.touched)),
    rejected: rejected.sort((a, b) => placeOf(a) - placeOf(b) || a.line - b.line),
    assumptions: gathering.assumptions.sort((a, b) => placeOf(a) - placeOf(b)),
  };
}

/** Ids use the file's own name, so that they are the same from any working folder. */
function labeller(): (source: Source) => string {
  const counts = new Map<string, number>();
  return (source) => {
    const name = basename(source.name);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name}(${count})`;
  };
}

function progressOf(
  sources: Source[],
  { settings, sorter }: Gathering,
): (source: Source) => AsyncGenerator<Uint8Array> {
  const total = sources.reduce((sum, { sizeBytes = Number.NaN }) => sum + sizeBytes, 0);
  const totalBytes = Number.isNaN(total) ? undefined : total;
  let bytesRead = 0;
  return async function* (source) {
    const endBytes = bytesRead + (source.sizeBytes ?? 0);
    try {
      for await (const chunk of source.open()) {
        yield chunk;
        bytesRead += chunk.length;
        settings.onProgress?.({ file: source.name, bytesRead, totalBytes, events: sorter.count });
      }
    } finally {
      bytesRead = Math.max(bytesRead, endBytes);
    }
  };
}

async function readFile(
  collector: FileCollector,
  chunks: AsyncGenerator<Uint8Array>,
): Promise<Unread | undefined> {
  try {
    const unread = await readSource(collector.source, chunks, collector);
    const isBlank = !collector.touched && collector.segments.length === 0;
    return unread ?? (isBlank ? { reason: "the file holds no events", words: "" } : undefined);
  } catch (error) {
    if (error instanceof NotATable && !collector.touched) return { reason: error.message };
    collector.fail(causeOf(error), error instanceof UnreadableFile ? error.line : 0);
    return undefined;
  } finally {
    await chunks.return(undefined);
  }
}

/**
 * Files that differ only in extension are one recording: its call, its sound and its words. Gives
 * the recordings that have no words and are to be listened to.
 */
function pairWithRecordings(files: ReadFile[], gathering: Gathering): Unheard[] {
  const unheard: Unheard[] = [];
  const groups = new Map<string, ReadFile[]>();
  for (const file of files) groups.set(file.stem, [...(groups.get(file.stem) ?? []), file]);
  for (const group of groups.values()) {
    const isListed = group.some(({ collector }) =>
      gathering.namedRecordings.has(leafOf(collector.source.path)),
    );
    dropSoundsOwnCall(group, isListed);
    const calls = group
      .flatMap(({ collector }) => collector.activity)
      .filter((item): item is RecordedCall => item.kind === "call");
    const [listed] = group.flatMap(
      ({ collector }) => gathering.recordings.callOf(collector.source.path) ?? [],
    );
    const call = calls.length === 1 ? calls[0] : listed;
    const transcript = group.find(({ collector }) => collector.segments.length > 0)?.collector;
    const words = group.find(({ unread }) => unread?.words)?.unread?.words;
    const speech = transcript && spokenSegments(transcript.segments, transcript);
    if (call) call.speech ??= speech ?? (words ? [{ text: words }] : undefined);
    else if (transcript && speech) draftSegments(speech, transcript);
    if (transcript) transcript.touched = true;

    const hasTraffic = call !== undefined || transcript !== undefined;
    const sound = group.find(({ collector, unread }) => unread?.isAudio || isOwnSound(collector));
    const isToHear = sound && !transcript && needsHearing(sound.collector, call, gathering);
    if (isToHear) unheard.push({ collector: sound.collector, call });
    for (const { collector, unread } of group) {
      const isCompanion = hasTraffic
        ? unread?.isAudio || unread?.words !== undefined
        : (isToHear || isListed) && unread?.isAudio;
      if (unread && !isCompanion) passOver(collector, unread);
      if (transcript && collector !== transcript && collector.segments.length > 0) {
        collector.assume(`not read: ${basename(transcript.source.name)} is the same transcript`);
      }
    }
  }
  return unheard;
}

/** SDRTrunk's recording is its own call. */
const isOwnSound = ({ source, activity }: FileCollector): boolean =>
  activity.some((item) => item.kind === "call" && item.audio === source.path);

function needsHearing(
  { source }: FileCollector,
  call: RecordedCall | undefined,
  { settings: { sound }, namedRecordings }: Gathering,
): boolean {
  if (!sound || source.sizeBytes === undefined) return false;
  if (call) return sound.transcriber !== undefined && !call.speech && !call.encrypted;
  // A log that names its recordings has already said what is in them, and in its folder.
  return source.found ? namedRecordings.size === 0 : !namedRecordings.has(leafOf(source.path));
}

/** Other recorders name their audio like SDRTrunk. Their JSON or list then has the true account. */
function dropSoundsOwnCall(group: ReadFile[], isListed: boolean): void {
  const telling = group.filter(({ collector }) => collector.activity.length > 0);
  const sounds = telling.filter(({ collector }) => isOwnSound(collector));
  for (const file of isListed || sounds.length < telling.length ? sounds : []) {
    file.collector.activity.length = 0;
    file.unread = { reason: "it is the sound of a call", isAudio: true };
  }
}

function passOver(collector: FileCollector, { reason, isRadioList }: Unread): void {
  const { found, name } = collector.source;
  if (found && (isRadioList || !TRAFFIC_NAME.test(name))) collector.assume(`not read: ${reason}`);
  else collector.fail(reason);
}
