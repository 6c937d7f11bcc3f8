// One call's transcription, in the form that is stored until it is done.
import { type EventOf, eventSchema } from "@fireground/model";
import { z } from "zod";
import type { SpokenSegment } from "./segments.ts";
import { failedId, transcriptsOf, withWords } from "./transcripts.ts";
import { type AudioClip, cutWav, readWav } from "./wav.ts";

type Voice = EventOf<"voice">;

const voiceSchema = eventSchema.transform((event, context) => {
  if (event.type === "voice") return event;
  context.addIssue("expected a voice event");
  return z.NEVER;
});

export const jobSchema = z.object({
  format: z.literal(1),
  id: z.string(),
  talkgroup: z.string(),
  emergency: z.boolean(),
  queuedMs: z.number(),
  /** The stored recording. */
  audio: z.string(),
  extension: z.string(),
  /** Where each of the call's transmissions starts in it. */
  offsetsMs: z.array(z.number()).min(1),
  /** Those that still need words. */
  turns: z.array(z.object({ index: z.int(), transcript: voiceSchema })),
});
export type TranscriptionJob = z.infer<typeof jobSchema>;

/** whisper.cpp gives nothing for a clip of a second or less. */
export const SHORTEST_CLIP_MS = 1_200;

/**
 * Makes one request, and gives its transcripts and the turns that are left. A WAV is cut by
 * transmission, which is exact; other audio goes whole, and its words are placed by their times.
 */
export async function transcribeNext(
  job: TranscriptionJob,
  bytes: Uint8Array,
  transcribe: (clip: AudioClip) => Promise<SpokenSegment[]>,
): Promise<{ transcripts: Voice[]; left: TranscriptionJob["turns"] }> {
  const { offsetsMs } = job;
  const [next, ...left] = job.turns;
  const pcm = readWav(bytes);
  const isPlaced = offsetsMs.every((offsetMs, index) => offsetMs > (offsetsMs[index - 1] ?? -1));
  if (next && pcm && isPlaced) {
    const fromMs = next.index === 0 ? 0 : (offsetsMs[next.index] ?? 0);
    const clip = cutWav(pcm, fromMs, offsetsMs[next.index + 1] ?? Infinity, SHORTEST_CLIP_MS);
    return { transcripts: [withWords(next.transcript, await transcribe(clip))], left };
  }
  const turnsMs = isPlaced ? offsetsMs : undefined;
  const speech = await transcribe({ bytes, extension: job.extension, turnsMs });
  const untimed = speech.map(({ text, confidence }) => ({ text, confidence }));
  return {
    transcripts: transcriptsOf(job.turns, offsetsMs, isPlaced ? speech : untimed),
    left: [],
  };
}

export function failedTranscripts(job: TranscriptionJob): Voice[] {
  return job.turns.map(({ transcript }) => ({
    ...transcript,
    id: failedId(transcript.id),
    untranscribed: "failed",
  }));
}
