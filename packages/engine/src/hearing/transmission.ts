// A voice event, heard: its words read, and its reports split among those who spoke.
import { ECC, type EventOf, type Reading, type Report } from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import { type Call, companyNamed } from "../signals.ts";
import { noteHail } from "./hails.ts";
import { withListedNames } from "./mutual-aid.ts";
import { type OnFault, readWords } from "./reading.ts";
import { preparedReports } from "./reports.ts";
import { isSure, radioSender, senderOf, turnsOf } from "./speakers.ts";
import type { Situation } from "./whereabouts.ts";

type Voice = EventOf<"voice">;

export interface Transmission {
  /** Its time and talkgroup, with no speaker. */
  base: Call;
  /** What the parser read, when it was asked. */
  parsed: Reading | undefined;
  reports: Report[];
  /** The call of the radio that keyed up, and of any others caught on its recording. */
  own: Call;
  others: Call[];
}

const NOTHING: Reading = { reports: [] };

function baseCall(
  { doctrine, lastHeard }: Situation,
  event: Voice,
  silent: Call,
  vouched: string | undefined,
): Call {
  const talkgroup = doctrine.talkgroupId(event.talkgroup);
  const last = lastHeard.lastOn(talkgroup);
  const over =
    last &&
    !last.cutOff &&
    vouched !== undefined &&
    last.from !== vouched &&
    last.atMs <= silent.atMs;
  return {
    ...silent,
    id: event.transcribes ?? silent.id,
    endMs: silent.atMs + (event.durationMs ?? 0),
    talkgroup,
    radioId: event.radioId,
    spoken: event.reports !== undefined || Boolean(event.text?.trim()),
    // A structured report has no words to leave its sender out of.
    identified: event.text === undefined,
    sure:
      (event.confidence ?? 1) >= doctrine.profile.conventions.noteConfidence &&
      event.cutOff === undefined,
    emergency: event.emergency ?? false,
    overlapMs: over && event.user === undefined ? last.endMs - silent.atMs : 0,
  };
}

function callOf(base: Call, from: string | undefined, turn: Reading): Call {
  const { doctrine } = base;
  const to = turn.to === undefined ? undefined : doctrine.signs.canonical(turn.to);
  return {
    ...base,
    from,
    unit: companyNamed(from),
    to,
    toUnit: companyNamed(to),
    byDispatch: from === ECC,
    identified: turn.from !== undefined || (base.identified && from !== undefined),
    sure: base.sure && (from !== turn.from || isSure(doctrine, turn)),
    callOrder: turn.callOrder,
    reports: preparedReports(turn.reports, doctrine),
    calledItself: turn.from,
    commandName: turn.command,
  };
}

export function hear(
  situation: Situation,
  parser: Parser,
  event: Voice,
  silent: Call,
  onFault: OnFault,
): Transmission {
  const { doctrine } = situation;
  const vouched = radioSender(doctrine, event);
  const base = baseCall(situation, event, silent, vouched);
  const given = event.reports ? { reports: event.reports } : event.reading;
  const parsed =
    given || !base.spoken ? undefined : readWords(situation, parser, event, base, vouched, onFault);
  const read = withListedNames(situation, given ?? parsed ?? NOTHING, base.talkgroup);
  const reading = event.to === undefined ? read : { ...read, to: event.to };
  if (base.spoken) noteHail(situation.lastHeard, reading, base);
  const sender = senderOf(situation, event, reading, vouched);
  const [first = NOTHING, ...rest] = turnsOf(reading, sender);
  const own = callOf(reading.invented ? { ...base, spoken: false } : base, sender, first);
  const others = rest.map((turn) => {
    const from = turn.from && doctrine.signs.canonical(turn.from);
    return callOf({ ...base, radioId: undefined, overlapMs: 0 }, from, turn);
  });
  return { base, parsed, reports: reading.reports, own, others };
}
