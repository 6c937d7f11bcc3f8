// Streams the files of a form into a folder.
import { createWriteStream } from "node:fs";
import { mkdir } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Busboy } from "@fastify/busboy";
import { messageOf } from "@fireground/model";
import { IMPORT_LIMITS } from "@fireground/review";
import { HttpError } from "../errors.ts";

const FOLDER_DEPTH = 8;
const NAME_BYTES = 200;

const tooLarge = (): HttpError =>
  new HttpError(
    413,
    `An import may hold ${IMPORT_LIMITS.files} files and ${IMPORT_LIMITS.bytes / 1e6} MB.`,
  );

/** A sender's path as one that stays inside the folder on any system. */
function safePath(given: string): string {
  const parts = given
    .split(/[\\/]/)
    .map((part) => part.replace(/[\p{Cc}<>:"|?*]/gu, "_").replace(/[. ]+$/, ""))
    .map((part) => Buffer.from(part).subarray(-NAME_BYTES).toString())
    .filter(Boolean);
  return parts.slice(-FOLDER_DEPTH).join("/") || "file";
}

export function formOf({ raw }: { raw: IncomingMessage }): IncomingMessage {
  if (/^multipart\/form-data/i.test(raw.headers["content-type"] ?? "")) return raw;
  throw new HttpError(415, "Send the files as multipart/form-data.");
}

/** Resolves with the files' paths within `folder`, once nothing is being written there. */
export async function receiveFiles(request: IncomingMessage, folder: string): Promise<string[]> {
  if (Number(request.headers["content-length"]) > IMPORT_LIMITS.bytes) throw tooLarge();
  const paths = new Set<string>();
  const stopped = new AbortController();
  let saving = Promise.resolve();

  async function save(file: Readable, given: string): Promise<void> {
    const path = paths.has(safePath(given)) ? `${paths.size}/${safePath(given)}` : safePath(given);
    paths.add(path);
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await pipeline(file, createWriteStream(join(folder, path)), { signal: stopped.signal });
  }

  try {
    await new Promise<void>((resolve, reject) => {
      const parser = new Busboy({
        headers: { "content-type": request.headers["content-type"] ?? "" },
        preservePath: true,
        limits: { parts: IMPORT_LIMITS.files, fields: 0 },
      });
      let receivedBytes = 0;
      parser.on("file", (_field, file, name) => {
        file.on("error", reject);
        saving = saving.then(() => save(file, name ?? "")).catch(reject);
      });
      parser.on("partsLimit", () => reject(tooLarge()));
      parser.on("error", reject).on("finish", () => saving.then(resolve));
      request.on("error", reject).on("data", (chunk: Buffer) => {
        receivedBytes += chunk.length;
        if (receivedBytes > IMPORT_LIMITS.bytes) reject(tooLarge());
      });
      request.pipe(parser);
    });
  } catch (error) {
    request.unpipe();
    stopped.abort();
    await saving;
    if (error instanceof HttpError) throw error;
    throw new HttpError(400, `The files could not be received: ${messageOf(error)}`);
  }
  if (paths.size === 0) throw new HttpError(400, "No files were sent.");
  return [...paths];
}
