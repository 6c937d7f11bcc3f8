// Imported traffic, which is stored beside the log. Nothing here can reach the log.
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { type FiregroundEvent, type LogLine, nameSchema } from "@fireground/model";
import { caseFileSchema, importSummarySchema, isStanding, listingSchema } from "@fireground/review";
import { z } from "zod";
import { IMPORTS_FOLDER, type StoredImports } from "../store/imports.ts";
import { oneAtATime } from "../timing.ts";

export const EVENTS_FILE = "events.jsonl";
export const LINES_FILE = "lines.jsonl";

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

  /** Where imports are put together. */
  readonly root: string;

  constructor(
    readonly stored: StoredImports,
    dataDir: string,
  ) {
    this.root = join(dataDir, IMPORTS_FOLDER);
  }

  /** Newest first. */
  async list(): Promise<ImportIndex[]> {
    const found: ImportIndex[] = [];
    for (const id of await this.ids()) {
      const index = await this.read(id);
      if (index) found.push(index);
    }
    return found.sort((a, b) => b.summary.importedAt.localeCompare(a.summary.importedAt));
  }

  async get(id: string): Promise<ImportIndex | undefined> {
    return (await this.ids()).includes(id) ? this.read(id) : undefined;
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

  /** Asked each time, since another server may have added or removed one. */
  private async ids(): Promise<string[]> {
    const ids = await this.stored.ids();
    for (const id of this.indexes.keys()) if (!ids.includes(id)) this.indexes.delete(id);
    return ids;
  }

  /** A damaged import reads as absent, so that it hides no other. */
  private async read(id: string): Promise<ImportIndex | undefined> {
    const index = this.indexes.get(id) ?? indexSchema.safeParse(await this.stored.index(id)).data;
    if (index) this.indexes.set(id, index);
    return index;
  }

  private async *rows({ summary }: ImportIndex, file: string): AsyncGenerator<string> {
    const input = Readable.from(this.stored.read(summary.id, file), { objectMode: false });
    try {
      yield* createInterface({ input });
    } finally {
      input.destroy();
    }
  }
}
