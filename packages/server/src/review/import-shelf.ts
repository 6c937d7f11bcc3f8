// Imported traffic, each import in a folder of its own. Nothing here can reach the log.
import { createReadStream } from "node:fs";
import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { type FiregroundEvent, type LogLine, nameSchema } from "@fireground/model";
import { caseFileSchema, importSummarySchema, isStanding, listingSchema } from "@fireground/review";
import { z } from "zod";
import { oneAtATime } from "../timing.ts";
import { IMPORT_ID } from "./keys.ts";

export const INDEX_FILE = "index.json";
export const EVENTS_FILE = "events.jsonl";
export const LINES_FILE = "lines.jsonl";
export const AUDIO_FOLDER = "audio";

const partSchema = z.object({
  outline: listingSchema.omit({
    key: true,
    imported: true,
    timezone: true,
    held: true,
    matches: true,
  }),
  /** The positions in the events file of those that opened and closed it. */
  first: z.int(),
  last: z.int(),
  working: z.boolean(),
  /** Its address, box and command name. */
  place: z.string(),
  /** The rule and severity of each finding. */
  rules: z.array(nameSchema),
});
export type ImportPart = z.infer<typeof partSchema>;

const indexSchema = z.object({
  format: z.literal(1),
  summary: importSummarySchema,
  ...caseFileSchema.pick({ profile: true, timezone: true, shown: true }).shape,
  parts: z.array(partSchema),
});
export type ImportIndex = z.infer<typeof indexSchema>;

/** A row of the events file, with the id of the incident that the event was routed to. */
export type EventRow = [incident: string | null, event: FiregroundEvent];
export type LineRow = [part: number, line: LogLine];

export class ImportShelf {
  private readonly indexes = new Map<string, ImportIndex>();
  /** Runs one task at a time, so that only one import is ever held in memory. */
  readonly inTurn = oneAtATime();

  constructor(readonly root: string) {}

  /** Newest first. */
  async list(): Promise<ImportIndex[]> {
    const found: ImportIndex[] = [];
    for (const id of await readdir(this.root).catch(() => [])) {
      const index = await this.get(id);
      if (index) found.push(index);
    }
    return found.sort((a, b) => b.summary.importedAt.localeCompare(a.summary.importedAt));
  }

  /** A damaged import reads as absent, so that it hides no other. */
  async get(id: string): Promise<ImportIndex | undefined> {
    if (!IMPORT_ID.test(id)) return undefined;
    const index =
      this.indexes.get(id) ??
      (await readFile(join(this.root, id, INDEX_FILE), "utf8")
        .then((json) => indexSchema.parse(JSON.parse(json)))
        .catch(() => undefined));
    if (index) this.indexes.set(id, index);
    return index;
  }

  async remove({ summary: { id } }: ImportIndex): Promise<void> {
    await rm(join(this.root, id), { recursive: true, force: true });
    this.indexes.delete(id);
  }

  /** One incident's events; `withOthers` adds the whole of those that were open during it. */
  async events(
    index: ImportIndex,
    part?: ImportPart,
    withOthers = false,
  ): Promise<FiregroundEvent[]> {
    const { first, last } = part ?? { first: 0, last: Infinity };
    const open = index.parts.filter((other) =>
      withOthers ? other.first <= last && other.last >= first : other === part,
    );
    const events: FiregroundEvent[] = [];
    let position = 0;
    for await (const row of this.rows(index, EVENTS_FILE)) {
      const [incident, event]: EventRow = JSON.parse(row);
      const isInOpen = open.some(
        (each) => each.outline.incident === incident && each.first <= position,
      );
      const isDuring = position >= first && (withOthers || !part || incident === null);
      if (isInOpen || isDuring || isStanding(event)) events.push(event);
      if (++position > last) break;
    }
    return events;
  }

  async *lines(index: ImportIndex): AsyncGenerator<LineRow> {
    for await (const row of this.rows(index, LINES_FILE)) yield JSON.parse(row);
  }

  audioFolder(id: string): string {
    return join(this.root, id, AUDIO_FOLDER);
  }

  private async *rows({ summary }: ImportIndex, file: string): AsyncGenerator<string> {
    const input = createReadStream(join(this.root, summary.id, file));
    try {
      yield* createInterface({ input });
    } finally {
      input.destroy();
    }
  }
}
