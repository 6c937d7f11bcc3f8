// Node's own form parser refuses SDRTrunk's audio part, which gives `filename` before `name`.
import type { IncomingHttpHeaders } from "node:http";
import type { Readable } from "node:stream";
import { Busboy } from "@fastify/busboy";
import { RECORDER_LIMITS } from "@fireground/feeds";
import { messageOf } from "@fireground/model";
import { HttpError } from "../errors.ts";

export interface UploadForm {
  parts: Map<string, string>;
  audio: Buffer;
  audioName?: string;
}

const MOST_PARTS = 64;
const FORM_BYTES = RECORDER_LIMITS.audioBytes + 2 * RECORDER_LIMITS.callJsonBytes;
const ARRIVAL_MS = 60_000;

const tooLarge = (): HttpError =>
  new HttpError(413, `Too large: audio may be ${RECORDER_LIMITS.audioBytes} bytes`);

/** Rejects with an `HttpError` that holds the protocol's own status and words. */
export async function readUploadForm(
  headers: IncomingHttpHeaders,
  body: Readable,
): Promise<UploadForm> {
  const contentType = headers["content-type"] ?? "";
  if (!contentType.includes("/")) throw new HttpError(400, "Invalid content-type");
  if (!/^multipart\//i.test(contentType)) throw new HttpError(400, "Not a multipart content");
  if (Number(headers["content-length"]) > FORM_BYTES) throw tooLarge();
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new HttpError(408, "The upload stalled")), ARRIVAL_MS);
      parse(contentType, body, resolve, reject);
    });
  } catch (error) {
    body.unpipe();
    throw error instanceof HttpError ? error : new HttpError(417, `multipart: ${messageOf(error)}`);
  } finally {
    clearTimeout(timer);
  }
}

function parse(
  contentType: string,
  body: Readable,
  resolve: (form: UploadForm) => void,
  reject: (error: unknown) => void,
): void {
  const parts = new Map<string, string>();
  const chunks: Buffer[] = [];
  let audioName: string | undefined;
  let received = 0;

  const parser = new Busboy({
    headers: { "content-type": contentType },
    // Senders differ in which parts they give a file name or a type.
    isPartAFile: (name) => name === "audio",
    limits: {
      files: 1,
      parts: MOST_PARTS,
      fileSize: RECORDER_LIMITS.audioBytes,
      fieldSize: RECORDER_LIMITS.callJsonBytes,
    },
  });
  parser.on("field", (name, value) => parts.set(name, value));
  parser.on("file", (_name, audio, fileName) => {
    audioName = fileName;
    audio.on("data", (chunk: Buffer) => chunks.push(chunk));
    audio.on("limit", () => reject(tooLarge()));
    audio.on("error", reject);
  });
  parser.on("partsLimit", () => reject(new Error(`more than ${MOST_PARTS} parts`)));
  parser.on("error", reject);
  parser.on("finish", () => resolve({ parts, audio: Buffer.concat(chunks), audioName }));

  body.on("data", (chunk: Buffer) => {
    received += chunk.length;
    if (received > FORM_BYTES) reject(tooLarge());
  });
  body.on("error", reject);
  body.pipe(parser);
}
