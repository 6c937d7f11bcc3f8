// What holds a removed event's words outside the log and its index.
import { z } from "zod";
import type { Value } from "./database.ts";
import type { Store } from "./store.ts";

const timeMs = z.union([z.number(), z.string().transform(Date.parse)]);
const jobSchema = z.object({ queuedMs: timeMs, audio: z.string() });
const noteSchema = z.object({ annotation: z.object({ target: z.string().optional() }) });

/** The documents that expire by a date of their own, and the field that holds it. */
const DATED = { "cad-call": "pagedMs", "cad-unread": "at" };

/** It goes by what the store now holds, so it also finishes a removal that was cut short. */
export async function removeLeftovers(store: Store, beforeMs: number): Promise<void> {
  for (const [kind, field] of Object.entries(DATED)) {
    for (const { key, value } of await store.documents.list(kind)) {
      const atMs = z.object({ [field]: timeMs }).safeParse(value).data?.[field];
      if (atMs !== undefined && atMs < beforeMs) await store.documents.remove(kind, key);
    }
  }
  await removeJobs(store, beforeMs);
  await removeUnloggedAudio(store, beforeMs);
  await removeNotes(store);
}

async function removeJobs(store: Store, beforeMs: number): Promise<void> {
  for (const { key, value } of await store.documents.list("transcription-job")) {
    const job = jobSchema.safeParse(value).data;
    if (!job || job.queuedMs >= beforeMs) continue;
    if (await has(store, "records WHERE audio = $1", job.audio)) continue;
    await store.documents.remove("transcription-job", key);
  }
}

/** Such as a second site's copy of a call, which is stored before it is known to be one. */
async function removeUnloggedAudio({ database }: Store, beforeMs: number): Promise<void> {
  const unlogged = "NOT EXISTS (SELECT 1 FROM records WHERE records.audio = name)";
  const clips = await database.query<{ name: string }>(
    `SELECT name FROM audio WHERE stored_ms < $1 AND ${unlogged}`,
    [beforeMs],
  );
  for (const { name } of clips) {
    await database.query(`DELETE FROM audio WHERE name = $1 AND ${unlogged}`, [name]);
    await new Promise(setImmediate);
  }
}

/** Those on an import stay as long as the import does. */
async function removeNotes(store: Store): Promise<void> {
  for (const { key, value } of await store.documents.list("annotation")) {
    const caseKey = decodeURIComponent(key.slice(0, key.indexOf("/")));
    const [, kind, subject = ""] = /^(log|around)\.(.+)$/s.exec(caseKey) ?? [];
    if (!kind) continue;
    const target = noteSchema.safeParse(value).data?.annotation.target;
    const hasCase = await (kind === "log"
      ? has(store, "incidents WHERE key = $1", subject)
      : hasEvent(store, subject));
    const isKept = hasCase && (target === undefined || (await hasEvent(store, target)));
    if (!isKept) await store.documents.remove("annotation", key);
    await new Promise(setImmediate);
  }
}

/** The index answers at once for all but the few events that have no line of their own. */
async function hasEvent(store: Store, id: string): Promise<boolean> {
  const named = "substr(identity, length(identity) - length($1) + 1) = $1";
  return (
    (await has(store, "lines WHERE id = $1", id)) ||
    has(store, `records WHERE identity IS NOT NULL AND ${named}`, ` ${id}`)
  );
}

async function has({ database }: Store, rows: string, value: Value): Promise<boolean> {
  return (await database.query(`SELECT 1 FROM ${rows} LIMIT 1`, [value])).length > 0;
}
