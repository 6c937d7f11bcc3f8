// What a seat, or the instructor, is shown and hears.
import { ECC } from "@fireground/model";
import type { OnAir, SeatRole, Transmission } from "../../happenings.ts";
import type { Indication } from "../../radio/radio.ts";
import type { CallView } from "../../radio/site.ts";
import { reportOf, type SeatHistory } from "../history.ts";
import type {
  Line,
  OnAirView,
  Overview,
  RadioPanel,
  SeatView,
  ShownCall,
} from "../protocol/index.ts";
import type { DrillRun } from "../run.ts";
import { type Coaching, promptsOf } from "./coach.ts";
import { sceneOf } from "./scene.ts";
import { understoodOf } from "./understood.ts";

const MEANINGS = {
  permit: "Talk now.",
  busy: "Every channel is in use. You are in the queue: wait for the chirp.",
  callback: "A channel is free for you now.",
  talkgroup_busy: "Bonked: somebody else has the talkgroup. Wait for a gap and try again.",
  not_permitted: "Denied: this talkgroup is closed to your radio.",
  out_of_range: "Out of range: your radio cannot reach the tower. Keep trying.",
  queue_full: "Denied: the system is full. Try again.",
  preempted: "Cut off: an emergency took the talkgroup. Listen.",
  console: "Cut off: the dispatcher took the talkgroup. Listen, then say it again.",
  time_out: "Cut off: you held the switch too long.",
  signal: "Cut off: your radio lost the signal.",
};

function meaningOf(indication: Indication): string {
  return MEANINGS["reason" in indication ? indication.reason : indication.tone];
}

function onAirOf(run: DrillRun, onAir: OnAir): OnAirView {
  const { id, radio, talkgroups, tone, emergency, intended } = onAir;
  const [from, talkgroup] = [run.signs.spoken(radio), talkgroups.join(" + ")];
  return { id, from, talkgroup, text: intended?.text ?? "", tone, emergency };
}

function lineOf(run: DrillRun, sent: Transmission, isOwn: boolean): Line {
  const { startMs, endMs, text, reports, cutOff, tone } = sent;
  return {
    ...onAirOf(run, sent),
    atMs: startMs,
    endMs,
    text,
    emergency: sent.emergency || reportOf(reports, "mayday") !== undefined,
    cutOff: cutOff !== undefined,
    understood: isOwn && !tone ? understoodOf(reports, run.signs) : undefined,
  };
}

/** The captions from the `from`th on. Without a seat, those of every talkgroup. */
export function linesOf(run: DrillRun, role: SeatRole | undefined, from = 0): Line[] {
  const { history } = run.playing;
  const seat = role && run.seat(role);
  return (seat ? seat.heard : history.transmissions)
    .slice(from)
    .map((sent) => lineOf(run, sent, seat ? history.isOwn(seat, sent) : false));
}

/** A console hears every monitored talkgroup: an emergency first, then the one it has selected. */
function receivedBy(run: DrillRun, seat: SeatHistory): OnAir | undefined {
  const selected = run.playing.talkingTo(seat);
  if (seat.radio !== ECC) return selected;
  const monitored = [...run.playing.history.onAir.values()].filter(
    ({ radio, reach }) => radio !== ECC && reach.some((id) => run.talkgroups.isMonitored(id)),
  );
  return monitored.find(({ emergency }) => emergency) ?? selected ?? monitored[0];
}

function radioOf(run: DrillRun, seat: SeatHistory): RadioPanel {
  const { talkgroup, ptt, button, inCoverage } = run.playing.simulation.seat(seat.role).radio();
  const last = seat.signals.at(-1)?.indication;
  const signal = last && { count: seat.signals.length, tone: last.tone, meaning: meaningOf(last) };
  const onAir = ptt === "transmitting" ? undefined : receivedBy(run, seat);
  const receiving = onAir && onAirOf(run, onAir);
  return { talkgroup, ptt, emergency: button !== "normal", inCoverage, signal, receiving };
}

export function seatViewOf(run: DrillRun, role: SeatRole, coaching: Coaching): SeatView {
  const seat = run.seat(role);
  return {
    role,
    callSign: run.signs.spoken(seat.radio),
    radio: radioOf(run, seat),
    scene: sceneOf(run, seat),
    prompts: promptsOf(run, seat, coaching),
    correctable: run.correctable(role)?.transmission.id,
  };
}

export function overviewOf(run: DrillRun): Overview {
  const { simulation, history } = run.playing;
  const { failsoft, channels, queue } = simulation.site();
  const scene = sceneOf(run);
  const callOf = ({ radio, talkgroups, priority, emergency }: CallView): ShownCall => ({
    from: talkgroups.includes(radio) ? "Another agency" : run.signs.spoken(radio),
    talkgroup: talkgroups.join(" + "),
    priority,
    emergency,
  });
  const seats = [...history.seats.values()].map((seat) => ({
    role: seat.role,
    callSign: run.signs.spoken(seat.radio),
    talkgroup: simulation.seat(seat.role).radio().talkgroup,
    due: promptsOf(run, seat, { coach: true, revealed: new Set() })[0]?.task ?? "",
  }));
  const onAir = [...history.onAir.values()];
  const heard = onAir.find(({ reach }) => reach.includes(scene.dispatch.talkgroup)) ?? onAir[0];
  return {
    scene,
    failsoft,
    channels: channels.map((each) => ({ ...each, call: each.call && callOf(each.call) })),
    queue: queue.map(callOf),
    seats,
    receiving: heard && onAirOf(run, heard),
  };
}

/** The words of a transmission, and whose voice they are in. */
export function speechOf(run: DrillRun, id: string): { text: string; radio: string } | undefined {
  const { onAir, transmissions } = run.playing.history;
  const ended = transmissions.findLast((sent) => sent.id === id);
  const sent = ended ?? onAir.get(id);
  const text = sent?.intended?.text ?? ended?.text;
  return sent && text ? { text, radio: sent.radio } : undefined;
}
