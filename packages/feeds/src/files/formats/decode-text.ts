// The one place where bytes become text.
import { Buffer, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** Enough of a file's start to tell its encoding, and whether it is text at all. */
const SNIFF_BYTES = 4096;
const NEWLINE = 0x0a;

export interface TextStreamDecoder {
  write(bytes: Uint8Array): string;
  end(): string;
  /** What had to be assumed about bytes that were not UTF-8. */
  assumptions(): string[];
}

/** Decodes a whole file: UTF-8, UTF-16 or UTF-32 with or without a mark, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const decoder = createTextDecoder(bytes);
  return decoder.write(bytes) + decoder.end();
}

/** Decodes a file piece by piece. `head` is its start, and must still be written. */
export function createTextDecoder(head: Uint8Array): TextStreamDecoder {
  const wide = wideEncoding(head.subarray(0, SNIFF_BYTES));
  if (!wide) return narrowDecoder();
  const decoder = iconv.getDecoder(wide);
  return {
    write: (bytes) => withoutMarks(decoder.write(asBuffer(bytes))),
    end: () => decoder.end() ?? "",
    assumptions: () => [],
  };
}

function wideEncoding(head: Uint8Array): WideEncoding | undefined {
  const mark = asBuffer(head).toString("hex", 0, 4);
  if (mark === "fffe0000") return "utf-32le";
  if (mark === "0000feff") return "utf-32be";
  if (mark.startsWith("fffe")) return "utf-16le";
  if (mark.startsWith("feff")) return "utf-16be";
  // With no mark, mostly Latin text shows as a zero in every other byte.
  const zeroShare = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length / (head.length / 2);
  const [even, odd] = [zeroShare(0), zeroShare(1)];
  if (odd > 0.7 && even < 0.1) return "utf-16le";
  if (even > 0.7 && odd < 0.1) return "utf-16be";
  return undefined;
}

/** Falls back line by line, so that one damaged or pasted line does not garble the others. */
function narrowDecoder(): TextStreamDecoder {
  let carried: Buffer = Buffer.alloc(0);
  const assumed = new Set<string>();

  function decodeLine(line: Buffer): string {
    if (isUtf8(line)) return line.toString();
    // One stray byte among good UTF-8 is damage, not another code page.
    const asUtf8 = line.toString();
    if (/[^\p{ASCII}\uFFFD]/u.test(asUtf8) && asUtf8.split("\uFFFD").length === 2) {
      assumed.add("a damaged byte in the UTF-8 text is shown as \uFFFD");
      return asUtf8;
    }
    assumed.add("text that is not UTF-8 is read as Windows-1252");
    return iconv.decode(line, "windows-1252");
  }

  function decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return withoutMarks(bytes.toString());
    let text = "";
    for (let start = 0; start < bytes.length; ) {
      const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
      text += decodeLine(bytes.subarray(start, end));
      start = end;
    }
    return withoutMarks(text.replace(/^ï»¿/, ""));
  }

  return {
    write(bytes) {
      const all = carried.length ? Buffer.concat([carried, bytes]) : asBuffer(bytes);
      const whole = all.length - unfinishedBytes(all);
      carried = all.subarray(whole);
      return decode(all.subarray(0, whole));
    },
    end: () => decode(carried),
    assumptions: () => [...assumed],
  };
}

/** How many bytes at the end begin a UTF-8 character without finishing it. */
function unfinishedBytes(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/** Files joined end to end have marks in the middle too. */
function withoutMarks(text: string): string {
  return text.includes("\uFEFF") ? text.replaceAll("\uFEFF", "") : text;
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
