// trunk-recorder's call JSON, versions 3 to 5.
import { z } from "zod";
import { isObject } from "../json-object.ts";
import type { RecordedCall } from "./activity.ts";
import {
  checked,
  decimalId,
  epochMs,
  epochSecondsAsMs,
  flag,
  lengthMs,
  lenient,
  numeric,
  patchMembers,
  secondsAsMs,
  tag,
} from "./fields.ts";
import { RECORDER_LIMITS } from "./limits.ts";
import { spanListSchema, speakerListSchema, splitCall } from "./transmissions.ts";

/** The audio of `STEM.json`, best first: a WAV can be cut by transmission. */
export const CALL_AUDIO_EXTENSIONS = [".wav", ".m4a", ".mp3"];

const callSchema = z.object({
  talkgroup: decimalId,
  start_time: epochSecondsAsMs,
  start_time_ms: lenient(epochMs),
  call_length: lenient(secondsAsMs),
  call_length_ms: lenient(lengthMs),
  freq: lenient(numeric),
  call_num: lenient(numeric),
  emergency: flag,
  encrypted: flag,
  short_name: tag,
  talkgroup_tag: tag,
  patched_talkgroups: z.unknown().optional(),
  srcList: speakerListSchema,
  freqList: spanListSchema,
});

export function isCallJson(value: unknown): boolean {
  if (!isObject(value) || !("start_time" in value) || "at" in value) return false;
  return ["srcList", "freqList", "call_length"].some((key) => key in value);
}

export function readCallJson(value: unknown, audio?: string): RecordedCall {
  const call = checked(callSchema, value, "trunk-recorder call");
  const whole = {
    startMs: call.start_time_ms ?? call.start_time,
    audioMs: call.call_length_ms ?? call.call_length,
  };
  return {
    kind: "call",
    detail: "transmissions",
    system: call.short_name,
    talkgroup: call.talkgroup,
    talkgroupTag: call.talkgroup_tag,
    patched: patchMembers(call.patched_talkgroups, call.talkgroup),
    emergency: call.emergency,
    encrypted: call.encrypted,
    frequencyHz: call.freq,
    transmissions: splitCall(whole, call.srcList, call.freqList),
    audio,
    callNumber: call.call_num,
  };
}

/** A name's value runs to the quote that is followed by the next key or the end of its object. */
const NAME_VALUE =
  /("(?:tag|talkgroup_\w{1,20}|short_name)": ?")([^\r\n]{0,200}?)(?="\s{0,20}(?:,\s{0,20}"\w{1,30}":|\}))/g;

/** Like `JSON.parse`, but also reads the tags that trunk-recorder leaves unescaped before 5.0. */
export function parseCallJson(text: string): unknown {
  if (text.length > RECORDER_LIMITS.callJsonBytes) {
    throw new Error(`a call's JSON may be at most ${RECORDER_LIMITS.callJsonBytes} bytes`);
  }
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(escapeNames(text));
  }
}

function escapeNames(text: string): string {
  return text.replace(
    NAME_VALUE,
    (_, key: string, name: string) => `${key}${JSON.stringify(name).slice(1, -1)}`,
  );
}
