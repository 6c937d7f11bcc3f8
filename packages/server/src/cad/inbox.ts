// Where pages go, however they came: read, turned into events, or kept as unread.
import { hash } from "node:crypto";
import {
  CadCalls,
  type CadPage,
  knownCallSchema,
  layoutsOf,
  messagesIn,
  readPage,
  redactor,
} from "@fireground/feeds";
import { HOUR_MS, timeSchema } from "@fireground/model";
import { z } from "zod";
import type { ServerContext } from "../context.ts";
import { oneAtATime } from "../timing.ts";

export const unreadPageSchema = z.object({
  format: z.literal(1),
  at: timeSchema,
  via: z.string(),
  reason: z.string(),
  /** With every word blanked that could be personal. */
  text: z.string(),
});
type UnreadPage = z.infer<typeof unreadPageSchema>;

export const outcomeSchema = z.object({
  layout: z.string().optional(),
  incident: z.string().optional(),
  /** How many events it gave. A page that says nothing new gives none. */
  events: z.int(),
  /** Why it could not be read. */
  reason: z.string().optional(),
});
type Outcome = z.infer<typeof outcomeSchema>;

const [CALLS, UNREAD] = ["cad-call", "cad-unread"];
const UNREAD_KEPT = 200;
const SHOWN_CHARS = 200;

const keyOf = (incident: string): string => hash("sha256", incident);

export class PageInbox {
  private calls: CadCalls | undefined;
  private readonly inTurn = oneAtATime();
  private readonly layouts;
  private readonly redact;

  constructor(private readonly context: ServerContext) {
    this.layouts = layoutsOf(context.profile);
    this.redact = redactor(context.profile, this.layouts);
  }

  /** Resolves once each page's events, or the page itself, are on disk. */
  async take(bytes: Uint8Array, via: string, arrivedMs: number): Promise<Outcome[]> {
    const context = {
      layouts: this.layouts,
      timezone: this.context.profile.timezone,
      nearMs: arrivedMs,
    };
    const outcomes: Outcome[] = [];
    for (const message of await messagesIn(bytes)) {
      const { page, reason } = readPage(message, context);
      // The time on a page is the call's, and to the minute. Units are alerted as it is sent.
      const sentMs = Math.min(message.mailedMs ?? arrivedMs, arrivedMs);
      outcomes.push(
        await (page
          ? this.inTurn(() => this.submit(page, sentMs))
          : this.keepUnread(via, reason, this.redact(message))),
      );
    }
    return outcomes;
  }

  async keepUnread(via: string, reason: string, text = ""): Promise<Outcome> {
    const { store, troubles } = this.context;
    const start = text.replace(/\s+/g, " ").slice(0, SHOWN_CHARS);
    const told = `A CAD page by ${via} could not be read (${reason}), so a call may be missing here.`;
    troubles.raise("cad-unread", start ? `${told} It begins: ${start}` : told, HOUR_MS);
    const page: UnreadPage = { format: 1, at: new Date().toISOString(), via, reason, text };
    await this.inTurn(async () => {
      await store.documents.put(UNREAD, `${page.at} ${keyOf(reason + text)}`, page);
      const surplus = (await store.documents.list(UNREAD)).slice(0, -UNREAD_KEPT);
      for (const { key } of surplus) await store.documents.remove(UNREAD, key);
    });
    return { events: 0, reason };
  }

  /** The latest first. */
  async unread(): Promise<UnreadPage[]> {
    const kept = await this.context.store.documents.list(UNREAD);
    return kept.flatMap(({ value }) => unreadPageSchema.safeParse(value).data ?? []).reverse();
  }

  /** Another server may follow the calls before this one leads again. */
  forget(): void {
    this.calls = undefined;
  }

  private async submit(page: CadPage, sentMs: number): Promise<Outcome> {
    const { documents } = this.context.store;
    const calls =
      this.calls ??
      new CadCalls(
        (await documents.list(CALLS)).flatMap(
          ({ value }) => knownCallSchema.safeParse(value).data ?? [],
        ),
      );
    this.calls = calls;
    const { call, events } = calls.follow(page, sentMs);
    await this.context.submit(events);
    if (call) {
      const forgotten = calls.remember(call);
      await documents.put(CALLS, keyOf(call.id), call);
      for (const id of forgotten) await documents.remove(CALLS, keyOf(id));
    }
    return { layout: page.layout, incident: call?.id, events: events.length };
  }
}
