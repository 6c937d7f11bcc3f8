// trunk-recorder's simplestream plugin, over UDP.
import type { Buffer } from "node:buffer";
import { createSocket } from "node:dgram";
import { on } from "node:events";
import { isIPv6 } from "node:net";
import { nameSchema } from "@fireground/model";
import { z } from "zod";
import { jsonOrNothing } from "../json-object.ts";
import { RECORDER_LIMITS } from "../recorders/limits.ts";
import { SOUND_LIMITS } from "./limits.ts";
import type { LiveSource, Packet } from "./live-source.ts";
import { resampler } from "./resampler.ts";
import { isUsableRate, mono16, pcmReader } from "./wav-stream.ts";

const DIGITAL_HZ = 8_000;
const PREFIX_BYTES = 4;

const headerSchema = z.object({
  event: z.string().default("audio"),
  talkgroup: z.int(),
  patched_talkgroups: z.array(z.int()).max(RECORDER_LIMITS.patchMembers).catch([]),
  short_name: nameSchema.optional().catch(undefined),
  src: z.int().positive().optional().catch(undefined),
  audio_sample_rate: z.int().refine(isUsableRate).optional(),
});

interface Datagram extends Omit<Packet, "samples"> {
  pcm: Buffer;
  rateHz?: number;
}

/** `isNumbered`: a datagram with no JSON starts with its talkgroup, as with `sendTGID`. */
export function simplestream(address: string, isNumbered: boolean): LiveSource["open"] {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const plainHz = Number(url?.searchParams.get("rate") ?? DIGITAL_HZ);
  if (!url?.port || !Number.isInteger(plainHz) || !isUsableRate(plainHz)) {
    throw new Error("expected simplestream://HOST:PORT, perhaps with ?rate=16000");
  }
  const host = url.hostname.replace(/^\[|\]$/g, "");

  return async function* (signal) {
    const socket = createSocket(isIPv6(host) ? "udp6" : "udp4");
    const resamplers = new Map<string, ReturnType<typeof resampler>>();
    try {
      const messages = on(socket, "message", { signal });
      socket.bind(Number(url.port), host);
      for await (const [message] of messages) {
        const datagram = readDatagram(message, isNumbered);
        if (!datagram) continue;
        const { pcm, rateHz = plainHz, call, isLast } = datagram;
        const key = `${call?.system}/${call?.talkgroup}/${rateHz}`;
        const resample = resamplers.get(key) ?? resampler(rateHz);
        if (resamplers.size >= 4 * SOUND_LIMITS.liveCalls) resamplers.clear();
        resamplers.set(key, resample);
        yield { call, isLast, samples: resample(pcmReader(mono16(rateHz))(pcm)) };
      }
    } finally {
      socket.close();
    }
  };
}

/** Undefined for one that is damaged, or that only announces a call. */
function readDatagram(message: Buffer, isNumbered: boolean): Datagram | undefined {
  if (message.length < PREFIX_BYTES) return undefined;
  const number = message.readUInt32LE(0);
  const rest = message.subarray(PREFIX_BYTES);
  const hasJson = number <= rest.length && /^\{\s*"/.test(rest.toString("latin1", 0, 8));
  if (!hasJson && !isNumbered) return { pcm: message };
  if (!hasJson) return { pcm: rest, call: { talkgroup: `${number}`, patched: [] } };

  const header = headerSchema.safeParse(jsonOrNothing(rest.toString("utf8", 0, number))).data;
  if (!header || header.event === "call_start") return undefined;
  const { talkgroup, patched_talkgroups: members, src } = header;
  return {
    pcm: rest.subarray(number),
    rateHz: header.audio_sample_rate,
    isLast: header.event === "call_end",
    call: {
      system: header.short_name,
      talkgroup: `${talkgroup}`,
      patched: members.filter((member) => member !== talkgroup).map(String),
      radioId: src?.toString(),
    },
  };
}
