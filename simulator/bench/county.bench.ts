import { loadProfile } from "@fireground/model/profiles";
import { simulate } from "../src/index.ts";

const DAY_SECONDS = 86_400;
const TARGET = 10_000;
const profile = loadProfile("carroll-2025");

for (const days of [1, 30]) {
  const [startMs, startCpu] = [performance.now(), process.cpuUsage()];
  let [events, peakHeapBytes] = [0, 0];
  for (const event of simulate({ profile, hours: days * 24 })) {
    JSON.stringify(event);
    if (++events % 1000 === 0)
      peakHeapBytes = Math.max(peakHeapBytes, process.memoryUsage().heapUsed);
  }
  const seconds = (performance.now() - startMs) / 1000;
  const { user, system } = process.cpuUsage(startCpu);
  console.log(
    `County traffic, ${days} d: ${events} events in ${seconds.toFixed(2)} s ` +
      `(${((user + system) / 1e6).toFixed(2)} s of CPU), ` +
      `${Math.round((days * DAY_SECONDS) / seconds)} times real time (target ${TARGET}), ` +
      `peak heap ${Math.round(peakHeapBytes / 1e6)} MB`,
  );
}
