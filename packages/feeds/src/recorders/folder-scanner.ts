// Finds new files by polling folders. Change notifications do not cross network shares, and a
// watch on every file of a recorder's archive would exhaust the system's supply.
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { RECORDER_LIMITS } from "./limits.ts";

interface Folder {
  depth: number;
  mtimeMs?: number;
  /** When its time stamp was last seen to move, by our clock. */
  changedMs: number;
  checkedMs: number;
  hasFolders: boolean;
  /** Its files at the last listing. Without them, a file is new if written after `sinceMs`. */
  names?: Set<string>;
  sinceMs: number;
}

/** Some file systems stamp to two seconds, so a second change can hide behind the first. */
const COARSE_STAMP_MS = 2_500;
/** A day's folder that has been quiet this long is checked seldom, and its names are let go. */
export const QUIET_MS = 26 * 3_600_000;
export const QUIET_CHECK_MS = 10_000;
const DAY_FOLDER = /[\\/]\d{4}[\\/]\d\d?[\\/]\d\d?$/;

export class FolderScanner {
  readonly #folders = new Map<string, Folder>();
  readonly #root: string;
  #hasScanned = false;

  /** Of the files already there, only those written after `sinceMs` are reported. */
  constructor(root: string, sinceMs: number) {
    this.#root = root;
    this.#folders.set(root, unseenFolder(0, sinceMs));
  }

  /** The paths that have appeared since the last scan. Throws if the root cannot be read. */
  async scan(nowMs: number): Promise<string[]> {
    const found: string[][] = [];
    // A Map's iterator also visits the folders that this loop adds.
    for (const [path, folder] of this.#folders) {
      try {
        found.push(await this.#check(path, folder, nowMs));
      } catch (error) {
        if (path === this.#root) throw error;
        if ((error as NodeJS.ErrnoException).code === "ENOENT") this.#folders.delete(path);
      }
    }
    this.#hasScanned = true;
    return found.flat();
  }

  async #check(path: string, folder: Folder, nowMs: number): Promise<string[]> {
    const isQuiet = folder.depth > 0 && !folder.hasFolders && nowMs - folder.changedMs > QUIET_MS;
    if (isQuiet && nowMs - folder.checkedMs < QUIET_CHECK_MS) return [];
    const { mtimeMs } = await stat(path);
    const isOld = folder.mtimeMs === undefined && mtimeMs < folder.sinceMs;
    if (mtimeMs !== folder.mtimeMs) folder.changedMs = isOld ? mtimeMs : nowMs;
    else if (isQuiet && folder.names) {
      folder.names = undefined;
      folder.sinceMs = folder.checkedMs;
    }
    const mayHaveChanged =
      mtimeMs !== folder.mtimeMs || folder.checkedMs - folder.changedMs < COARSE_STAMP_MS;
    const isArchive = isOld && DAY_FOLDER.test(path);
    const found = mayHaveChanged && !isArchive ? await this.#list(path, folder, isOld) : [];
    folder.mtimeMs = mtimeMs;
    folder.checkedMs = nowMs;
    return found;
  }

  async #list(path: string, folder: Folder, isOld: boolean): Promise<string[]> {
    const names = new Set<string>();
    const found: string[] = [];
    for (const entry of await readdir(path, { withFileTypes: true })) {
      if (entry.name.startsWith(".")) continue;
      if (entry.isDirectory()) this.#add(join(path, entry.name), folder);
      if (!entry.isFile()) continue;
      names.add(entry.name);
      if (isOld || folder.names?.has(entry.name)) continue;
      const file = join(path, entry.name);
      if (folder.names || (await writtenMs(file)) >= folder.sinceMs) found.push(file);
    }
    folder.names = names;
    return found;
  }

  #add(path: string, parent: Folder): void {
    parent.hasFolders = true;
    if (this.#folders.has(path) || parent.depth >= RECORDER_LIMITS.folderDepth) return;
    // All of a folder that appears while we watch is new, whatever times its files were given.
    const sinceMs = this.#hasScanned ? 0 : parent.sinceMs;
    this.#folders.set(path, unseenFolder(parent.depth + 1, sinceMs));
  }
}

function unseenFolder(depth: number, sinceMs: number): Folder {
  return { depth, sinceMs, changedMs: 0, checkedMs: 0, hasFolders: false };
}

const writtenMs = (path: string): Promise<number> =>
  stat(path).then(
    ({ mtimeMs }) => mtimeMs,
    () => -1,
  );
