// Turns a case key into everything that a review needs.
import { buffer } from "node:stream/consumers";
import type { FiregroundEvent, LogLine } from "@fireground/model";
import { annotationsOn, type OpenedCase, withTalkgroup } from "@fireground/review";
import type { ServerContext } from "../context.ts";
import { AUDIO_FOLDER } from "../store/imports.ts";
import type { Annotations } from "./annotations.ts";
import type { ImportShelf } from "./import-shelf.ts";
import { type CaseName, keyOf, noSuchCase } from "./keys.ts";

const AROUND_MS = 10 * 60_000;
const IDS_PER_QUERY = 500;
const LOG = "the server's log";

type Named<Kind> = Extract<CaseName, { kind: Kind }>;

export class Cases {
  constructor(
    private readonly context: ServerContext,
    private readonly shelf: ImportShelf,
    private readonly annotations: Annotations,
  ) {}

  /** `withOthers` adds the rest of what was on the dispatcher's board at the time. */
  async open(name: CaseName, withOthers: boolean): Promise<OpenedCase> {
    const opened = await (name.kind === "import"
      ? this.imported(name, withOthers)
      : name.kind === "log"
        ? this.logged(name, withOthers)
        : this.around(name));
    opened.file.annotations = annotationsOn(opened.file, await this.annotations.list(name));
    return opened;
  }

  async audio({ importId }: OpenedCase, name: string): Promise<Uint8Array | undefined> {
    if (importId === null) return this.context.store.audio.get(name);
    const bytes = await buffer(this.shelf.stored.read(importId, `${AUDIO_FOLDER}/${name}`));
    return bytes.length > 0 ? bytes : undefined;
  }

  private async logged({ key }: Named<"log">, withOthers: boolean): Promise<OpenedCase> {
    const { incidents, store } = this.context;
    const stored = await incidents.get(key);
    if (!stored) throw noSuchCase();
    const { view, findings, profile = this.context.profile } = stored;
    // Traffic that it took over is stored under other incidents.
    const wanted = { withOthers: withOthers || view.tookFrom !== undefined };
    const events = await this.withTalkgroups(await incidents.events(key, wanted));
    const notices =
      view.status === "closed" ? [] : ["The incident was still open when this was read."];
    return {
      file: {
        source: LOG,
        incident: view.id,
        profile,
        timezone: profile.timezone,
        events,
        annotations: [],
        shown: findings,
        notices,
      },
      importId: null,
      hold: (await store.holds.list()).find(({ incident }) => incident === view.id) ?? null,
      parts: [],
    };
  }

  private async around({ eventId }: Named<"around">): Promise<OpenedCase> {
    const { incidents, profile } = this.context;
    const events = await this.withTalkgroups(await incidents.eventsAround(eventId, AROUND_MS));
    if (events.length === 0) throw noSuchCase();
    const notices = [
      `Only ${AROUND_MS / 60_000} minutes on each side are read, so incidents under way are incomplete.`,
    ];
    return {
      file: {
        source: LOG,
        incident: null,
        profile,
        timezone: profile.timezone,
        events,
        annotations: [],
        shown: null,
        notices,
      },
      importId: null,
      hold: null,
      parts: [],
    };
  }

  private async imported(
    { id, part: number }: Named<"import">,
    withOthers: boolean,
  ): Promise<OpenedCase> {
    const index = await this.shelf.get(id);
    const part = number === undefined ? undefined : index?.parts[number];
    if (!index || (number !== undefined && !part)) throw noSuchCase();
    const { profile, timezone, summary, shown, parts } = index;
    const incident = part?.outline.incident ?? null;
    return {
      file: {
        source: summary.name,
        incident,
        profile,
        timezone,
        notices: summary.notices,
        events: await this.shelf.events(index, part, withOthers),
        annotations: [],
        shown: parts.length === 1 && part ? shown : null,
      },
      importId: id,
      hold: null,
      parts: (part ? [] : parts).map(({ outline }, each) => ({
        key: keyOf({ kind: "import", id, part: each }),
        title: `${outline.incident}: ${outline.title}`,
      })),
    };
  }

  private async withTalkgroups(events: FiregroundEvent[]): Promise<FiregroundEvent[]> {
    const ids = events.flatMap(({ type, id }) => (type === "dispatch" && id ? id : []));
    const lines = await linesOf(this.context, ids);
    const byId = new Map(lines.map((line) => [line.id, line]));
    return events.map((event) => withTalkgroup(event, byId.get(event.id ?? "")));
  }
}

export async function linesOf({ incidents }: ServerContext, ids: string[]): Promise<LogLine[]> {
  const lines: LogLine[] = [];
  for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
    lines.push(...(await incidents.lines(ids.slice(start, start + IDS_PER_QUERY))));
  }
  return lines;
}
