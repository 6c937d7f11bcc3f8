// What has been heard of a recording so far, kept so that a stopped run can go on from there.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { appendFile, mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { toneSchema } from "@fireground/model";
import { z } from "zod";
import { jsonOrNothing } from "../json-object.ts";

/** Raise it when the same sound would be cut differently. Old journals are then passed over. */
const VERSION = 1;

const span = { startMs: z.number(), endMs: z.number() };
const entrySchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("speech"),
    ...span,
    radioId: z.string().optional(),
    text: z.string().optional(),
    confidence: z.number().optional(),
    untranscribed: z.enum(["failed", "no_transcriber"]).optional(),
  }),
  z.object({
    kind: z.literal("signal"),
    ...span,
    tone: toneSchema.optional(),
    hertz: z.array(z.number()),
  }),
  z.object({ kind: z.literal("emergency"), ...span, radioId: z.string() }),
  /** The whole recording has been heard. */
  z.object({ kind: z.literal("end"), ...span }),
]);
export type Entry = z.infer<typeof entrySchema>;

export interface Journal {
  entries: Entry[];
  add(entry: Entry): Promise<void>;
}

/** It is named for the recording's content and for `settings`, so a change to either starts afresh. */
export async function openJournal(
  folder: string,
  recording: string,
  settings: unknown,
  signal?: AbortSignal,
): Promise<Journal> {
  const hash = createHash("sha256").update(JSON.stringify([VERSION, settings]));
  for await (const chunk of createReadStream(recording, { signal })) hash.update(chunk);
  const path = join(folder, `${hash.digest("hex")}.jsonl`);
  const entries = wholeEntries(await readFile(path, "utf8").catch(() => ""));
  const lineOf = (entry: Entry): string => `${JSON.stringify(entry)}\n`;

  // Rewriting it drops a torn last line. The words may be private, so only their owner reads them.
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(`${path}.${process.pid}`, entries.map(lineOf).join(""));
  await rename(`${path}.${process.pid}`, path);
  return { entries, add: (entry) => appendFile(path, lineOf(entry)) };
}

/** Two runs at once write everything twice, so each kind is kept only as it moves forward. */
function wholeEntries(text: string): Entry[] {
  const entries: Entry[] = [];
  for (const line of text.split("\n")) {
    const entry = entrySchema.safeParse(jsonOrNothing(line)).data;
    if (!entry) break;
    if (isNew(entry, entries)) entries.push(entry);
  }
  return entries;
}

export function isNew(heard: Pick<Entry, "kind" | "startMs" | "endMs">, entries: Entry[]): boolean {
  const lastMs = entries.findLast(({ kind }) => kind === heard.kind)?.endMs ?? -1;
  return (heard.startMs + heard.endMs) / 2 > lastMs;
}
