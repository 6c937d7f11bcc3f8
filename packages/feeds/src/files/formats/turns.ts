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
  // "[00:00:03] Speaker 1: words", or with the words below.
  String.raw`${ANY_TIME}\s+(?:[-–]\s+)?${SPEAKER}(?::${WORDS})?`,
  `${ANY_TIME}:?`,
  `${BRACKETED}:?${WORDS}`,
].map((pattern) => new RegExp(`^${pattern}$`));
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

/** A log that only names units beside their times is a typed log, with times of day. */
export function areTurns(lines: string[], settings: Settings): boolean {
  const all = lines.map((line) => ({ line, head: headOf(line.trim(), settings) }));
  const telling = all.filter(({ line, head }, index) => {
    if (!head) return false;
    const below = all[index + 1];
    if (!head.text)
      return (
        below &&
        !below.head &&
        !/^[[(]?\d+:\d/.test(below.line) &&
        (head.speaker || isNobody(below.line.split(":")[0] ?? ""))
      );
    if (!head.speaker) return false;
    const isTimeFirst = /^\W?\d/.test(line);
    if (isTimeFirst) return /^speaker/i.test(head.speaker) && /^0?0:/.test(head.written);
    return /^[^:[(]+:\s/.test(line) || splitLabels(`${head.speaker}:`, settings).from === undefined;
  });
  const heads = all.flatMap(({ head }) => head ?? []);
  // A typed log knows the date and talkgroup in its title, so it keeps what it can read.
  const isTyped = heads.every(
    ({ speaker }) => !speaker || splitLabels(`${speaker}:`, settings).from,
  );
  if (
    isTyped &&
    !areOffsets(heads, settings) &&
    !lines.some((line) => /^[^:[(]+:\s+[[(]\d/.test(line))
  )
    return false;
  const timed = lines.filter((line) => /^\W?\d+:\d\d/.test(line)).length;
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
