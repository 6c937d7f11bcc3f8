// Polls a folder of pages, and picks up after a restart where it left off.
import { hash } from "node:crypto";
import { resolve } from "node:path";
import { watchPageFolder } from "@fireground/feeds";
import { messageOf } from "@fireground/model";
import type { ServerContext, Stop } from "../context.ts";
import { folderMark } from "../recorders/folders.ts";
import { repeat } from "../timing.ts";
import type { PageInbox } from "./inbox.ts";

const POLL_MS = 500;
const VIA = "file";

export async function watchFolder(
  given: string,
  context: ServerContext,
  inbox: PageInbox,
): Promise<Stop> {
  const path = resolve(given);
  const trouble = `cad-folder-${hash("sha256", path).slice(0, 8)}`;
  const mark = await folderMark(context, "cad", path);
  const poll = watchPageFolder({
    path,
    sinceMs: mark.sinceMs,
    async deliver(bytes, writtenMs) {
      // A file copied in keeps its old time, but one from before a restart is as old as it says.
      const arrivedMs = writtenMs >= mark.sinceMs ? Math.min(writtenMs, Date.now()) : Date.now();
      await inbox.take(bytes, VIA, arrivedMs);
    },
    refuse: async (reason) => void (await inbox.keepUnread(VIA, reason)),
  });
  return repeat(
    POLL_MS,
    async () => {
      const polledMs = Date.now();
      await poll(polledMs);
      context.troubles.clear(trouble);
      await mark.polled(polledMs);
    },
    (error) => {
      const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
      const cause = isMissing ? "it does not exist" : messageOf(error);
      context.troubles.raise(trouble, `CAD pages are not being taken from ${path}: ${cause}.`);
    },
  );
}
