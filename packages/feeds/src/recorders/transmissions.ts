// Splits a call by radio, from the two lists that trunk-recorder writes and uploads.
import { z } from "zod";
import type { RecordedCall, Transmission } from "./activity.ts";
import { count, epochSecondsAsMs, errorsOf, lenient, radioId, secondsAsMs, tag } from "./fields.ts";
import { RECORDER_LIMITS } from "./limits.ts";

const timed = { time: lenient(epochSecondsAsMs), pos: lenient(secondsAsMs) };
const tooMany = `more than ${RECORDER_LIMITS.transmissionsPerCall} transmissions`;
const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z.preprocess(
    (list) => list ?? [],
    z.array(z.unknown()).max(RECORDER_LIMITS.transmissionsPerCall, tooMany).pipe(z.array(item)),
  );

export const speakerListSchema = listOf(z.object({ ...timed, src: radioId, tag, tag_ota: tag }));
export const spanListSchema = listOf(
  z.object({ ...timed, len: lenient(secondsAsMs), error_count: count, spike_count: count }),
);

type Speaker = Partial<z.infer<typeof speakerListSchema>[number]>;
type Span = z.infer<typeof spanListSchema>[number];

interface WholeCall {
  startMs: number;
  audioMs?: number;
}

export function splitCall(
  call: WholeCall,
  speakers: Speaker[],
  spans: Span[],
): RecordedCall["transmissions"] {
  const turns: Speaker[] = speakers.length > 0 ? speakers : spans;
  // Some recorders write one span for the whole call; then the lists do not pair up.
  const paired = spans.length === turns.length ? spans : [];
  const offsetOf = (index: number): number | undefined => turns[index]?.pos ?? paired[index]?.pos;
  const lastSpan = spans.at(-1);
  const audioMs = lastSpan?.len ? (lastSpan.pos ?? 0) + lastSpan.len : call.audioMs;

  const [first, ...rest] = turns.map((turn, index): Transmission => {
    const offsetMs = offsetOf(index) ?? 0;
    const endMs = index + 1 < turns.length ? offsetOf(index + 1) : audioMs;
    const untilNextMs = endMs !== undefined && endMs > offsetMs ? endMs - offsetMs : undefined;
    return {
      atMs: turn.time ?? paired[index]?.time ?? call.startMs + offsetMs,
      offsetMs,
      durationMs: paired[index]?.len || untilNextMs,
      radioId: turn.src,
      radioTag: turn.tag ?? turn.tag_ota,
      errors: errorsOf(paired[index]?.error_count, paired[index]?.spike_count),
    };
  });
  if (!first) return [{ atMs: call.startMs, offsetMs: 0, durationMs: call.audioMs || undefined }];
  return keepInOrder(call.startMs, first, rest);
}

/** Turn times are whole seconds, so a reply can seem to start before the turn it answers ends. */
function keepInOrder(
  startMs: number,
  first: Transmission,
  rest: Transmission[],
): RecordedCall["transmissions"] {
  const withinItsSecond = (turn: Transmission, earliestMs: number): Transmission => ({
    ...turn,
    atMs: earliestMs > turn.atMs && earliestMs - turn.atMs < 1000 ? earliestMs : turn.atMs,
  });
  let previous = withinItsSecond(first, startMs);
  const ordered: RecordedCall["transmissions"] = [previous];
  for (const turn of rest) {
    const endMs = previous.atMs + (previous.durationMs ?? 0);
    previous = withinItsSecond(turn, Math.min(endMs, turn.atMs + 999));
    ordered.push(previous);
  }
  return ordered;
}
