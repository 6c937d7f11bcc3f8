// Measures the controller's queue under the traffic that Erlang C assumes.
import { loadProfile } from "@fireground/model/profiles";
import { Random } from "../src/core/random.ts";
import { Scheduler } from "../src/core/scheduler.ts";
import { OtherUsers } from "../src/radio/other-users.ts";
import { Site } from "../src/radio/site.ts";
import { Talkgroups } from "../src/radio/talkgroup-plan.ts";
import { resolveSettings } from "../src/settings.ts";

const CALL_MS = 5000;
const BATCHES = 20;

export const LOADS = [
  { channels: 2, erlangs: 1 },
  { channels: 3, erlangs: 2 },
  { channels: 5, erlangs: 3 },
  { channels: 10, erlangs: 6 },
  { channels: 14, erlangs: 10 },
];

export interface Estimate {
  expected: number;
  measured: number;
  standardError: number;
}

/** The chance that a call has to wait. */
export function erlangC(channels: number, erlangs: number): number {
  let blocking = 1;
  for (let k = 1; k <= channels; k++) blocking = (erlangs * blocking) / (k + erlangs * blocking);
  return (channels * blocking) / (channels - erlangs * (1 - blocking));
}

/** Neighbouring calls wait together, so the error is taken from the means of long batches. */
function estimate(samples: number[], expected: number): Estimate {
  const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
  const size = Math.floor(samples.length / BATCHES);
  const means = Array.from({ length: BATCHES }, (_, at) =>
    mean(samples.slice(at * size, (at + 1) * size)),
  );
  const measured = mean(means);
  const standardError = Math.sqrt(
    mean(means.map((each) => (each - measured) ** 2)) / (BATCHES - 1),
  );
  return { expected, measured, standardError };
}

export function measureQueue(
  { channels, erlangs }: (typeof LOADS)[number],
  calls: number,
): { chanceOfWait: Estimate; meanWaitMs: Estimate } {
  const waitsMs: number[] = [];
  const scheduler = new Scheduler();
  const random = new Random(`erlang ${channels}`);
  const site = new Site({
    scheduler,
    random,
    talkgroups: new Talkgroups(loadProfile("generic")),
    settings: resolveSettings({
      voiceChannels: channels,
      otherUsersCallMs: CALL_MS,
      otherUsersWaiting: 100_000,
      queueLimit: 100_000,
      hangTimeMs: 0,
      recentUserMs: 0,
      timeOutMs: 0,
    }),
    onControl: ({ waitedMs }) => waitedMs !== undefined && waitsMs.push(waitedMs),
  });
  new OtherUsers(site, random).offer(erlangs);
  scheduler.advanceTo((calls * CALL_MS) / erlangs);
  const chance = erlangC(channels, erlangs);
  return {
    chanceOfWait: estimate(
      waitsMs.map((waitMs) => Number(waitMs > 0)),
      chance,
    ),
    meanWaitMs: estimate(waitsMs, (chance * CALL_MS) / (channels - erlangs)),
  };
}
