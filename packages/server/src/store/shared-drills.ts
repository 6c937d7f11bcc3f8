// Keeps a data folder's drill files and the database's copies alike, so every server has the same.
import { randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { sha256 } from "./chain.ts";
import type { Documents } from "./documents.ts";

export const DRILLS_FOLDER = "drills";
export const DRILL_FILE = /^[^./\\][^/\\]*\.ya?ml$/i;

const KIND = "drill";
/** The hash of each file when the two sides last agreed, which tells which side has changed. */
const AGREED_FILE = "drills-shared.json";
const MOST_BYTES = 1_048_576;

/** Base64, or null once deleted: a database that merely lacks a drill deletes no file. */
const contentSchema = z.string().nullable();
const agreedSchema = z.record(z.string(), z.string());

const hashOf = (content: string | null): string => (content === null ? "" : sha256(content));

/** Where both sides have changed, the file wins. With `oneWay`, the data folder is only read. */
export async function shareDrills(
  documents: Documents,
  dataDir: string,
  { oneWay = false } = {},
): Promise<void> {
  const [folder, agreedPath] = [join(dataDir, DRILLS_FOLDER), join(dataDir, AGREED_FILE)];
  const agreed = await readFile(agreedPath, "utf8")
    .then((json) => agreedSchema.parse(JSON.parse(json)))
    .catch((): Record<string, string> => ({}));
  const stored = new Map(
    (await documents.list(KIND)).map(({ key, value }) => [key, contentSchema.parse(value)]),
  );
  const names = new Set([...(await readdir(folder).catch(() => [])), ...stored.keys()]);
  for (const name of [...names].filter((each) => DRILL_FILE.test(each))) {
    const path = join(folder, name);
    const [here, there] = [await contentOf(path), stored.get(name)];
    if (here === undefined) continue;
    let content = here;
    if (there !== undefined && there !== here && hashOf(here) === (agreed[name] ?? "")) {
      if (oneWay) continue;
      content = there;
      if (there === null) await rm(path, { force: true });
      else await replace(folder, name, Buffer.from(there, "base64"));
    } else if (there !== here) await documents.put(KIND, name, here);
    if (oneWay || agreed[name] === hashOf(content)) continue;
    agreed[name] = hashOf(content);
    await replace(dataDir, AGREED_FILE, JSON.stringify(agreed));
  }
}

/** Null if there is no such file; undefined if it cannot be read, or is too large to be a drill. */
async function contentOf(path: string): Promise<string | null | undefined> {
  try {
    return (await stat(path)).size > MOST_BYTES ? undefined : await readFile(path, "base64");
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOENT" ? null : undefined;
  }
}

async function replace(folder: string, name: string, content: Buffer | string): Promise<void> {
  const draft = join(folder, `.${randomUUID()}`);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  try {
    await writeFile(draft, content, { flush: true });
    await rename(draft, join(folder, name));
  } finally {
    await rm(draft, { force: true });
  }
}
