// The parts of an Rdio Scanner upload, as trunk-recorder and SDRTrunk fill them in.
import { createHash } from "node:crypto";
import { z } from "zod";
import { isObject } from "../json-object.ts";
import type { RecordedCall } from "./activity.ts";
import { describeAudio } from "./audio-facts.ts";
import { parseCallJson } from "./call-json.ts";
import { epochMs, epochSecondsAsMs, patchMembers, radioIdOf, tagOf } from "./fields.ts";
import { spanListSchema, speakerListSchema, splitCall } from "./transmissions.ts";

export type UploadParts = ReadonlyMap<string, string>;

export type CallUpload =
  | { call: RecordedCall; system: string }
  | { missing: "talkgroup" | "system" | "datetime" | "audio" };

/** A WAV header with no sound after it. */
export const EMPTY_AUDIO_BYTES = 44;

/** Each version of Rdio Scanner has its own names for what trunk-recorder's lists hold. */
const LIST_KEYS = {
  // Beside `UnitRef`, `Id` is a row of the relay's database.
  src: ["src", "unitref", "id"],
  tag: ["tag", "label"],
  pos: ["pos", "offset"],
  time: ["time"],
  len: ["len"],
  tag_ota: ["tag_ota"],
  error_count: ["errorcount", "error_count", "errors"],
  spike_count: ["spikecount", "spike_count", "spikes"],
};

const rfc3339 = z.iso.datetime({ offset: true }).transform(Date.parse).pipe(z.number());

export async function readCallUpload(parts: UploadParts, audio: Uint8Array): Promise<CallUpload> {
  const talkgroup = positiveId(parts.get("talkgroup")) ?? positiveId(parts.get("talkgroupId"));
  const system = positiveId(parts.get("system")) ?? positiveId(parts.get("systemId"));
  const startMs = startTime(parts);
  // SDRTrunk's connection test passes only if the talkgroup is the first thing missed.
  if (!talkgroup) return { missing: "talkgroup" };
  if (!system) return { missing: "system" };
  if (startMs === undefined) return { missing: "datetime" };
  if (audio.length <= EMPTY_AUDIO_BYTES) return { missing: "audio" };

  const whole = { startMs, audioMs: (await describeAudio(audio)).durationMs };
  const spans = spanListSchema.safeParse(listPart(parts, "frequencies")).data ?? [];
  const patches = jsonPart(parts, "patches") ?? jsonPart(parts, "patched_talkgroups");
  const call: RecordedCall = {
    kind: "call",
    detail: "transmissions",
    system: tagOf(parts.get("systemLabel")) ?? system,
    talkgroup,
    talkgroupTag: tagOf(parts.get("talkgroupLabel")),
    patched: patchMembers(patches, talkgroup),
    emergency: false,
    encrypted: false,
    frequencyHz: Number(parts.get("frequency")) || undefined,
    transmissions: splitCall(whole, speakersOf(parts), spans),
    audioDigest: createHash("sha256").update(audio).digest("hex"),
  };
  return { call, system };
}

function positiveId(part = ""): string | undefined {
  return /^\s*\d{1,10}\s*$/.test(part) && Number(part) > 0 ? `${Number(part)}` : undefined;
}

function startTime(parts: UploadParts): number | undefined {
  const written = parts.get("dateTime")?.trim();
  return (
    epochMs.safeParse(parts.get("timestamp")).data ??
    epochSecondsAsMs.safeParse(written).data ??
    epochMs.safeParse(rfc3339.safeParse(written).data).data
  );
}

/** The protocol ignores a malformed part rather than refuse the call. */
function jsonPart(parts: UploadParts, name: string): unknown {
  try {
    return parseCallJson(parts.get(name) ?? "");
  } catch {
    return undefined;
  }
}

function listPart(parts: UploadParts, name: string): unknown[] {
  const list = jsonPart(parts, name);
  return (Array.isArray(list) ? list : []).filter(isObject).map((item) => {
    const given = new Map(Object.entries(item).map(([key, value]) => [key.toLowerCase(), value]));
    const firstOf = (keys: string[]): unknown =>
      given.get(keys.find((key) => given.has(key)) ?? "");
    return Object.fromEntries(Object.entries(LIST_KEYS).map(([key, keys]) => [key, firstOf(keys)]));
  });
}

function speakersOf(parts: UploadParts): Parameters<typeof splitCall>[1] {
  const speakers = ["units", "sources"]
    .map((name) => speakerListSchema.safeParse(listPart(parts, name)).data ?? [])
    .find((list) => list.length > 0);
  if (speakers) return speakers;
  const src = radioIdOf(parts.get("source") ?? parts.get("unit"));
  return src ? [{ src, tag: tagOf(parts.get("talkerAlias")) }] : [];
}
