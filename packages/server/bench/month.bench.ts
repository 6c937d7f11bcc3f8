// A month of a county's traffic through `serve`: its memory and restart time against the first day's.

import { DAY_MS } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { simulate } from "@fireground/simulator";
import { clientOf } from "../test/client.ts";
import type { ServeProcess } from "../test/serve-process.ts";
import { withServer } from "../test/with-server.ts";
import { percentile } from "./percentile.ts";

const EVENTS_PER_REQUEST = 100;
const RESTARTS = 5;
const [MOST_MB, MOST_RESTART_TIMES] = [300, 2];

interface Figures {
  events: number;
  /** The most resident memory seen on each day. */
  dailyMb: number[];
  restartMs: number;
}

async function residentMb({ url }: ServeProcess): Promise<number> {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  return Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]) / 1e6;
}

/** From `kill -9` to serving again. */
async function restartMs(server: ServeProcess): Promise<number> {
  await server.kill();
  const startMs = performance.now();
  await server.start();
  return performance.now() - startMs;
}

async function play(server: ServeProcess, days: number): Promise<Figures> {
  const start = new Date("2025-03-01T00:00:00Z");
  const traffic = simulate({
    profile: loadProfile("carroll-2025"),
    hours: days * 24,
    seed: 1,
    start,
  });
  const dailyMb: number[] = [];
  let [batch, events]: [unknown[], number] = [[], 0];
  for (const event of traffic) {
    if (batch.push(event) < EVENTS_PER_REQUEST) continue;
    const answer = await clientOf(server.url).post(batch);
    events += (await answer.json()).accepted;
    if (answer.status !== 200) throw new Error(`the server answered ${answer.status}`);
    batch = [];
    const day = Math.min(days - 1, Math.floor((Date.parse(event.at) - start.getTime()) / DAY_MS));
    if (events % 1_000 === 0) dailyMb[day] = Math.max(dailyMb[day] ?? 0, await residentMb(server));
  }
  const restarts: number[] = [];
  for (let count = 0; count < RESTARTS; count++) restarts.push(await restartMs(server));
  return { events, dailyMb, restartMs: percentile(restarts, 0.5) };
}

const day = await withServer((server) => play(server, 1));
const month = await withServer((server) => play(server, 30));
const peakMb = Math.max(...month.dailyMb);
const restartTimes = month.restartMs / day.restartMs;
const mb = (index: number): string => `day ${index + 1}: ${month.dailyMb[index]?.toFixed(0)} MB`;
console.log(`A month through serve: ${month.events} events; its first day: ${day.events}`);
console.log(`  memory: ${[0, 4, 9, 19, 29].map(mb).join(", ")}`);
console.log(`  peak: ${peakMb.toFixed(0)} MB (target: flat, under ${MOST_MB})`);
console.log(
  `  restart: ${month.restartMs.toFixed(0)} ms; after the first day ${day.restartMs.toFixed(0)} ms; ` +
    `${restartTimes.toFixed(2)} times (target: at most ${MOST_RESTART_TIMES})`,
);
if (!(peakMb < MOST_MB && restartTimes <= MOST_RESTART_TIMES)) process.exitCode = 1;
