// JSON Lines, and JSON spread over lines, in any mixture.

import { isObject } from "../../json-object.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { FileSink, LineReader } from "../sink.ts";
import { UnreadableFile } from "../unreadable.ts";
import { readDocument } from "./json-document.ts";
import { JsonRecords } from "./json-record.ts";
import { nestingOf } from "./json-spans.ts";

const COMMENT = /^(?:#|\/\/|```)/;

export function jsonReader(sink: FileSink): LineReader {
  const records = new JsonRecords(sink);
  /** A value that began on an earlier line. */
  let block: { lines: string[]; line: number; open: number; chars: number } | undefined;

  let afterWholeLine = false;

  function endBlock(): void {
    const ended = block;
    block = undefined;
    if (ended) readDocument(ended.lines.join("\n"), ended.line, records, sink);
  }

  function readWholeLine(text: string, line: number): boolean {
    if (text.length > FILE_LIMITS.lineChars) return false;
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      return false;
    }
    return isObject(value) && records.readExact(value, line);
  }

  function continueBlock(open: NonNullable<typeof block>, text: string): void {
    open.lines.push(text);
    open.open += nestingOf(text).open;
    open.chars += text.length + 1;
    if (open.chars > FILE_LIMITS.documentChars) {
      const limit = `${FILE_LIMITS.documentChars / 1e6} MB`;
      throw new UnreadableFile(`one JSON value is over ${limit}: use JSON Lines`, open.line);
    }
    if (open.open <= 0) endBlock();
  }

  return {
    line(written, line) {
      // Objects in a row with no comma are JSON Lines: the block was a torn line after all.
      if (block && written.startsWith("{") && /^\{.*\}\s*$/.test(block.lines.at(-1) ?? "")) {
        const whole = block.lines.pop() ?? "";
        endBlock();
        readDocument(whole, line - 1, records, sink);
      }
      if (block) return continueBlock(block, COMMENT.test(written.trimStart()) ? "" : written);
      if (written.startsWith("{") && readWholeLine(written, line)) {
        afterWholeLine = true;
        return;
      }
      const text = written.trim();
      if (!text || COMMENT.test(text)) return;
      const { open } = nestingOf(text);
      const goesOn = text.startsWith("[") || (text.startsWith("{") && /[[{,]/.test(text.slice(-1)));
      // Among whole lines, one that stops short is torn, unless it is a bare bracket.
      const torn = afterWholeLine && text.length > 1;
      afterWholeLine = false;
      if (open > 0 && goesOn && !torn) {
        block = { lines: [text], line, open, chars: text.length };
      } else if (/^[[{]/.test(text)) {
        for (const part of open === 0 ? [text] : splitAtTear(text))
          readDocument(part, line, records, sink);
      } else if (text !== "]") sink.reject(line, "not valid JSON: an event is an object, in { }");
    },
    end: endBlock,
  };
}

/** A writer that crashed and restarted leaves its next event on the torn line. */
function splitAtTear(text: string): string[] {
  const opening = /^\{\s*"\w+"/.exec(text)?.[0];
  const at = opening ? text.lastIndexOf(opening) : 0;
  return at > 0 && !/[[,]\s*$/.test(text.slice(Math.max(0, at - 8), at))
    ? [text.slice(0, at), text.slice(at)]
    : [text];
}
