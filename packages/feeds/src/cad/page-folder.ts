// Follows the folder that a CAD drops its pages in. Nothing there is moved or deleted.
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { messageOf } from "@fireground/model";
import { readBoundedFile } from "../recorders/bounded-file.ts";
import { CAD_LIMITS } from "./limits.ts";

export interface PageFolderOptions {
  path: string;
  /** What was written before this is history, and is left for `replay`. */
  sinceMs: number;
  /** If either rejects, the file is offered again at the next poll. */
  deliver(bytes: Uint8Array, writtenMs: number): Promise<void>;
  refuse(reason: string): Promise<void>;
}

interface Sighting {
  /** Its size and time when it was last looked at. */
  state: string;
  sinceMs: number;
  isTaken: boolean;
}

/** A file is whole once it has not changed for this long. */
const SETTLE_MS = 750;
/** Some systems write each change over the same file. So many are checked at each poll, in turn. */
const RECHECKED_FILES = 200;
const UNFINISHED = /^[.~]|\.(?:tmp|temp|part|partial|filepart)$/i;

/** Gives the function that polls it, which rejects if the folder cannot be read. */
export function watchPageFolder(options: PageFolderOptions): (nowMs: number) => Promise<void> {
  const files = new Map<string, Sighting>();
  let polls = 0;

  async function look(name: string, nowMs: number): Promise<void> {
    const seen = files.get(name);
    const path = join(options.path, name);
    const facts = await stat(path).catch(() => undefined);
    if (!facts) return;
    const state = `${facts.size} ${facts.mtimeMs}`;
    if (seen?.state !== state) {
      const isHistory = polls === 0 && facts.mtimeMs < options.sinceMs;
      files.set(name, { state, sinceMs: nowMs, isTaken: isHistory || facts.size === 0 });
    } else if (!seen.isTaken && nowMs - seen.sinceMs >= SETTLE_MS) {
      const bytes = await readBoundedFile(path, CAD_LIMITS.pageBytes).catch(messageOf);
      if (typeof bytes !== "string") await options.deliver(bytes, facts.mtimeMs);
      else await options.refuse(bytes.replace(/, open .*/s, ""));
      seen.isTaken = true;
    }
  }

  return async (nowMs) => {
    const entries = await readdir(options.path, { withFileTypes: true });
    const names = new Set(
      entries
        .filter((entry) => entry.isFile() && !UNFINISHED.test(entry.name))
        .map(({ name }) => name)
        .sort(),
    );
    for (const name of files.keys()) if (!names.has(name)) files.delete(name);
    const turns = Math.ceil(names.size / RECHECKED_FILES);
    for (const [index, name] of [...names].entries()) {
      if (!files.get(name)?.isTaken || index % turns === polls % turns) await look(name, nowMs);
    }
    polls++;
  };
}
