// A speaker finishes or corrects his last transmission: the two are read as one, in the first's place.
import {
  type EventOf,
  LIMITS,
  type Reading,
  type Report,
  SECOND_MS,
  THE_SPEAKER,
} from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import { radioSender } from "../hearing/speakers.ts";
import { kinds } from "../signals.ts";
import { correctedBy, keepingMayday } from "./correction.ts";
import type { PastVoice } from "./history.ts";
import { type Memory, type Revision, refold } from "./refold.ts";
import type { Step } from "./step.ts";

type Voice = EventOf<"voice">;

/** The longest silence before a plain sequel, and before one that shows only by coming next. */
const PLAIN_WITHIN_MS = 60 * SECOND_MS;
const NEXT_WITHIN_MS = 15 * SECOND_MS;
/** The first half is sought among this many events. */
const EVENTS_BETWEEN = 300;
/** These date from when they were heard, or an answer given before them would count. */
const ALARMS = kinds(
  "mayday",
  "mayday_possible",
  "evacuation",
  "evacuation_possible",
  "withdrawal",
  "priority_traffic",
);

interface FirstHalf extends PastVoice {
  /** When its speaker last stopped, and whether anyone has spoken since. */
  endMs: number;
  isLast: boolean;
}

function isSameRadio({ world }: Memory, first: Voice, second: Voice): boolean | undefined {
  if (first.radioId !== undefined && second.radioId !== undefined)
    return first.radioId === second.radioId;
  const [one, other] = [first, second].map((each) => radioSender(world.doctrine, each));
  return one === undefined || other === undefined ? undefined : one === other;
}

const onlyCopies = ({ reading }: Voice): boolean =>
  reading?.reports.length === 1 && reading.reports[0]?.kind === "acknowledgement";

/** The speaker's last words on the talkgroup. With no ids, the last that were more than "copy". */
function firstHalfOf(memory: Memory, second: Voice): FirstHalf | undefined {
  const { events } = memory.history;
  const { talkgroupId } = memory.world.doctrine;
  const talkgroup = talkgroupId(second.talkgroup);
  const atMs = Date.parse(second.at);
  const lastEndMs = memory.world.lastHeard.lastOn(talkgroup)?.endMs ?? Number.NEGATIVE_INFINITY;
  if (atMs - lastEndMs > PLAIN_WITHIN_MS) return undefined;
  let isLast = true;
  for (
    let index = events.length - 1;
    index >= Math.max(0, events.length - EVENTS_BETWEEN);
    index--
  ) {
    const event = events[index]?.event;
    if (event?.type !== "voice" || !event.text || talkgroupId(event.talkgroup) !== talkgroup)
      continue;
    const startMs = Date.parse(event.at);
    const endMs = startMs + (event.durationMs ?? 0);
    if (atMs - endMs > PLAIN_WITHIN_MS) break;
    if (startMs > atMs) continue;
    if (isSameRadio(memory, event, second) ?? !onlyCopies(event)) {
      const amended = event.reading?.amends;
      const first = amended ? memory.history.find(amended.target) : { index, event };
      return first && !first.event.reports ? { ...first, endMs, isLast } : undefined;
    }
    isLast = false;
  }
  return undefined;
}

/** Both as one text, if `second` is the sequel of the speaker's last transmission. */
function joined(memory: Memory, first: FirstHalf, second: Voice): string | undefined {
  const { parser } = memory;
  const sequel = parser.sequel(first.event.text ?? "", second.text ?? "");
  if (!sequel || sequel.text.length > LIMITS.textChars) return undefined;
  const showedSafe = first.event.reading?.reports.some(
    (report) => "proven" in report && report.proven,
  );
  if (sequel.onlyDoubts && !showedSafe) return undefined;
  const isNext = first.isLast && Date.parse(second.at) - first.endMs <= NEXT_WITHIN_MS;
  if (!sequel.isPlain && !isNext) return undefined;
  if (isSameRadio(memory, first.event, second)) return sequel.text;
  const named = parser.read(second.text ?? "").from;
  const speaker = first.event.reading?.from;
  return named && speaker && named !== speaker ? undefined : sequel.text;
}

/** Parsers for the two halves. The first gets all that both say, but for any new alarm. */
function halves(parser: Parser, first: Voice): [Parser, Parser] {
  const raised = new Set(first.reading?.reports.map(({ kind }) => kind));
  const isNewAlarm = ({ kind }: Report): boolean => ALARMS.has(kind) && !raised.has(kind);
  let whole: Reading = { reports: [] };
  const readBoth: Parser["read"] = (text, context) => {
    whole = keepingMayday(parser, first).read(text, context);
    return { ...whole, reports: whole.reports.filter((report) => !isNewAlarm(report)) };
  };
  const readSecond: Parser["read"] = (text, context) => {
    const ofBoth = whole.reports.filter(isNewAlarm).map(({ words: _words, ...report }) => report);
    const own = parser
      .read(text, context)
      .reports.filter(({ kind }) => ALARMS.has(kind) && !ofBoth.some((each) => each.kind === kind));
    return { ...whole, reports: [...ofBoth, ...own] };
  };
  return [
    { ...parser, read: readBoth },
    { ...parser, read: readSecond },
  ];
}

function amend(memory: Memory, first: PastVoice, revision: Revision, second: Revision): Step {
  const { history } = memory;
  const last = history.events.length;
  const revisions = new Map([
    [first.index, { ...revision, corrected: correctedBy(THE_SPEAKER, history, first) }],
    [last, second],
  ]);
  const { revised, ...step } = refold(memory, revisions, second.event);
  const [both, own] = [first.index, last].map((index) => history.events[index]?.event as Voice);
  const amends = {
    target: first.event.transcribes ?? first.event.id ?? "",
    text: both?.text ?? "",
    reading: both?.reading ?? { reports: [] },
  };
  const event = { ...(own as Voice), reading: { reports: [], ...own?.reading, amends } };
  history.events[last] = { ...history.events[last], event };
  return { ...step, event, line: revised.pop(), revised };
}

/** Undefined when it is no sequel. A stored reading says whether it was one, and what both said. */
export function readWithLast(memory: Memory, event: Voice): Step | undefined {
  if (event.reports || !event.text) return undefined;
  if (event.reading) {
    const { amends } = event.reading;
    const first = amends && memory.history.find(amends.target);
    if (!first) return undefined;
    const both = { ...first.event, text: amends.text, reading: amends.reading };
    return amend(memory, first, { event: both }, { event });
  }
  const first = firstHalfOf(memory, event);
  const text = first && joined(memory, first, event);
  if (!text) return undefined;
  const [readBoth, readSecond] = halves(memory.parser, first.event);
  const both = { ...first.event, text, reading: undefined, cutOff: event.cutOff };
  return amend(memory, first, { event: both, parser: readBoth }, { event, parser: readSecond });
}
