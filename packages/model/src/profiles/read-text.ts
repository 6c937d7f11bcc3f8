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
  const text = decode(readBounded(file), file, warnings)
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/[\ufeff\u200b]/g, "")
    .replaceAll("\u001a", "");
  if (text.includes("\0") || text.startsWith("{\\rtf")) {
    throw new ProfileError([{ file, message: "not a plain text file: save it as UTF-8 text" }]);
  }
  return text;
}

function decode(bytes: Buffer, file: string, warnings: ProfileFault[]): string {
  const [first, second] = bytes;
  const whole = (encoding: string): string => new TextDecoder(encoding).decode(bytes);
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return whole("utf-16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return whole("utf-16be");
  if (isUtf8(bytes)) return whole("utf-8");

  // Line by line, so that one pasted line does not garble the others.
  const lines = bytes
    .toString("latin1")
    .split("\n")
    .map((line) => Buffer.from(line, "latin1"));
  const line = lines.findIndex((each) => !isUtf8(each)) + 1;
  warnings.push({ file, line, message: "not UTF-8, so it was read as Windows-1252" });
  const codePage = new TextDecoder("windows-1252");
  // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
  return lines
    .map((each) => (isUtf8(each) ? each.toString() : codePage.decode(each, { stream: true })))
    .join("\n");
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
