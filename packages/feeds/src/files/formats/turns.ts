// A transcript in speakers' turns, as Otter, Teams, Word, Zoom and typing services write it.
import { HOUR_MS, LIMITS, MINUTE_MS } from "@fireground/model";
import { quoted } from "../../quoted.ts";
import type { Settings } from "../settings.ts";
import type { FileSink, LineReader } from "../sink.ts";
import { parseDurationMs, parseStamp } from "../time/stamps.ts";
import { callSignIn, eventOfWords, isName, isNobody, isSender, splitLabels } from "./labels.ts";

interface Turn {
  speaker?: string;
  /** Its time. */
  written: string;
  text: string;
}

const TIME = String.raw`(?<written>\d{1,3}:\d\d(?::\d\d)?(?:[.,]\d{1,3})?(?: ?[AP]M)?)`;
const UNTIL = String.raw`(?: ?[-–] ?[\d:.,]{4,12})?`;
const BRACKETED = String.raw`[[(]${TIME}${UNTIL}[\])]`;
const ANY_TIME = String.raw`[[(]?${TIME}${UNTIL}[\])]?`;
const SPEAKER = String.raw`\[?(?<speaker>[^:[\]\t]{1,60}?)\]?`;
const WORDS = String.raw`(?:\s+(?<text>.*))?`;
const HEADS = [
  // "Speaker 1  0:03", above the words.
  String.raw`${SPEAKER}(?::|\s[-–|•])?\s+${ANY_TIME}:?`,
  // "Speaker 1 (00:03): words" and "Speaker 1: [00:00:03] words".
  String.raw`${SPEAKER}:?\s*${BRACKETED}:?${WORDS}`,
  String.raw`${SPEAKER}(?::\s+|\s\s+|\t)${TIME}(?:\s\s|\t)\s*(?<text>.*)`,
  String.raw`(?<speaker>Speaker \d+):?\s+${TIME}${WORDS}`,
  // "[00:00:03] Speaker 1: words", or with the words below.
  String.raw`${ANY_TIME}\s+(?:[-–]\s+)?${SPEAKER}(?::${WORDS})?`,
  `${ANY_TIME}:?`,
  `${BRACKETED}:?${WORDS}`,
].map((pattern) => new RegExp(`^${pattern}$`));
const STARTS_TIMED = /^\W?\d+:\d\d/;
const PERSON = /^(?:Speaker \d+|\D+ \D+)$/;
const INLINE_TIME = /\s+(?=\[\d\d?:\d\d:\d\d(?:\.\d+)?\])/;
const TIMED_NOTE = /([[(](?:inaudible|unintelligible|crosstalk))[ \d:.]+(?=[\])])/gi;
export const SERVICE_LINE =
  /^(?:transcri(?:bed|ption|pt) (?:by|with) |this transcript was |[[(]?end of (?:audio|recording|transcript|file)|.{0,60} (?:started|stopped) transcription$)/i;
/** A turn is taken to last as long as its words take to say. */
const WORD_MS = 400;

function headOf(line: string, settings: Settings): Turn | undefined {
  for (const pattern of HEADS) {
    const { speaker, written, text = "" } = pattern.exec(line)?.groups ?? {};
    if (written && (!speaker || isName(speaker.trim(), settings)))
      return { speaker: speaker?.trim(), written, text };
  }
  return undefined;
}

/** A log that only names units beside their times is a typed log, which knows titles and talkgroups. */
export function areTurns(lines: string[], settings: Settings): boolean {
  const heads = lines.map((line) => headOf(line.trim(), settings));
  const isUnit = (speaker: string): boolean => !!splitLabels(`${speaker}:`, settings).from;
  const startsNumbered = (line = ""): boolean => /^speaker \d+:/i.test(line);
  const isFromStart = areOffsets(
    heads.filter((head) => head !== undefined),
    settings,
  );
  const telling = lines.filter((line, index) => {
    const { speaker, text } = heads[index] ?? {};
    const below = lines[index + 1];
    if (text === undefined) return startsNumbered(line) && INLINE_TIME.test(line);
    if (!speaker) return !text && startsNumbered(below);
    if (!text) {
      const hasWordsBelow = below && !heads[index + 1] && !STARTS_TIMED.test(below);
      return hasWordsBelow && (isFromStart || !isUnit(speaker));
    }
    if (STARTS_TIMED.test(line)) return isFromStart && PERSON.test(speaker) && !isUnit(speaker);
    return /^[^:[(]+:\s/.test(line) || !isUnit(speaker);
  });
  const timed = lines.filter((line) => STARTS_TIMED.test(line)).length;
  return telling.length > 0 && telling.length >= timed / 3;
}

export function turnsReader(sink: FileSink): LineReader {
  const { settings } = sink;
  const turns: (Turn & { line: number })[] = [];
  const speakers = new Set<string | undefined>();

  function take(text: string, line: number): void {
    const last = turns.at(-1);
    const head = headOf(text, settings);
    const [, name = "", said = ""] = /^([^:]{1,60}):(?:\s+(.*))?$/.exec(head?.text ?? text) ?? [];
    const isLabelled =
      !head?.speaker && (speakers.has(name) || isNobody(name) || isSender(name, settings));
    const own = isLabelled ? { speaker: name, text: said } : { text: head?.text ?? text };
    if (head) turns.push({ ...head, speaker: head.speaker ?? last?.speaker, ...own, line });
    else if (last && !last.text) Object.assign(last, own);
    else if (isLabelled || (last && last.text.length + text.length >= LIMITS.textChars)) {
      turns.push({ written: "", speaker: last?.speaker, ...own, line });
      sink.assume(
        `line ${line} and any like it have no time, and follow the turn above`,
        "untimed",
      );
    } else if (last) last.text += ` ${text}`;
    else sink.assume(`line ${line} and any like it are headings, not traffic`, "headings");
    speakers.add(turns.at(-1)?.speaker);
  }

  return {
    line(written, line) {
      const text = written.replaceAll("**", "").replace(TIMED_NOTE, "$1").trim();
      if (/^[\s=_*~-]*$/.test(text) || SERVICE_LINE.test(text)) return;
      // A typing service marks the time every minute or two, wherever the speaker has got to.
      const [first = "", ...marked] = text.split(INLINE_TIME);
      const head = `${first} ${marked[0]}`;
      const isSplitHead = marked[0] && !headOf(first, settings) && headOf(head, settings)?.speaker;
      const parts = isSplitHead ? [head, ...marked.slice(1)] : [first, ...marked];
      for (const part of parts) take(part, line);
    },
    end() {
      const spoken = turns.filter(({ text }) => text);
      if (areOffsets(turns, settings)) addSegments(spoken, sink);
      else addDrafts(spoken, sink);
    },
  };
}

/** Whether the times count from the start of a recording, or may be times of day. */
function areOffsets(turns: Turn[], { times }: Settings): boolean {
  if (times) return times === "elapsed";
  const first = turns.find(({ written }) => written)?.written ?? "";
  const firstMs = parseDurationMs(first) ?? Infinity;
  const isNumbered = turns.some(({ speaker = "" }) => /^speaker/i.test(speaker));
  const isShort = first.split(":").length === 2;
  return firstMs < (isShort && !isNumbered && !/^\d:/.test(first) ? MINUTE_MS : HOUR_MS);
}

function addSegments(turns: (Turn & { line: number })[], sink: FileSink): void {
  let [startMs, endMs] = [0, 0];
  for (const [index, { written, line, text, speaker }] of turns.entries()) {
    const nextMs = parseDurationMs(turns[index + 1]?.written ?? "") ?? Infinity;
    const ownMs = parseDurationMs(written);
    if (written && ownMs === undefined)
      sink.warn(`line ${line}: ${quoted(written)} is not a time, so it follows the turn above`);
    startMs = ownMs ?? endMs;
    endMs = Math.max(startMs, Math.min(startMs + text.split(" ").length * WORD_MS, nextMs));
    sink.transcript([{ line, startMs, endMs, text, speaker }]);
  }
}

function addDrafts(turns: (Turn & { line: number })[], sink: FileSink): void {
  let written = turns.find((turn) => turn.written)?.written ?? "";
  for (const { line, text, speaker, written: own } of turns) {
    written = own || written;
    const stamp = parseStamp(written);
    const labelled = splitLabels(text, sink.settings);
    if (speaker && !isNobody(speaker)) labelled.from ??= callSignIn(speaker, sink.settings);
    if (stamp) sink.draft({ line, written, stamp, fields: eventOfWords(labelled) });
    else sink.reject(line, `${quoted(written)} is not a time`);
  }
}
