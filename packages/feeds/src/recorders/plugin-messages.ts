// The messages of trunk-recorder's MQTT status plugin, read by their `type`, whatever the topic.
import { z } from "zod";
import { isObject } from "../json-object.ts";
import { isNamed, type RadioActivity, type RecordedCall } from "./activity.ts";
import { readCallJson } from "./call-json.ts";
import {
  checked,
  decimalId,
  epochSecondsAsMs,
  flag,
  lenient,
  numeric,
  patchMembers,
  radioId,
  secondsAsMs,
  tag,
  tagOf,
} from "./fields.ts";

export interface PluginMessage {
  instance: string;
  activity: RadioActivity[];
  /** The calls that are being recorded now. Each is told of again until it ends. */
  recording?: RecordedCall[];
  /** The sound of the call in `activity`. */
  audioBase64?: string;
  connected?: boolean;
  /** Control-channel messages a second, for each trunked system. */
  decodeRates?: { system: string; perSecond: number }[];
}

const SIGHTINGS = ["on", "off", "join", "location", "ackresp", "data", "ans_req"];
const CALL_BODIES = ["call_start", "call_end", "audio"];
const OTHER_TYPES = ["call", "end", "calls_active", "rates", "config", "message"];
const EQUIPMENT = ["systems", "system", "recorders", "recorder"];
const TYPES = new Set([...SIGHTINGS, ...CALL_BODIES, ...OTHER_TYPES, ...EQUIPMENT]);

/** No SDR covers it, no recorder is free, encrypted: nothing more will be said of such a call. */
const MISSED_MONITOR_STATES = [3, 4, 5];
const RECORDING_STATE = 1;

const unitFields = { sys_name: tag, unit: radioId, unit_alpha_tag: tag, talkgroup_alpha_tag: tag };
const sightingSchema = z.object({ ...unitFields, talkgroup: lenient(decimalId) });
const callSchema = z.object({
  ...unitFields,
  talkgroup: decimalId,
  talkgroup_patches: z.unknown().optional(),
  start_time: epochSecondsAsMs,
  length: lenient(secondsAsMs),
  position: lenient(secondsAsMs),
  freq: lenient(numeric),
  mon_state: lenient(numeric),
  call_state: lenient(numeric),
  call_num: lenient(numeric),
  emergency: flag,
  encrypted: flag,
});
const audioSchema = z.object({
  audio_wav_base64: lenient(z.string()),
  audio_m4a_base64: lenient(z.string()),
  metadata: z.unknown(),
});
const ratesSchema = z.array(z.object({ sys_name: tag, decoderate: numeric })).catch([]);

export function isPluginMessage(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || "at" in value) return false;
  if (typeof value.type !== "string") return "status" in value && "client_id" in value;
  return TYPES.has(value.type) && ("instance_id" in value || "timestamp" in value);
}

export function readPluginMessage(message: Record<string, unknown>): PluginMessage {
  const instance = tagOf(message.instance_id) ?? "trunk-recorder";
  const { type } = message;
  if (typeof type !== "string") {
    return { instance, activity: [], connected: message.status === "connected" };
  }
  const body = message[CALL_BODIES.includes(type) ? "call" : type.replace("_active", "")];
  return { instance, activity: [], ...readBody(type, body) };
}

function readBody(type: string, body: unknown): Partial<PluginMessage> {
  const what = `trunk-recorder "${type}" message`;
  if (SIGHTINGS.includes(type)) return { activity: sighting(checked(sightingSchema, body, what)) };
  switch (type) {
    case "audio":
      return recording(checked(audioSchema, body, what));
    case "call":
    case "call_start":
      return { activity: [wordlessCall(checked(callSchema, body, what), "opening")] };
    case "call_end":
      return { activity: [wordlessCall(checked(callSchema, body, what), "outline")] };
    case "end":
      return { activity: [wordlessCall(checked(callSchema, body, what), "transmissions")] };
    case "calls_active":
      return { recording: beingRecorded(body) };
    case "rates":
      return {
        decodeRates: ratesSchema
          .parse(body)
          .map((rate) => ({ system: rate.sys_name ?? "unnamed", perSecond: rate.decoderate })),
      };
    default:
      return {};
  }
}

function beingRecorded(calls: unknown): RecordedCall[] {
  return (Array.isArray(calls) ? calls : [])
    .flatMap((call) => callSchema.safeParse(call).data ?? [])
    .filter((call) => call.call_state === RECORDING_STATE && !call.encrypted)
    .map((call) => wordlessCall({ ...call, length: undefined }, "opening"));
}

function sighting(unit: z.infer<typeof sightingSchema>): RadioActivity[] {
  if (!isNamed(unit.unit)) return [];
  return [
    {
      kind: "sighting",
      system: unit.sys_name,
      radioId: unit.unit,
      radioTag: unit.unit_alpha_tag,
      talkgroup: unit.talkgroup,
    },
  ];
}

function recording(body: z.infer<typeof audioSchema>): Partial<PluginMessage> {
  const audioBase64 = body.audio_wav_base64 || body.audio_m4a_base64 || undefined;
  return { activity: [readCallJson(body.metadata)], audioBase64 };
}

function wordlessCall(
  call: z.infer<typeof callSchema>,
  detail: RecordedCall["detail"],
): RecordedCall {
  const missed = call.encrypted || MISSED_MONITOR_STATES.includes(call.mon_state ?? 0);
  return {
    kind: "call",
    detail: detail === "opening" && missed ? "outline" : detail,
    system: call.sys_name,
    talkgroup: call.talkgroup,
    talkgroupTag: call.talkgroup_alpha_tag,
    patched: patchMembers(call.talkgroup_patches, call.talkgroup),
    emergency: call.emergency,
    encrypted: call.encrypted,
    frequencyHz: call.freq,
    callNumber: call.call_num,
    transmissions: [
      {
        atMs: call.start_time,
        offsetMs: call.position ?? 0,
        durationMs: call.length || undefined,
        radioId: call.unit,
        radioTag: call.unit_alpha_tag,
      },
    ],
  };
}
