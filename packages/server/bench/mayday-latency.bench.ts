// From posting a MAYDAY until the last of 20 desks has it, under load, against a bare server.
import { once } from "node:events";
import { Agent, request } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import type { FiregroundEvent } from "@fireground/model";
import { WebSocket } from "ws";
import { clientOf, until } from "../test/client.ts";
import type { ServeProcess } from "../test/serve-process.ts";
import { dispatch, mayday, voice } from "../test/traffic.ts";
import { withServer } from "../test/with-server.ts";
import { percentile } from "./percentile.ts";

const [EVENTS_PER_SECOND, INCIDENTS, DESKS] = [200, 50, 20];
/** The compiler is busy at first. Then come whole rounds of housekeeping, a checkpoint each 25 s. */
const [WARM_UP_SECONDS, SECONDS, PAIRS] = [30, 50, 2];
/** Shares no factor with the number of incidents, so the MAYDAYs fall on all of them. */
const EVENTS_PER_MAYDAY = 19;
const TIMED = "timed-";
const BARE = ["--import", "tsx", fileURLToPath(new URL("bare-server.ts", import.meta.url))];

const ROUTINE = [
  "Engine # to Command, we are on the second floor, moderate smoke, advancing the line, no needs.",
  "Engine # to Command, water on the fire.",
  "Engine # to Command, copy, checking for extension in the attic.",
  "Engine # to Command, PAR with 3 on the second floor.",
];

const engine = (incident: number, crew: number): number => 100 + incident * 5 + crew;

function by(incident: number, crew: number): { incident: string; from: string } {
  return { incident: `F${incident}`, from: `E${engine(incident, crew)}-A` };
}

function said(incident: number, crew: number, words: string): FiregroundEvent {
  return voice(words.replace("#", `${engine(incident, crew)}`), by(incident, crew));
}

/** Five companies, with one in command and two inside. */
function opening(incident: number): FiregroundEvent[] {
  const crews = [0, 1, 2, 3, 4];
  const units = crews.map((crew) => `E${engine(incident, crew)}`);
  return [
    dispatch({ incident: `F${incident}`, units, talkgroup: "A7" }),
    ...crews.map((crew) => said(incident, crew, "Engine # on location.")),
    said(incident, 0, "Engine # has Quarry Lane Command, two-story type 5, smoke showing."),
    ...[1, 2].map((crew) =>
      said(incident, crew, "Engine # entering side Alpha to the second floor with 3."),
    ),
  ];
}

/** Each MAYDAY is cleared by its incident's next event, so that the next is a new one. */
function eventAt(count: number): FiregroundEvent {
  const incident = count % INCIDENTS;
  if (count % EVENTS_PER_MAYDAY === 0) return mayday({ ...by(incident, 1), id: TIMED + count });
  const clears = (count - INCIDENTS) % EVENTS_PER_MAYDAY === 0;
  const words = ROUTINE[Math.floor(count / INCIDENTS) % ROUTINE.length] ?? "";
  const event = clears
    ? said(incident, 0, "Command to all units, the mayday is cleared.")
    : said(incident, 2, words);
  return { ...event, id: `routine-${count}` };
}

/** Found without parsing, which for twenty desks would cost more than what is being measured. */
function* timedIds(message: Buffer): Generator<string> {
  for (let at = message.indexOf(TIMED); at >= 0; at = message.indexOf(TIMED, at + 1)) {
    yield message.toString("latin1", at, message.indexOf('"', at));
  }
}

interface Delivery {
  /** To the last desk, or to the feed's receipt, which waits for the disk. */
  end: "shown" | "acknowledged";
  latencyMs: number;
  warm: boolean;
}

async function measure({ url }: ServeProcess): Promise<Delivery[]> {
  for (let incident = 0; incident < INCIDENTS; incident++)
    await clientOf(url).post(opening(incident));
  const pending = new Map<string, { sentMs: number; warm: boolean; waiting: Set<WebSocket> }>();
  const deliveries: Delivery[] = [];
  const desks = Array.from({ length: DESKS }, () => new WebSocket(`${url}/api/stream`));
  await Promise.all(desks.map((desk) => once(desk, "open")));
  for (const desk of desks) {
    desk.on("message", (data: Buffer) => {
      for (const id of timedIds(data)) {
        const call = pending.get(id);
        if (!call?.waiting.delete(desk) || call.waiting.size > 0) continue;
        pending.delete(id);
        deliveries.push({
          end: "shown",
          latencyMs: performance.now() - call.sentMs,
          warm: call.warm,
        });
      }
    });
  }

  const agent = new Agent({ keepAlive: true, maxSockets: 16, scheduling: "fifo" });
  const startMs = performance.now();
  for (let count = 0; count < (WARM_UP_SECONDS + SECONDS) * EVENTS_PER_SECOND; count++) {
    // On schedule, whether or not earlier requests have been answered.
    const waitMs = startMs + (count * 1000) / EVENTS_PER_SECOND - performance.now();
    if (waitMs > 0) await pause(waitMs);
    const event = eventAt(count);
    const [sentMs, warm] = [performance.now(), count >= WARM_UP_SECONDS * EVENTS_PER_SECOND];
    const timedId = event.id?.startsWith(TIMED) && event.id;
    if (timedId) pending.set(timedId, { sentMs, warm, waiting: new Set(desks) });
    request(`${url}/api/events`, { method: "POST", agent }, (answer) => {
      answer.resume();
      if (timedId)
        deliveries.push({ end: "acknowledged", latencyMs: performance.now() - sentMs, warm });
    }).end(JSON.stringify(event));
  }
  await until(() => pending.size === 0 && Object.keys(agent.sockets).length === 0);
  for (const desk of desks) desk.terminate();
  agent.destroy();
  return deliveries;
}

// The twenty desks share this process, whose own collections would be timed as the server's.
setFlagsFromString("--heap-growing-percent=1000");
const [bare, real]: [Delivery[], Delivery[]] = [[], []];
for (let pair = 0; pair < PAIRS; pair++) {
  bare.push(...(await withServer(measure, BARE)));
  real.push(...(await withServer(measure)));
}

function row(end: Delivery["end"], warm: boolean, share: number, limit?: number): object {
  const timesOf = (deliveries: Delivery[]): number[] =>
    deliveries
      .filter((each) => each.end === end && each.warm === warm)
      .map(({ latencyMs }) => latencyMs);
  const [ours, baseline] = [percentile(timesOf(real), share), percentile(timesOf(bare), share)];
  if (limit !== undefined && !(ours / baseline <= limit)) process.exitCode = 1;
  const round = (value: number): number => Number(value.toFixed(2));
  return {
    calls: `${timesOf(real).length} ${end}${warm ? "" : `, in the first ${WARM_UP_SECONDS} s`}`,
    percentile: share * 100,
    ms: round(ours),
    "bare ms": round(baseline),
    ratio: round(ours / baseline),
    limit: limit ?? "none",
  };
}

console.log(
  `MAYDAY to WebSocket: ${EVENTS_PER_SECOND} events/s, ${INCIDENTS} incidents, ${DESKS} desks`,
);
console.table([
  row("shown", true, 0.5),
  row("shown", true, 0.99, 3),
  row("shown", false, 0.99),
  row("acknowledged", true, 0.99),
]);
