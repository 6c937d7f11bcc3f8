// A transmission's way through the stages: heard, routed, then given to the machines and rules.
import { type EventOf, isClaim, type Reading, type Report } from "@fireground/model";
import type { Parser } from "@fireground/phrases";
import { hear } from "../hearing/transmission.ts";
import type { OpenIncident } from "../machines/open-incident.ts";
import { giveTalkgroup } from "../machines/talkgroup-control.ts";
import { withParties } from "../routing/parties.ts";
import { route } from "../routing/router.ts";
import { type Call, reportIn } from "../signals.ts";
import { takeUnit } from "./alerts.ts";
import { applyCall, type Routed } from "./call.ts";
import type { World } from "./world.ts";

type Voice = EventOf<"voice">;

function openIncident(world: World, event: Voice, base: Call, heard: Call): OpenIncident {
  const open = world.incidents.start(base.atMs, event.incident);
  if (reportIn(heard, "dispatch")) return open;
  if (heard.unit) takeUnit(world, heard.unit, open, base);
  const home = world.doctrine.plan(base.talkgroup)?.supports ?? base.talkgroup;
  if (home) giveTalkgroup(world.zones, open, base, world.doctrine.talkgroupId(home), true);
  return open;
}

function routed(world: World, event: Voice, base: Call, heard: Call): Routed {
  const { incident, text } = event;
  const { atMs, talkgroup, from, commandName, unit, to, toUnit, reports } = heard;
  const traffic = { atMs, talkgroup, from, commandName, unit, to, toUnit, reports, incident, text };
  const found = route(world, traffic);
  const open = found === "new" ? openIncident(world, event, base, heard) : found;
  return { open, call: withParties(heard, open?.facts) };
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

/**
 * The reports for the log. Plain words from someone who cannot vouch are not proven there either, and
 * a routine status or dispatch's announcement, with nothing held back, carries no doubt.
 */
function asWeighed(reports: Report[], open: OpenIncident | undefined, call: Call): Report[] {
  const held = open?.facts.claims.filter(({ event }) => event === call.id) ?? [];
  return reports.map((report) => {
    if (!isClaim(report) || report.proven === undefined) return report;
    const doubt = held.find((claim) => claim.report.unit === report.unit)?.doubt;
    if (doubt) return { ...report, proven: false, doubt: report.doubt ?? doubt };
    if (report.proven || (report.kind !== "status" && !call.byDispatch)) return report;
    const { proven: _proven, doubt: _doubt, ...routine } = report;
    return routine;
  });
}

export function applyVoice(
  world: World,
  parser: Parser,
  event: Voice,
  silent: Call,
): Routed & { parsed: Reading | undefined; reports: Report[] } {
  const { base, parsed, reports, own, others } = hear(world, parser, event, silent, (open, error) =>
    world.judge.fault("the parser", open, error),
  );
  const { open, call } = routed(world, event, base, own);
  // The words that follow a flagged call repeat its flag; the call itself pressed the button.
  if (event.emergency && event.transcribes === undefined) world.buttons.press(open, call, true);
  else if (event.emergency) world.buttons.name(open, call);
  noteWords(world, event, open, call);
  applyCall(world, { open, call }, event);
  for (const heard of others) applyCall(world, routed(world, event, base, heard), event);
  world.lastHeard.noteCall(call.talkgroup ?? "", {
    atMs: call.atMs,
    endMs: call.endMs,
    from: call.from ?? null,
    to: call.to ?? null,
    incident: open?.id ?? world.lastHeard.lastOn(call.talkgroup)?.incident ?? null,
    cutOff: event.cutOff !== undefined,
  });
  return { parsed, reports: asWeighed(reports, open, call), open, call };
}
