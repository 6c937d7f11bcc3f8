// The text of each file that `evaluate` is given.
import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { decodeText, withoutLitter } from "@fireground/feeds/files";
import { messageOf, type Rejection } from "@fireground/model";
import { SET_LIMITS, type SetFile } from "@fireground/review/evaluate";

/** Other files in a folder, such as its README, are passed over. */
const SET_FILE = /^[^.].*\.(?:jsonl?|tsv|csv|case)$/i;

async function filesAt(path: string): Promise<string[]> {
  if (path === "-" || !(await stat(path)).isDirectory()) return [path];
  const names = (await readdir(path)).filter((name) => SET_FILE.test(name));
  if (names.length === 0) throw new Error("it holds no .jsonl, .json, .tsv, .csv or .case file");
  if (names.length > SET_LIMITS.folderFiles)
    throw new Error(`it holds over ${SET_LIMITS.folderFiles} files`);
  return names.sort().map((name) => join(path, name));
}

async function textOf(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
    bytes += chunk.length;
    if (bytes > SET_LIMITS.fileBytes)
      throw new Error(`it is over ${SET_LIMITS.fileBytes / 1e6} MB`);
    chunks.push(chunk);
  }
  return withoutLitter(decodeText(Buffer.concat(chunks)));
}

export async function readSetFiles(
  paths: string[],
): Promise<{ files: SetFile[]; rejected: Rejection[] }> {
  const files: SetFile[] = [];
  const rejected: Rejection[] = [];
  const reject = (file: string) => (error: NodeJS.ErrnoException) => {
    const reason = error.code === "ENOENT" ? "there is no such file" : messageOf(error);
    rejected.push({ file, line: 0, reason });
  };
  for (const path of paths) {
    for (const file of (await filesAt(path).catch(reject(path))) ?? []) {
      await textOf(file).then((text) => files.push({ file, text }), reject(file));
    }
  }
  return { files, rejected };
}
