import { lengthMs } from "./fields.ts";

export interface AudioFacts {
  /** Absent if the bytes are not audio that can be read. */
  durationMs?: number;
  title: string;
  artist: string;
  album: string;
  grouping: string;
  comment: string;
}

const NO_FACTS = { title: "", artist: "", album: "", grouping: "", comment: "" };

/** A recording's length and tags. Never throws. */
export async function describeAudio(bytes: Uint8Array): Promise<AudioFacts> {
  const { parseBuffer } = await import("music-metadata");
  const parsed = await parseBuffer(bytes, undefined, { duration: true, skipCovers: true }).catch(
    () => undefined,
  );
  if (!parsed) return NO_FACTS;
  const { title = "", artist = "", album = "", grouping = "", comment = [] } = parsed.common;
  return {
    durationMs: lengthMs.safeParse(Math.round((parsed.format.duration ?? Number.NaN) * 1000)).data,
    title,
    artist,
    album,
    grouping,
    comment: comment.map(({ text }) => text ?? "").join(";"),
  };
}

/** By content, since SDRTrunk's uploads state no type. */
export function audioExtension(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 12));
  if (head.startsWith("RIFF") && head.endsWith("WAVE")) return ".wav";
  if (head.startsWith("ftyp", 4)) return ".m4a";
  const hasFrameSync = bytes[0] === 0xff && (bytes[1] ?? 0) >= 0xe0;
  return head.startsWith("ID3") || hasFrameSync ? ".mp3" : undefined;
}
