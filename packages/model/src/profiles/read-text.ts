import { Buffer, isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { LIMITS } from "../limits.ts";
import { ProfileError, type ProfileFault } from "./faults.ts";

const CAUSES: Record<string, string> = {
  EISDIR: "this is a folder, not a profile",
  EACCES: "no permission to read it",
};

/** A profile's text, however an editor saved it. */
export function readText(file: string, warnings: ProfileFault[]): string {
  const bytes = readBounded(file);
  const encoding = encodingOf(bytes);
  // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
  const text = new TextDecoder(encoding)
    .decode(bytes, { stream: true })
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/[\ufeff\u200b]/g, "")
    .replaceAll("\u001a", "");
  if (text.includes("\0") || text.startsWith("{\\rtf")) {
    throw new ProfileError([{ file, message: "not a plain text file: save it as UTF-8 text" }]);
  }
  if (encoding === "windows-1252") {
    const line = text.split("\n").findIndex((words) => /\P{ASCII}/u.test(words)) + 1;
    warnings.push({ file, line, message: "not UTF-8, so it was read as Windows-1252" });
  }
  return text;
}

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Counts what it reads, since a pipe has no size to ask for. */
function readBounded(file: string): Buffer {
  const bytes = Buffer.allocUnsafe(LIMITS.profileBytes + 1);
  let size = 0;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    for (let count = 1; count > 0 && size < bytes.length; size += count) {
      count = readSync(descriptor, bytes, size, bytes.length - size, null);
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new ProfileError([{ file, message: CAUSES[code] ?? message }]);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (size <= LIMITS.profileBytes) return bytes.subarray(0, size);
  throw new ProfileError([{ file, message: `over the limit of ${LIMITS.profileBytes} bytes` }]);
}
