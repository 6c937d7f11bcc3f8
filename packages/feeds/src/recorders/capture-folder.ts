// A folder that trunk-recorder or SDRTrunk is writing calls into.
import { stat } from "node:fs/promises";
import { basename, extname } from "node:path";
import { messageOf } from "@fireground/model";
import { decodeText } from "../files/formats/decode-text.ts";
import { type AudioClip, isWholeWav } from "../transcription/wav.ts";
import type { RecordedCall } from "./activity.ts";
import { describeAudio } from "./audio-facts.ts";
import { readBoundedFile } from "./bounded-file.ts";
import { CALL_AUDIO_EXTENSIONS, isCallJson, parseCallJson, readCallJson } from "./call-json.ts";
import { FolderScanner } from "./folder-scanner.ts";
import { RECORDER_LIMITS } from "./limits.ts";
import type { PolledFeed, PolledFeedOptions } from "./polled-feed.ts";
import { isSdrtrunkRecording, sdrtrunkCall } from "./sdrtrunk-recording.ts";
import { REPEATED_HOUR_MARGIN_MS } from "./sdrtrunk-time.ts";

interface Waiting {
  path: string;
  foundMs: number;
  call?: RecordedCall;
  /** It has been delivered without its audio. */
  announced?: boolean;
  /** Its audio's name and size at the last poll, and since when they have been so. */
  audio?: { state: string; sinceMs: number };
}

/** What to do with a waiting file at this poll. */
interface Progress {
  done: boolean;
  call?: RecordedCall;
  clip?: AudioClip;
}

/** A file that is still unreadable after this long is damaged, not half written. */
const WRITING_MS = 30_000;
const ANNOUNCE_AFTER_MS = 500;
const JSON_WAIT_MS = 2_000;
const AUDIO_WAIT_MS = 300_000;
/** Audio that has stopped growing is taken after this long even if its header says it is short. */
const STALLED_AUDIO_MS = 5_000;

const isJson = (path: string): boolean => extname(path).toLowerCase() === ".json";

export function watchCaptureFolder(options: PolledFeedOptions): PolledFeed {
  const scanner = new FolderScanner(options.path, options.sinceMs);
  const waiting = new Map<string, Waiting>();

  async function advance(file: Waiting, nowMs: number): Promise<Progress> {
    try {
      if (isJson(file.path)) return await advanceCallJson(file, nowMs);
      return await advanceRecording(file, nowMs, options.timezone);
    } catch (error) {
      if (nowMs - file.foundMs < WRITING_MS) return { done: false };
      options.reject(`${file.path}: ${messageOf(error)}`);
      return { done: true };
    }
  }

  return {
    async poll(nowMs) {
      const found = (await scanner.scan(nowMs)).filter((p) => isJson(p) || isSdrtrunkRecording(p));
      const room = RECORDER_LIMITS.waitingFiles - waiting.size;
      for (const path of found.slice(0, room)) waiting.set(path, { path, foundMs: nowMs });
      if (found.length > room) {
        options.reject(`${options.path}: ${found.length - room} files skipped; too many at once`);
      }
      for (const file of waiting.values()) {
        const { done, call, clip } = await advance(file, nowMs);
        if (call) {
          await options.deliver(call, clip);
          file.announced = true;
        }
        if (done) waiting.delete(file.path);
      }
    },
  };
}

/** The JSON is written in place, before its audio from version 5.2 and after it until then. */
async function advanceCallJson(file: Waiting, nowMs: number): Promise<Progress> {
  if (!file.call) {
    const bytes = await readBoundedFile(file.path, RECORDER_LIMITS.callJsonBytes);
    const value = parseCallJson(decodeText(bytes));
    if (!isCallJson(value)) return { done: true };
    file.call = readCallJson(value);
  }
  const stem = file.path.slice(0, -".json".length);
  const paths = CALL_AUDIO_EXTENSIONS.map((extension) => stem + extension);
  const waitedMs = nowMs - file.foundMs;
  // The call does not wait for its audio, or for a fault in it: it may be an emergency.
  if (!file.announced && waitedMs >= ANNOUNCE_AFTER_MS) return { done: false, call: file.call };
  const clip = await settledAudio(file, paths, nowMs);
  if (clip) return { done: true, call: file.call, clip };
  return { done: waitedMs >= AUDIO_WAIT_MS };
}

async function advanceRecording(file: Waiting, nowMs: number, timezone: string): Promise<Progress> {
  const clip = await settledAudio(file, [file.path], nowMs);
  if (!clip) return { done: nowMs - file.foundMs >= AUDIO_WAIT_MS };
  // trunk-recorder's audio may be named like SDRTrunk's, with its JSON written a moment later.
  if (await hasCallJson(file.path)) return { done: true };
  if (!/_TO_|_FROM_/.test(file.path) && nowMs - file.foundMs < JSON_WAIT_MS) return { done: false };
  const nearMs = nowMs - REPEATED_HOUR_MARGIN_MS;
  const call = await sdrtrunkCall(basename(file.path), clip.bytes, timezone, nearMs);
  return { done: true, call, clip };
}

async function hasCallJson(audioPath: string): Promise<boolean> {
  const path = `${audioPath.slice(0, -extname(audioPath).length)}.json`;
  const bytes = await readBoundedFile(path, RECORDER_LIMITS.callJsonBytes).catch(() => undefined);
  // Not parsed, since it may be half written.
  return bytes !== undefined && /"(?:start_time|freq)"/.test(decodeText(bytes));
}

/** The first of `paths` that holds anything, once it has stopped growing. */
async function settledAudio(
  file: Waiting,
  paths: string[],
  nowMs: number,
): Promise<AudioClip | undefined> {
  for (const path of paths) {
    const size = (await stat(path).catch(() => undefined))?.size;
    if (!size) continue;
    const state = `${path} ${size}`;
    if (file.audio?.state !== state) {
      file.audio = { state, sinceMs: nowMs };
      return undefined;
    }
    const bytes = await readBoundedFile(path, RECORDER_LIMITS.audioBytes);
    const clip = { bytes, extension: extname(path).toLowerCase() };
    const hasStalled = nowMs - file.audio.sinceMs >= STALLED_AUDIO_MS;
    return hasStalled || (await isWhole(clip)) ? clip : undefined;
  }
  return undefined;
}

async function isWhole({ bytes, extension }: AudioClip): Promise<boolean> {
  if (extension === ".wav") return isWholeWav(bytes);
  return (await describeAudio(bytes)).durationMs !== undefined;
}
