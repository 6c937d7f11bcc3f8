// Fetches, checks, unpacks and tries a model. It gets its name only once all of that has passed.
import { createHash } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { checkArchiveSize, download } from "./download.ts";
import { KNOWN_MODELS } from "./known-models.ts";
import { adviceOnFormat, readModelFolder, type SpeechModel } from "./model-folder.ts";
import { modelsFolder } from "./model-store.ts";
import { tokensText } from "./moonshine-tokens.ts";
import { unpackModel } from "./unpack.ts";

export interface Adding {
  /** By default, taken from the source. */
  name?: string;
  /** What the archive's hash must be. */
  sha256?: string;
  /** Throws if the model is not fit to keep. */
  tryModel(model: SpeechModel): Promise<void>;
  /** `done` is such as "40%" or "12 MB". */
  onProgress(step: string, done?: string): void;
  signal?: AbortSignal;
}

const MODEL_NAME = /^\w[\w.-]{0,99}$/;

const percent = (share: number): string => `${Math.floor(share * 100)}%`;

/** `source` is a known name, an address or a file. Throws with what is wrong with it. */
export async function addModel(
  source: string,
  adding: Adding,
): Promise<{ name: string; folder: string; sha256: string }> {
  const url = KNOWN_MODELS.get(source)?.url ?? (/^https?:\/\//i.test(source) ? source : undefined);
  if (!url) await checkFile(source);
  const name = adding.name ?? nameFrom(source);
  if (!MODEL_NAME.test(name)) {
    throw new Error("give it a --name of letters, digits, dots and hyphens, 100 at most");
  }
  const folder = join(modelsFolder(), name);
  if (existsSync(folder)) throw new Error(`${folder} exists: delete it, or give another --name`);

  await mkdir(modelsFolder(), { recursive: true });
  const work = await mkdtemp(join(modelsFolder(), ".adding-"));
  try {
    const archive = url ? await fetchInto(work, url, adding) : source;
    const sha256 = await checkedHash(archive, adding);
    const model = await unpackInto(join(work, "model"), archive, adding);
    adding.onProgress("Trying it");
    await adding.tryModel(model);
    adding.signal?.throwIfAborted();
    await rename(model.folder, folder);
    return { name, folder, sha256 };
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}

async function checkFile(path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  const names = [...KNOWN_MODELS.keys()].join(", ");
  if (!found) throw new Error(`it is not a file, an http(s) address or one of ${names}`);
  if (!found.isFile()) throw new Error("a folder needs no adding: give it to --model");
  checkArchiveSize(found.size);
  const advice = adviceOnFormat([basename(path)]);
  if (advice) throw new Error(advice);
}

function nameFrom(source: string): string {
  const file = basename(source.replace(/[?#].*/, ""));
  return file.replace(/^sherpa-onnx-|(?:\.(?:tar|bz2|t?gz|zip|whl))+$/g, "").replace(/ /g, "-");
}

async function fetchInto(work: string, url: string, adding: Adding): Promise<string> {
  const path = join(work, "archive");
  const step = `Downloading from ${new URL(url).host}`;
  const onBytes = (bytes: number, totalBytes: number): void =>
    adding.onProgress(
      step,
      totalBytes ? percent(bytes / totalBytes) : `${Math.floor(bytes / 1e6)} MB`,
    );
  adding.onProgress(step);
  await download(url, path, onBytes, adding.signal);
  return path;
}

async function checkedHash(archive: string, { sha256, signal }: Adding): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(archive), hash, { signal });
  const found = hash.digest("hex");
  if (!sha256 || sha256.toLowerCase() === found) return found;
  throw new Error(`its SHA-256 is ${found}, not the one given`);
}

async function unpackInto(folder: string, archive: string, adding: Adding): Promise<SpeechModel> {
  await mkdir(folder);
  const onShare = (share: number): void => adding.onProgress("Unpacking", percent(share));
  const names = await unpackModel(archive, folder, onShare, adding.signal);
  if (names.includes("tokenizer.bin") && !names.includes("tokens.txt")) {
    const tokenizer = await readFile(join(folder, "tokenizer.bin"));
    await writeFile(join(folder, "tokens.txt"), tokensText(tokenizer));
  }
  return readModelFolder(folder).catch((error) => {
    throw new Error(adviceOnFormat(names) ?? error.message);
  });
}
