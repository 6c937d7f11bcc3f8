// An SDRTrunk recording: its tags say the most, and its name says what they leave out.
import { basename } from "node:path";
import type { RecordedCall } from "./activity.ts";
import { describeAudio } from "./audio-facts.ts";
import { tagOf } from "./fields.ts";
import { readDestination, readRadio } from "./sdrtrunk-ids.ts";
import { sdrtrunkTime } from "./sdrtrunk-time.ts";

const NAME = /^(\d{8}_\d{6})(.*?)(?:_V\d+)?\.(?:mp3|wav)$/i;

/** trunk-recorder can be told to start its names with the date too, but ends them in its own ways. */
const TRUNK_RECORDER_ENDING = /(?:-call_\d+|\.raw)\.\w+$/i;

export const isSdrtrunkRecording = (fileName: string): boolean =>
  NAME.test(basename(fileName)) && !TRUNK_RECORDER_ENDING.test(fileName);

/** `writtenNearMs` settles the hour that is repeated when the clocks go back. */
export async function sdrtrunkCall(
  fileName: string,
  bytes: Uint8Array,
  timezone: string,
  writtenNearMs?: number,
): Promise<RecordedCall> {
  const [, namedTime = "", rest = ""] = NAME.exec(fileName) ?? [];
  const audio = await describeAudio(bytes);
  if (audio.durationMs === undefined) throw new Error("the recording is not readable MP3 or WAV");
  const noted = (key: string): string | undefined =>
    tagOf(new RegExp(`(?:^|;)\\s*${key}:([^;]*)`).exec(audio.comment)?.[1]);

  const writtenMs =
    sdrtrunkTime(noted("Date") ?? "", timezone, writtenNearMs) ??
    sdrtrunkTime(namedTime, timezone, writtenNearMs);
  if (writtenMs === undefined) throw new Error(`${namedTime} in the name is not a date and time`);

  const named = readName(rest);
  const tagged = readDestination(audio.title);
  const to = tagged.talkgroup ? tagged : readDestination(named.to);
  const tagRadio = readRadio(audio.artist);
  const channel = noted("Name") ?? tagOf(audio.album) ?? tagOf(named.channel);
  const alias = to.patched.length === 0 ? /"([^"]*)"/.exec(audio.title)?.[1] : undefined;
  return {
    kind: "call",
    detail: "transmissions",
    system: to.talkgroup ? (noted("System") ?? tagOf(audio.grouping)) : undefined,
    talkgroup: to.talkgroup ?? channel ?? "Unknown",
    talkgroupTag: tagOf(alias),
    patched: to.patched,
    emergency: false,
    encrypted: false,
    frequencyHz: Number(noted("Frequency")) || undefined,
    transmissions: [
      {
        // The file is stamped when it is written, after the call.
        atMs: writtenMs - audio.durationMs,
        offsetMs: 0,
        durationMs: audio.durationMs,
        ...(tagRadio.radioId ? tagRadio : readRadio(named.from)),
        radioTag: tagOf(/\d\)? (.*)/.exec(audio.artist)?.[1]?.replace(/["[\]]/g, "")),
      },
    ],
  };
}

/** System, site and channel may each hold `_`, so only `_TO_` and `_FROM_` can be relied on. */
function readName(rest: string): { channel: string; to: string; from: string } {
  const toAt = rest.lastIndexOf("_TO_");
  const fromAt = rest.lastIndexOf("_FROM_");
  const idsAt = [toAt, fromAt].find((index) => index >= 0);
  return {
    channel: rest.slice(0, idsAt).replaceAll("_", " "),
    to: toAt < 0 ? "" : rest.slice(toAt + "_TO_".length),
    from: fromAt < 0 ? "" : rest.slice(fromAt + "_FROM_".length),
  };
}
