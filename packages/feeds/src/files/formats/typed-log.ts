// A log as someone types it: "14:00:05 E91: words".
import { LIMITS } from "@fireground/model";
import { quoted } from "../../quoted.ts";
import type { Settings } from "../settings.ts";
import type { Draft, FileSink, LineReader } from "../sink.ts";
import { findDate, leadingStamp, parseStamp, type Stamp } from "../time/stamps.ts";
import { eventOfWords, splitLabels } from "./labels.ts";
import { SERVICE_LINE } from "./turns.ts";

interface TypedLine {
  stamp: Stamp;
  written: string;
  /** The labels and the words. */
  rest: string;
}

/** Short enough that an answer on the next line or two is never found late. */
const UNTIMED_GAP_MS = 3_000;
const BULLET = /^(?:[-*•>]\s+|\d{1,4}[.)]\s+(?=[[(]?\d))?[[(]?\s*/;
const AFTER_TIME = /^(?:\s*[-–]\s*\d\d?:\d\d(?::\d\d)?)?\s*[\])]?\s*(?:[-–—:|>,]\s*)?/;
/** "E91 (14:00:05): words", or a speaker and a time on a line above the words. */
const SENDER_FIRST =
  /^(.{1,40}?)(?:\s*[[(]([\d: apm.]{4,14})[\])]:?|\s+(\d\d?:\d\d(?::\d\d)?)(?::\s|$))(.*)/i;
/** "E91 - 14:00:05 - words" or "A7 14:00:05 E91: words". */
const LABEL_FIRST = /^(.{1,40}?)(?: [-–—|])? +(\d\d?:\d\d:\d\d(?: ?[ap]m)?) +(?:[-–—|] +)?(.*)/i;
/** "E91: words (14:00:05)". */
const TIME_LAST = /^([^:]{1,40}): (.*) [[(](\d\d?:\d\d:\d\d(?: ?[ap]m)?)[\])]$/i;
const RULE = /^(?:[\s=_*~-]*|```\w*)$/;
const COMMENT = /^(?:#|\/\/|end of |page \d)/i;

export function parseTypedLine(line: string, settings: Settings): TypedLine | undefined {
  const text = line.trim().replace(BULLET, "");
  const [, number = ""] = /^(\+\d+:[\d:.]+|\d{10}(?:\d{3}|\.\d+)?)(?=[\s\])])/.exec(text) ?? [];
  const numbered = parseStamp(number);
  const found = numbered
    ? { stamp: numbered, rest: text.slice(number.length) }
    : leadingStamp(text);
  if (found && (found.stamp.clock || found.stamp.elapsedMs !== undefined)) {
    const written = text.slice(0, text.length - found.rest.length);
    const rest = found.rest.replace(AFTER_TIME, "");
    // "1405 E91: …" has a time; "1405 Main Street" does not.
    if (/^\d{4,6}$/.test(written) && splitLabels(rest, settings, true).text === rest)
      return undefined;
    return /^[\p{L}\d]/u.test(found.rest) ? undefined : { stamp: found.stamp, written, rest };
  }
  return labelledFirst(line.trim(), settings);
}

function labelledFirst(line: string, settings: Settings): TypedLine | undefined {
  const [, sender, bracketed, bare, words] = SENDER_FIRST.exec(line) ?? [];
  const [, speaker, said, timeLast] = TIME_LAST.exec(line) ?? [];
  const readings = [
    [sender, bracketed ?? bare, words],
    LABEL_FIRST.exec(line)?.slice(1) ?? [],
    [speaker, timeLast, said],
  ];
  for (const [label, written = "", rest = ""] of readings) {
    const stamp = parseStamp(written);
    if (stamp?.clock && splitLabels(`${label}:`, settings).text === "") {
      return { stamp, written, rest: `${label}: ${rest.trim()}` };
    }
  }
  return undefined;
}

/** A transcript with a transmission to a line, and no times at all. */
export function untimedReader(sink: FileSink): LineReader {
  let elapsedMs = 0;
  return {
    line(text, line) {
      if (RULE.test(text) || COMMENT.test(text)) return;
      const fields = eventOfWords(splitLabels(text, sink.settings));
      sink.draft({ line, written: "", stamp: { elapsedMs }, fields });
      elapsedMs += UNTIMED_GAP_MS;
    },
    end() {
      const gap = `${UNTIMED_GAP_MS / 1000} s`;
      sink.assume(`the lines have no times and are put ${gap} apart: trust no finding about time`);
    },
  };
}

export function typedLogReader(sink: FileSink): LineReader {
  const { settings } = sink;
  /** The entry that further lines may continue. */
  let open: (TypedLine & { line: number }) | undefined;
  let headingDate: Stamp["date"];
  let headingTalkgroup: string | undefined;
  let begun = false;

  function close(): void {
    if (!open) return;
    const { line, stamp, written, rest } = open;
    open = undefined;
    const labelled = splitLabels(rest, settings, true);
    labelled.talkgroup ??= headingTalkgroup;
    const draft: Draft = { line, stamp, written, fields: eventOfWords(labelled) };
    if (labelled.text) sink.draft(draft);
    else sink.reject(line, "the line has a time but no words");
  }

  function heading(text: string): void {
    const [, talkgroup] = /\b(?:talk ?group|channel): *([\w -]{1,30})$/i.exec(text) ?? [];
    headingTalkgroup = talkgroup ?? headingTalkgroup;
    if (!/printed|generated|exported/i.test(text))
      headingDate = findDate(text)?.date ?? headingDate;
  }

  function untimed(text: string, line: number): void {
    const labelled = splitLabels(text, settings, true);
    const isDate = parseStamp(
      text
        .slice(0, 200)
        .replace(/^[\W_]+|[\W_]+$/g, "")
        .replace(/^date:? */i, ""),
    )?.date;
    if (/^[[(]?\d[\d/-]*[ T]?\d*:\w/.test(text) && !isDate) {
      close();
      sink.reject(line, `${quoted(text)} does not start with a readable time`);
    } else if (labelled.from && labelled.text && open) {
      // An answer typed under its call shares that call's time.
      const { stamp, written } = open;
      close();
      open = { stamp: { ...stamp }, written, rest: text, line };
      sink.assume(`line ${line} and any like it take the time of the line above`, "untimed");
    } else if (
      !begun ||
      isDate ||
      COMMENT.test(text) ||
      SERVICE_LINE.test(text) ||
      /^(?:talk ?group|channel):/i.test(text)
    ) {
      close();
      heading(text);
      sink.assume(`line ${line} and any like it are headings, not traffic`, "headings");
    } else if (open && open.rest.length + text.length < LIMITS.textChars) {
      open.rest += ` ${text}`;
      sink.assume(`line ${line} and any like it continue the line above`, "continued");
    } else sink.reject(line, "the line does not start with a time");
  }

  return {
    line(written, line) {
      const text = written.replaceAll("**", "").trim();
      if (RULE.test(text)) {
        if (open && splitLabels(open.rest, settings, true).text) close();
        return;
      }
      const typed = parseTypedLine(text, settings);
      if (!typed) return untimed(text, line);
      close();
      typed.stamp.date ??= headingDate;
      headingDate = undefined;
      begun = true;
      open = { ...typed, line };
    },
    pause: close,
    end: close,
  };
}
