// What `--listen TALKGROUP=SOURCE` names, and how each kind of source is opened.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { nameSchema } from "@fireground/model";
import { ffmpegSound } from "./ffmpeg.ts";
import { simplestream } from "./simplestream.ts";

/** Some sound from a live source. */
export interface Packet {
  samples: Float32Array;
  /** Said only by a source that carries several talkgroups. */
  call?: { system?: string; talkgroup: string; patched: string[]; radioId?: string };
  /** The call is over. */
  isLast?: boolean;
}

export interface LiveSource {
  /** Absent if each call says its own. */
  talkgroup?: string;
  /**
   * `steady`: sound never stops, so a stop is a fault. `keyed`: it comes only while someone talks.
   * `once`: a file, played at its own speed and not again.
   */
  flow: "steady" | "keyed" | "once";
  /** Ends, or throws, when the source stops. */
  open(signal: AbortSignal): AsyncIterable<Packet>;
}

const ANY_TALKGROUP = "auto";
const DEVICE = /^(alsa|pulse|jack|oss|avfoundation|dshow):(.+)$/;
const ADDRESS = /^[a-z][a-z\d]+:\/\//i;
/** Else ffmpeg listens for five seconds before it gives anything. */
const AT_ONCE = ["-probesize", "2048", "-analyzeduration", "1"];
/**
 * A gateway is silent for hours, and may number its packets afresh at each key-up. With a queue for
 * reordering, ffmpeg would drop those as late, and say nothing.
 */
const GATEWAY = ["-listen_timeout", "2000000", "-reorder_queue_size", "0"];

/** Throws if it is not of that form. The message never repeats it: it may hold a password. */
export function liveSource(written: string): LiveSource {
  const [, name = "", source = ""] = /^([^=:/]+)=(.+)$/s.exec(written) ?? [];
  const talkgroup = nameSchema.safeParse(name.trim()).data;
  if (!talkgroup) throw new Error("expected TALKGROUP=SOURCE, as in A7=alsa:default");
  const isAny = talkgroup.toLowerCase() === ANY_TALKGROUP;
  if (source.startsWith("simplestream:")) {
    const open = simplestream(source, isAny);
    return { talkgroup: isAny ? undefined : talkgroup, flow: "keyed", open };
  }
  if (isAny) throw new Error("only simplestream says its own talkgroups: name this one");
  const { flow, input } = ffmpegInput(source);
  return {
    talkgroup,
    flow,
    async *open(signal) {
      for await (const samples of ffmpegSound([...AT_ONCE, ...input], signal)) yield { samples };
    },
  };
}

function ffmpegInput(source: string): { flow: LiveSource["flow"]; input: string[] } {
  const [, driver, device = ""] = DEVICE.exec(source) ?? [];
  if (driver) return { flow: "steady", input: ["-f", driver, "-i", device] };
  if (/^rtp:/i.test(source)) return { flow: "keyed", input: [...GATEWAY, "-i", source] };
  if (/^udp:/i.test(source)) return { flow: "keyed", input: ["-i", source] };
  if (ADDRESS.test(source)) return { flow: "steady", input: ["-i", source] };
  const file = ["-i", `file:${resolve(source)}`];
  if (/\.sdp$/i.test(source))
    return { flow: "keyed", input: [...GATEWAY, "-protocol_whitelist", "file,udp,rtp", ...file] };
  const facts = statSync(source, { throwIfNoEntry: false });
  if (!facts)
    throw new Error("the source is no file, pipe, address or sound card (as alsa:default)");
  return facts.isFile()
    ? { flow: "once", input: ["-re", ...file] }
    : { flow: "steady", input: file };
}
