// Takes a model's files out of an archive. Nothing in it decides where a file goes.
import { Buffer } from "node:buffer";
import { createReadStream, createWriteStream } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { messageOf } from "@fireground/model";
import tar from "tar-stream";
import bunzip2 from "unbzip2-stream";
import yauzl from "yauzl";
import { MODEL_LIMITS } from "./limits.ts";

interface Entry {
  path: string;
  bytes: number;
  /** False for links, folders and devices. */
  isFile: boolean;
  content(): Promise<AsyncIterable<unknown>>;
}

type OnShare = (share: number) => void;

class Refusal extends Error {}

const WANTED =
  /^\w[\w.-]{0,100}\.(?:onnx|ort|weights)$|^(?:\w[\w.-]{0,100}-)?tokens\.txt$|^tokenizer\.bin$/;
const LICENCE = /^LICEN[CS]E(?:\.\w{1,4})?$/;
const TAR_MARK_AT = 257;
const [FILE_TYPE_BITS, LINK] = [0o170000, 0o120000];

/** Writes the model's files and its licence straight into `folder`. Gives every file's name. */
export async function unpackModel(
  archive: string,
  folder: string,
  onShare: OnShare,
  signal?: AbortSignal,
): Promise<string[]> {
  const entries = await entriesOf(archive, onShare);
  return writeEntries(entries, folder, signal).catch((error) => {
    // A system's error, such as a full disk, speaks for itself.
    if (error instanceof Refusal || error.syscall) throw error;
    throw new Error(`the archive is damaged or cut short (${messageOf(error)})`);
  });
}

async function writeEntries(
  entries: AsyncIterable<Entry>,
  folder: string,
  signal?: AbortSignal,
): Promise<string[]> {
  const names = new Set<string>();
  let [count, totalBytes] = [0, 0];
  for await (const { path, bytes, isFile, content } of entries) {
    signal?.throwIfAborted();
    totalBytes += bytes;
    if (++count > MODEL_LIMITS.entries) {
      throw new Refusal(`it holds over ${MODEL_LIMITS.entries} files`);
    }
    if (totalBytes > MODEL_LIMITS.unpackedBytes) {
      throw new Refusal(`it unpacks to over ${MODEL_LIMITS.unpackedBytes / 1e9} GB`);
    }
    if (!isFile) continue;
    const name = path.split(/[/\\]/).at(-1) ?? "";
    const isRepeat = names.has(name);
    names.add(name);
    if (isRepeat && WANTED.test(name)) throw new Refusal(`it holds more than one ${name}`);
    if (isRepeat || !(WANTED.test(name) || LICENCE.test(name))) continue;
    const file = createWriteStream(join(folder, name), { flags: "wx" });
    await pipeline(await content(), file, { signal });
  }
  return [...names];
}

/** By what the file holds, since an address need not end in an extension. */
async function entriesOf(archive: string, onShare: OnShare): Promise<AsyncIterable<Entry>> {
  const file = await open(archive);
  const [{ size }, { buffer }] = await Promise.all([
    file.stat(),
    file.read(Buffer.alloc(512), 0, 512, 0),
  ]).finally(() => file.close());
  const head = buffer.toString("latin1");
  const tarThrough = (unpacker: NodeJS.ReadWriteStream): AsyncIterable<Entry> =>
    tarEntries(archive, unpacker, (bytes) => onShare(bytes / size));
  if (head.startsWith("PK")) return zipEntries(archive, onShare);
  if (head.startsWith("BZh")) return tarThrough(bunzip2());
  if (head.startsWith("\x1f\x8b")) return tarThrough(createGunzip());
  if (head.startsWith("ustar", TAR_MARK_AT)) return tarThrough(new PassThrough());
  const what = /^\s*</.test(head) ? "a web page, not" : "not";
  throw new Error(`it is ${what} a .tar.bz2, .tar.gz, .tar or .zip archive`);
}

async function* tarEntries(
  archive: string,
  unpacker: NodeJS.ReadWriteStream,
  onRead: (bytes: number) => void,
): AsyncGenerator<Entry> {
  const [file, extract] = [createReadStream(archive), tar.extract()];
  pipeline(file, unpacker, extract).catch((error) => extract.destroy(error));
  file.on("data", () => onRead(file.bytesRead));
  for await (const entry of extract) {
    const { name: path, size: bytes = 0, type } = entry.header;
    yield { path, bytes, isFile: type === "file", content: async () => entry };
    entry.resume();
  }
}

async function* zipEntries(archive: string, onShare: OnShare): AsyncGenerator<Entry> {
  const zip = await yauzl.openPromise(archive);
  for await (const entry of zip.eachEntry()) {
    const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === LINK;
    yield {
      path: entry.fileName,
      bytes: entry.uncompressedSize,
      isFile: !isLink && !entry.fileName.endsWith("/"),
      content: () => zip.openReadStreamPromise(entry),
    };
    onShare(zip.entriesRead / zip.entryCount);
  }
}
