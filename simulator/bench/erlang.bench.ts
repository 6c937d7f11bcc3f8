import { type Estimate, LOADS, measureQueue } from "./erlang.ts";

const CALLS = 400_000;

function beside({ measured, standardError, expected }: Estimate, digits: number): string {
  const [got, error, wanted] = [measured, standardError, expected].map((n) => n.toFixed(digits));
  return `${got} ± ${error} (Erlang C ${wanted})`;
}

console.log(`Queueing, about ${CALLS} calls at each load, ± one standard error`);
for (const load of LOADS) {
  const { chanceOfWait, meanWaitMs } = measureQueue(load, CALLS);
  const figures = `chance of waiting ${beside(chanceOfWait, 4)}; mean wait ms ${beside(meanWaitMs, 0)}`;
  console.log(`${load.erlangs} erlangs on ${load.channels} channels: ${figures}`);
}
