// Pages among the files of a replay.
import { type FiregroundEvent, HOUR_MS } from "@fireground/model";
import type { Format } from "../files/formats/detect.ts";
import type { Settings } from "../files/settings.ts";
import type { FileSink } from "../files/sink.ts";
import { readWhole } from "../files/sources.ts";
import { CadCalls, sentMsOf } from "./calls.ts";
import { type Layout, layoutsOf } from "./layouts.ts";
import { CAD_LIMITS } from "./limits.ts";
import { isMail, messagesIn } from "./message.ts";
import { type CadPage, readPage } from "./read-page.ts";
import { instantOf } from "./values.ts";

export interface SentPage {
  page: CadPage;
  sentMs: number;
}

const ADVICE = "see `fireground cad try`";
/** A typed log may be headed "Subject:" too. */
const MAILED = /^(?:(?:from|to|message-id):.*@|mime-version:|received:)/im;
const NOON = { ms: 12 * HOUR_MS };
const layoutsFor = new WeakMap<Settings, Layout[]>();

/** A file as far as it has been read. `head` is all of it if `isWhole`. */
interface Opened {
  head: Uint8Array;
  isWhole: boolean;
  text: string;
  all: AsyncIterable<Uint8Array>;
}

/**
 * Gives "read", or why a mail or an XML file holds no page, or undefined if another reader should
 * try. A mail never goes to another, which would take its headers and callers for radio traffic.
 */
export async function readIfPage(
  { head, isWhole, text, all }: Opened,
  format: Format,
  sink: FileSink,
): Promise<"read" | { reason: string } | undefined> {
  if (isMail(text) && MAILED.test(text)) {
    const reason = await readPages(await readWhole(all, CAD_LIMITS.pageBytes), sink);
    return reason ? { reason: `this mail is not a CAD page: ${reason} (${ADVICE})` } : "read";
  }
  if (format.kind === "unknown" && text.trimStart().startsWith("<")) {
    const bytes = await readWhole(all, CAD_LIMITS.pageBytes).catch(() => undefined);
    const reason = bytes ? await readPages(bytes, sink) : "it is too large";
    return reason ? { reason: `${format.reason}; as a CAD page, ${reason} (${ADVICE})` } : "read";
  }
  return isWhole && mayBePage(format, text) && !(await readPages(head, sink)) ? "read" : undefined;
}

function mayBePage({ kind }: Format, text: string): boolean {
  if (kind === "json" || kind === "unknown" || kind === "untimed") return true;
  // A table or a typed log has a line for each time; a page has one such line at most.
  return (
    (kind === "delimited" || kind === "typed") && (text.match(/^\W{0,2}\d/gm)?.length ?? 0) <= 1
  );
}

/** Gives the reason if the file holds no page at all. */
async function readPages(bytes: Uint8Array, sink: FileSink): Promise<string | undefined> {
  const { settings } = sink;
  const { profile, timezone, start } = settings;
  const layouts = layoutsFor.get(settings) ?? layoutsOf(profile);
  layoutsFor.set(settings, layouts);
  const nearMs = start && instantOf({ ...start, clock: start.clock ?? NOON }, timezone, undefined);
  const readings = (await messagesIn(bytes)).map((message) =>
    readPage(message, { layouts, timezone, nearMs }),
  );
  if (!readings.some(({ page }) => page)) return readings[0]?.reason ?? "it is empty";
  for (const [index, { page, reason }] of readings.entries()) {
    const sentMs = page && (sentMsOf(page) ?? nearMs);
    if (!page) sink.reject(0, `page ${index + 1} is not read: ${reason}`);
    else if (sentMs === undefined) sink.reject(0, "this CAD page has no date: give --start");
    else sink.page({ page, sentMs });
    for (const field of page?.faults ?? [])
      sink.assume(`the page's ${field} is not one, and is left out`);
  }
  return undefined;
}

/** Files come in any order, but a page says only what is new since the one before it. */
export function pageEvents(pages: SentPage[]): FiregroundEvent[] {
  const calls = new CadCalls();
  return pages
    .toSorted((a, b) => a.sentMs - b.sentMs)
    .flatMap(({ page, sentMs }) => {
      const { call, events } = calls.follow(page, sentMs);
      if (call) calls.remember(call);
      return events;
    });
}
