import { extname } from "node:path";
import type { Readable } from "node:stream";
import type { FastifyReply } from "fastify";
import parseRange from "range-parser";
import { HttpError } from "../errors.ts";

const AUDIO_TYPES: Record<string, string> = {
  ".wav": "audio/wav",
  ".mp3": "audio/mpeg",
  ".m4a": "audio/mp4",
  ".mp4": "audio/mp4",
  ".aac": "audio/aac",
  ".ogg": "audio/ogg",
  ".opus": "audio/ogg",
  ".flac": "audio/flac",
  ".webm": "audio/webm",
};

/** Sends the range that was asked for, or all. `read` gives bytes `start` through `end`. */
export function sendAudio(
  reply: FastifyReply,
  name: string,
  sizeBytes: number,
  read: (start: number, end: number) => Buffer | Readable,
): FastifyReply {
  if (sizeBytes === 0) throw new HttpError(404, "this server does not hold that recording");
  const ranges = parseRange(sizeBytes, reply.request.headers.range ?? "", { combine: true });
  if (ranges === -1) return reply.code(416).header("content-range", `bytes */${sizeBytes}`).send();
  reply.type(AUDIO_TYPES[extname(name)] ?? "application/octet-stream");
  reply.headers({ "accept-ranges": "bytes", "cache-control": "private, max-age=3600" });
  const range = ranges !== -2 && ranges.length === 1 && ranges[0];
  const { start, end } = range || { start: 0, end: sizeBytes - 1 };
  if (range) reply.code(206).header("content-range", `bytes ${start}-${end}/${sizeBytes}`);
  return reply.header("content-length", end + 1 - start).send(read(start, end));
}
