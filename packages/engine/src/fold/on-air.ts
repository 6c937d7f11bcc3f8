// Whether Command is known to be speaking, in words that have not arrived yet.
import { COMMAND, type EventOf } from "@fireground/model";
import { radioSender } from "../hearing/speakers.ts";
import { isCommandRadio } from "../routing/parties.ts";
import type { Routed } from "./call.ts";
import type { World } from "./world.ts";

export function applyOnAir(world: World, event: EventOf<"on_air">, atMs: number): void {
  const { doctrine, incidents, lastHeard, zones } = world;
  const from = radioSender(doctrine, event) ?? lastHeard.ownerOf(event.radioId);
  const working = zones.talkgroup(doctrine.talkgroupId(event.talkgroup)).incidents;
  for (const open of incidents.all()) {
    // A radio that calls itself only "Command" could be any incident's.
    const isIts = working.includes(open.id) || from !== COMMAND;
    if (isIts && isCommandRadio(from, open.facts)) open.conversation.mark("command_on_air", atMs);
  }
}

/** Its words have come, or never will. */
export function noteCommandHeard({ open, call }: Routed, event: EventOf<"voice">): void {
  const isComing = event.untranscribed === "pending" || event.untranscribed === "no_audio";
  if (open && isCommandRadio(call.from, open.facts) && !isComing) {
    open.conversation.mark("command_heard", call.endMs);
  }
}
