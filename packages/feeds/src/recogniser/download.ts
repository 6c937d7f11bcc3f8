import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { messageOf } from "@fireground/model";
import { MODEL_LIMITS } from "./limits.ts";

export function checkArchiveSize(bytes: number): void {
  if (bytes <= MODEL_LIMITS.archiveBytes) return;
  throw new Error(`a model's archive may be at most ${MODEL_LIMITS.archiveBytes / 1e9} GB`);
}

/** `totalBytes` is 0 if the server does not say. */
export async function download(
  url: string,
  path: string,
  onBytes: (bytes: number, totalBytes: number) => void,
  cancel?: AbortSignal,
): Promise<void> {
  const stall = new AbortController();
  const silence = new Error(`nothing came for ${MODEL_LIMITS.stallMs / 1000} s`);
  const timer = setTimeout(() => stall.abort(silence), MODEL_LIMITS.stallMs);
  const signal = AbortSignal.any(cancel ? [cancel, stall.signal] : [stall.signal]);

  async function* body(): AsyncGenerator<Uint8Array> {
    const response = await fetch(url, { signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const totalBytes = Number(response.headers.get("content-length")) || 0;
    let bytes = 0;
    for await (const chunk of response.body) {
      timer.refresh();
      bytes += chunk.length;
      checkArchiveSize(Math.max(bytes, totalBytes));
      onBytes(bytes, totalBytes);
      yield chunk;
    }
  }

  try {
    await pipeline(body, createWriteStream(path));
  } catch (error) {
    const why = messageOf((error as Error).cause ?? error);
    throw new Error(`the download failed (${why}). Try again, or fetch the file and add that`);
  } finally {
    clearTimeout(timer);
    stall.abort();
  }
}
