// Where the bytes come from: files, folders or standard input.
import { Buffer } from "node:buffer";
import { createReadStream, existsSync } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { Rejection } from "@fireground/model";
import { isPause } from "./follow.ts";
import { FILE_LIMITS } from "./limits.ts";
import { UnreadableFile } from "./unreadable.ts";

export interface Source {
  /** As the user would know it. */
  name: string;
  /** What an event's `audio` calls it, if it is a recording. */
  path: string;
  sizeBytes?: number;
  /** Found in a folder rather than asked for, so it need not be traffic. */
  found?: boolean;
  open(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Whether another such path exists. */
  exists(path: string): boolean;
}

const CHUNK_BYTES = 1 << 18;
const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission to read it is denied",
  ELOOP: "its links lead in a circle",
};

export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** A name without its extension, or the two of "call.wav.srt". */
export function stemOf(path: string): string {
  return path.replace(/(?:\.(?:wav|mp3|m4a|flac|ogg|opus))?\.[a-z\d]{2,6}$/i, "");
}

/** Every file at or under the paths, each once, in the order given and then by name. */
export async function pathSources(paths: string[], rejected: Rejection[]): Promise<Source[]> {
  const sources: Source[] = [];
  const seen = new Set<string>();

  async function visit(name: string, depth: number): Promise<void> {
    const facts = await stat(name);
    // A pipe, as in `replay <(command)`, has no real path.
    const real = await realpath(name).catch(() => name);
    if (seen.has(real)) return;
    seen.add(real);
    if (facts.isDirectory()) return visitFolder(name, depth);
    if (depth > 0 && !facts.isFile()) return;
    sources.push({
      name,
      path: resolve(name),
      sizeBytes: facts.isFile() ? facts.size : undefined,
      found: depth > 0,
      open: () => createReadStream(name, { highWaterMark: CHUNK_BYTES }),
      exists: existsSync,
    });
  }

  async function visitFolder(folder: string, depth: number): Promise<void> {
    const { folderDepth, folderFiles } = FILE_LIMITS;
    if (depth >= folderDepth) throw new Error(`folders are nested over ${folderDepth} deep`);
    // Hidden files, and the lock file of an open workbook, are never traffic.
    const names = (await readdir(folder)).filter((name) => !/^(?:\.|~\$|__MACOSX)/.test(name));
    if (depth === 0 && names.length === 0) throw new Error("the folder is empty");
    for (const name of names.sort()) {
      if (sources.length >= folderFiles) throw new Error(`there are over ${folderFiles} files`);
      await tryVisit(join(folder, name), depth + 1);
    }
  }

  async function tryVisit(name: string, depth: number): Promise<void> {
    await visit(name, depth).catch((error) => {
      rejected.push({ file: name, line: 0, reason: causeOf(error) });
    });
  }

  for (const path of new Set(paths)) {
    if (path !== "-") await tryVisit(path, 0);
    else sources.push({ name: "stdin", path, open: () => process.stdin, exists: () => false });
  }
  return sources;
}

/** The first `headBytes` or more, or at a pause what `isEnough`; and then all of the bytes. */
export async function peek(
  chunks: AsyncGenerator<Uint8Array>,
  headBytes: number,
  isEnough: (head: Buffer) => boolean,
): Promise<{ head: Buffer; isWhole: boolean; all: AsyncGenerator<Uint8Array> }> {
  const parts: Uint8Array[] = [];
  let isWhole = false;
  let pause: Uint8Array | undefined;
  for (let size = 0; size < headBytes && !pause; ) {
    const next = await chunks.next();
    isWhole = next.done === true;
    if (next.done) break;
    if (isPause(next.value) && isEnough(Buffer.concat(parts))) pause = next.value;
    parts.push(next.value);
    size += next.value.length;
  }
  const head = Buffer.concat(parts);
  async function* all(): AsyncGenerator<Uint8Array> {
    yield head;
    if (pause) yield pause;
    yield* chunks;
  }
  return { head, isWhole, all: all() };
}

export async function readWhole(chunks: AsyncIterable<Uint8Array>, limit: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit)
      throw new UnreadableFile(`a file of this kind may be at most ${limit / 1e6} MB`);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
