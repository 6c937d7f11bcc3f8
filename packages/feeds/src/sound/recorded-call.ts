// A recorder's call needs words but no cutting: the recorder has said where each turn starts.
import { LIMITS } from "@fireground/model";
import type { SpokenSegment } from "../transcription/segments.ts";
import { openSound } from "./decode.ts";
import type { Heard } from "./listener.ts";
import { entryOf, type Hearing, journalOf } from "./recording.ts";
import { clipOf, RATE_HZ, samplesIn } from "./samples.ts";

export async function hearCall(
  path: string,
  offsetsMs: number[],
  hearing: Hearing,
): Promise<SpokenSegment[]> {
  // If the turns cannot be told apart, the words go untimed, and so name no radio.
  const isPlaced = offsetsMs.every((offsetMs, index) => offsetMs > (offsetsMs[index - 1] ?? -1));
  const startsMs = isPlaced ? offsetsMs : [0];
  const journal = await journalOf(path, hearing);
  const entries = journal?.entries.filter((entry) => entry.kind === "speech") ?? [];
  if (entries.length < startsMs.length) {
    const turns = [...turnsOf(await wholeSound(path, hearing.signal), startsMs)];
    for (const turn of turns.slice(entries.length)) {
      const entry = await entryOf(turn, hearing);
      if (entry.kind !== "speech" || entry.untranscribed)
        throw new Error("the recogniser failed on it");
      entries.push(entry);
      await journal?.add(entry);
    }
  }
  return entries.map(({ text = "", confidence, startMs, endMs }) => ({
    text,
    confidence,
    ...(isPlaced && { startMs, endMs }),
  }));
}

async function wholeSound(path: string, signal?: AbortSignal): Promise<Float32Array> {
  const parts: Float32Array[] = [];
  let length = 0;
  for await (const samples of (await openSound(path)).samples(signal)) {
    length += samples.length;
    if (length > samplesIn(LIMITS.transmissionMs))
      throw new Error("a call may last at most an hour");
    parts.push(samples);
  }
  const whole = new Float32Array(length);
  for (const part of parts.reverse()) {
    length -= part.length;
    whole.set(part, length);
  }
  return whole;
}

function* turnsOf(sound: Float32Array, offsetsMs: number[]): Generator<Heard> {
  for (const [index, startMs] of offsetsMs.entries()) {
    const endMs = offsetsMs[index + 1] ?? (sound.length * 1000) / RATE_HZ;
    const clip = clipOf(sound.subarray(samplesIn(startMs), samplesIn(endMs)));
    yield { kind: "speech", startMs, endMs, clip };
  }
}
