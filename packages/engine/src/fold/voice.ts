// A transmission: read its words, find its speakers and incident.

import {
  COMMAND,
  companyOf,
  ECC,
  type EventOf,
  isUnit,
  type Reading,
  type Report,
} from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import type { Doctrine } from "../doctrine.ts";
import { withListedNames } from "../hearing/mutual-aid.ts";
import { readWords } from "../hearing/reading.ts";
import {
  companyBehind,
  preparedReports,
  radioSender,
  speaksForCommand,
  turnsOf,
} from "../hearing/speakers.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { giveTalkgroup } from "../machines/talkgroup-control.ts";
import { type Call, reportIn } from "../signals.ts";
import { takeUnit } from "./alerts.ts";
import { hearCall } from "./turn.ts";
import type { World } from "./world.ts";

type Voice = EventOf<"voice">;

export interface HeardVoice {
  /** What the parser read, when it was asked. */
  parsed: Reading | undefined;
  reports: Report[];
  open: OpenIncident | undefined;
  call: Call;
}

const NOTHING: Reading = { reports: [] };

const companyNamed = (party: string | undefined): string | undefined =>
  party && isUnit(party) ? companyOf(party) : undefined;

function isSure({ profile }: Doctrine, { reports }: Reading): boolean {
  return reports.every(({ confidence = 1 }) => confidence >= profile.conventions.noteConfidence);
}

/** The radio system's word, the speaker's own, the radio's last owner, and last a recorder's tag. */
function senderOf(
  { lastHeard, doctrine }: World,
  event: Voice,
  reading: Reading,
  vouched: string | undefined,
): string | undefined {
  const { radioId, from: tag } = event;
  const owner = lastHeard.ownerOf(radioId);
  const named = vouched ?? (isSure(doctrine, reading) ? reading.from : undefined);
  if (radioId !== undefined && named !== undefined && (isUnit(named) || named === ECC))
    lastHeard.noteOwner(radioId, named);
  return (
    named ??
    owner ??
    reading.from ??
    (tag === undefined ? undefined : doctrine.signs.canonical(tag))
  );
}

function placeTurn(
  world: World,
  event: Voice,
  base: Call,
  from: string | undefined,
  turn: Reading,
): OpenIncident | undefined {
  const { atMs, talkgroup } = base;
  const unit = companyNamed(from);
  const reports = preparedReports(turn.reports, world.doctrine, undefined);
  const traffic = {
    atMs,
    talkgroup,
    unit,
    reports,
    incident: event.incident,
    to: turn.to,
    toUnit: companyNamed(turn.to),
    text: event.text,
  };
  const destination = world.router.route(traffic);
  if (destination !== "new") return destination;
  const open = world.incidents.start(atMs, event.incident);
  if (reportIn(traffic, "dispatch")) return open;
  if (unit) takeUnit(world, unit, open, base);
  const home = world.doctrine.plan(talkgroup)?.supports ?? talkgroup;
  if (home) giveTalkgroup(world.zones, open, base, world.doctrine.talkgroupId(home), true);
  return open;
}

function callOf(
  world: World,
  open: OpenIncident | undefined,
  base: Call,
  from: string | undefined,
  turn: Reading,
): Call {
  const { doctrine } = world;
  const facts = open?.facts;
  const to = turn.to === undefined ? undefined : doctrine.signs.canonical(turn.to);
  const reports = preparedReports(turn.reports, doctrine, facts);
  const takesCommand =
    from === COMMAND && reportIn({ reports }, "command_transferred") !== undefined;
  return {
    ...base,
    from,
    unit: takesCommand ? undefined : companyBehind(from, facts),
    to,
    toUnit: to === COMMAND ? undefined : companyBehind(to, facts),
    byCommand: speaksForCommand(doctrine, facts, { from, to, reports }, turn.from),
    byDispatch: from === ECC,
    identified: turn.from !== undefined || (base.identified && from !== undefined),
    sure: base.sure && (from !== turn.from || isSure(doctrine, turn)),
    callOrder: turn.callOrder,
    reports,
  };
}

function baseCall(world: World, event: Voice, silent: Call, vouched: string | undefined): Call {
  const talkgroup = world.doctrine.talkgroupId(event.talkgroup);
  const last = world.lastHeard.lastOn(talkgroup);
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
      (event.confidence ?? 1) >= world.doctrine.profile.conventions.noteConfidence &&
      event.cutOff === undefined,
    emergency: event.emergency ?? false,
    overlapMs: over && event.user === undefined ? last.endMs - silent.atMs : 0,
  };
}

/** Tracks the calls whose words are not known, which make "not heard" unsafe to say. */
function noteWords(world: World, event: Voice, open: OpenIncident | undefined, call: Call): void {
  const id = call.id ?? "";
  if (event.transcribes !== undefined)
    for (const each of world.incidents.all()) each.conversation.removeWordless(id);
  if (call.spoken) {
    world.feeds.lastWordsMs = Math.max(call.atMs, world.feeds.lastWordsMs ?? call.atMs);
  } else if (event.untranscribed !== undefined) {
    // A wordless call on Main could be any unit's response.
    const onMain = !open && world.doctrine.plan(call.talkgroup)?.use === "main";
    const doubted = onMain
      ? world.incidents.all().filter(({ phase }) => phase.lifecycle === "dispatched")
      : [open];
    for (const each of doubted)
      each?.conversation.addWordless({
        id,
        atMs: call.atMs,
        pending: event.untranscribed === "pending",
      });
  }
}

export function applyVoice(world: World, parser: Parser, event: Voice, silent: Call): HeardVoice {
  const vouched = radioSender(world.doctrine, event);
  const base = baseCall(world, event, silent, vouched);
  const given = event.reports ? { reports: event.reports } : event.reading;
  const parsed = given || !base.spoken ? undefined : readWords(world, parser, event, base, vouched);
  const read = withListedNames(world, given ?? parsed ?? NOTHING, base.talkgroup);
  const reading = event.to === undefined ? read : { ...read, to: event.to };
  const sender = senderOf(world, event, reading, vouched);

  const [first = NOTHING, ...others] = turnsOf(reading, sender);
  const open = placeTurn(world, event, base, sender, first);
  const call = callOf(
    world,
    open,
    { ...base, spoken: base.spoken && !reading.invented },
    sender,
    first,
  );
  // The words that follow a flagged call repeat its flag; the call itself pressed the button.
  if (event.emergency && event.transcribes === undefined) world.buttons.press(open, call, true);
  noteWords(world, event, open, call);
  hearCall(world, open, call);
  for (const turn of others) {
    const there = placeTurn(world, event, base, turn.from, turn);
    const from = turn.from && world.doctrine.signs.canonical(turn.from);
    hearCall(
      world,
      there,
      callOf(world, there, { ...base, radioId: undefined, overlapMs: 0 }, from, turn),
    );
  }
  world.lastHeard.noteCall(call.talkgroup ?? "", {
    atMs: call.atMs,
    endMs: call.endMs,
    from: call.from ?? null,
    to: call.to ?? null,
    incident: open?.id ?? world.lastHeard.lastOn(call.talkgroup)?.incident ?? null,
    cutOff: event.cutOff !== undefined,
  });
  return { parsed, reports: reading.reports, open, call };
}
