// Polls capture folders and call event logs, and picks up after a restart where it left off.
import { createHash } from "node:crypto";
import { basename, resolve } from "node:path";
import type { PolledFeed, PolledFeedOptions } from "@fireground/feeds";
import { messageOf } from "@fireground/model";
import { z } from "zod";
import type { ServerContext, Stop } from "../context.ts";
import { repeat } from "../timing.ts";
import type { CallInbox } from "./call-inbox.ts";
import type { Health } from "./health.ts";

export interface Folder {
  source: string;
  path: string;
  open(options: PolledFeedOptions): PolledFeed;
}

const POLL_MS = 250;
const MARKS = "recorder-folder";
const MARK_EVERY_MS = 10_000;
/** Files from just before the mark may have been half written; their ids make a reread harmless. */
const OVERLAP_MS = 60_000;
const FIRST_LOOK_BACK_MS = 300_000;
/** Older calls would raise alarms that are long over. They are for `replay`. */
const LONGEST_LOOK_BACK_MS = 3_600_000;

const markSchema = z.object({ format: z.literal(1), polledMs: z.number() });

/** Each source is named for its folder, with a number if two folders share a name. */
export function foldersOf(kind: string, paths: string[], open: Folder["open"]): Folder[] {
  const unique = [...new Set(paths.map((path) => resolve(path)))];
  const names = unique.map((path) => basename(path).slice(0, 100));
  return unique.map((path, index) => {
    const isFirst = names.indexOf(names[index] ?? "") === index;
    return { path, open, source: `${kind}:${names[index]}${isFirst ? "" : ` ${index + 1}`}` };
  });
}

/** Where a folder's reading left off, and the way to note how far it has come. */
export async function folderMark(
  { store }: ServerContext,
  source: string,
  path: string,
): Promise<{ sinceMs: number; polled(polledMs: number): Promise<void> }> {
  const key = createHash("sha256").update(`${source}\n${path}`).digest("hex");
  const mark = markSchema.safeParse(await store.documents.get(MARKS, key)).data;
  let markedMs = 0;
  return {
    sinceMs: mark
      ? Math.max(mark.polledMs - OVERLAP_MS, Date.now() - LONGEST_LOOK_BACK_MS)
      : Date.now() - FIRST_LOOK_BACK_MS,
    async polled(polledMs) {
      if (polledMs - markedMs < MARK_EVERY_MS) return;
      await store.documents.put(MARKS, key, { format: 1, polledMs });
      markedMs = polledMs;
    },
  };
}

export async function watchFolder(
  { source, path, open }: Folder,
  timezone: string,
  context: ServerContext,
  inbox: CallInbox,
  health: Health,
): Promise<Stop> {
  const mark = await folderMark(context, source, path);
  const feed = open({
    path,
    timezone,
    sinceMs: mark.sinceMs,
    async deliver(activity, clip) {
      await health.heard(source);
      await inbox.take(activity, source, clip);
    },
    reject: (message) => health.notice(source, message),
  });

  async function poll(): Promise<void> {
    const polledMs = Date.now();
    await feed.poll(polledMs);
    await health.listen(source);
    await mark.polled(polledMs);
  }

  return repeat(POLL_MS, poll, (error) => {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    void health.recorder(source, isMissing ? `${path} does not exist` : messageOf(error));
  });
}
