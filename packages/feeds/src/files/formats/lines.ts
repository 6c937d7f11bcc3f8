import { isPause } from "../follow.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { FileSink, LineReader } from "../sink.ts";
import { UnreadableFile } from "../unreadable.ts";
import type { TextStreamDecoder } from "./decode-text.ts";

export const LINE_END = /\r{0,2}\n|\r/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const LITTER = /\u001b\[[\d;]{0,20}m|[\u0000\u001a\u00a0\u202f]/g;

/** Without terminal colours, the zeros that a crash leaves, or a word processor's fixed spaces. */
export function withoutLitter(text: string): string {
  return text.replace(LITTER, (found) => (found < " " ? "" : " "));
}

/** Hands a reader each line. One over `limitChars` is rejected without being kept in memory. */
export async function feedLines(
  chunks: AsyncIterable<Uint8Array>,
  decoder: TextStreamDecoder,
  limitChars: number,
  reader: LineReader,
  sink: FileSink,
): Promise<void> {
  let line = 0;
  let unfinished = "";
  let unfinishedChars = 0;
  /** A chunk may end between the two characters of a line ending. */
  let returns = "";

  function extend(text: string): void {
    unfinishedChars += text.length;
    unfinished = unfinishedChars > limitChars ? "" : unfinished + text;
    if (unfinishedChars > 4 * FILE_LIMITS.documentChars) {
      throw new UnreadableFile("the line does not end, so the rest is not read", line + 1);
    }
  }

  function endLine(): void {
    line++;
    if (unfinishedChars <= limitChars) reader.line(unfinished, line);
    else sink.reject(line, `the line is over ${limitChars.toLocaleString("en-US")} characters`);
    unfinished = "";
    unfinishedChars = 0;
  }

  function take(text: string): void {
    const parts = withoutLitter(text).split(text.includes("\r") ? LINE_END : "\n");
    const last = parts.pop() ?? "";
    for (const part of parts) {
      extend(part);
      endLine();
    }
    extend(last);
  }

  for await (const chunk of chunks) {
    const text = returns + decoder.write(chunk);
    returns = /\r*$/.exec(text.slice(-2))?.[0] ?? "";
    take(text.slice(0, text.length - returns.length));
    if (!isPause(chunk)) continue;
    reader.pause?.();
    await sink.pause();
  }
  take(returns + decoder.end());
  const torn = unfinishedChars > 0;
  if (torn) endLine();
  reader.end(torn);
}
