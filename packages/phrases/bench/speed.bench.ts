// CPU time to read a transmission, beside only splitting it into words, and against its length.
import { LIMITS } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { createParser } from "../src/index.ts";
import { EVACUATIONS, MAYDAYS, PARS, ROUTINE } from "./traffic.ts";

const CONTEXT = { from: "E91-A", units: ["E91", "T2", "T7", "E131", "BC101"], commander: "BC101" };
const WORST_CASES = [
  "mayday ",
  "Engine 1 to Command ",
  "Engine 1 is PAR with 3 ",
  "we are off ",
  "1 ",
  "a",
];

/** The least CPU time that one call took, over several batches, in microseconds. */
function microseconds(calls: number, work: (index: number) => unknown): number {
  let least = Number.POSITIVE_INFINITY;
  for (let batch = 0; batch < 5; batch++) {
    const before = process.cpuUsage();
    for (let index = 0; index < calls; index++) work(index);
    const { user, system } = process.cpuUsage(before);
    least = Math.min(least, (user + system) / calls);
  }
  return least;
}

const profile = loadProfile("carroll-2025");
const before = process.cpuUsage();
const parser = createParser(profile);
parser.read(ROUTINE[0] ?? "");
console.log(
  `first parser and first reading: ${(process.cpuUsage(before).user / 1000).toFixed(0)} ms`,
);
console.log(
  `each further parser: ${(microseconds(20, () => createParser(profile)) / 1000).toFixed(1)} ms`,
);

const texts = [...ROUTINE, ...PARS, ...MAYDAYS, ...EVACUATIONS];
const textAt = (index: number): string => texts[index % texts.length] ?? "";
const words = texts.join(" ").split(" ").length / texts.length;
const reading = microseconds(20_000, (index) => parser.read(textAt(index), CONTEXT));
const splitting = microseconds(20_000, (index) => textAt(index).toLowerCase().match(/\w+/g));
console.log(
  `${words.toFixed(0)}-word transmission: ${reading.toFixed(1)} µs (splitting it into words: ${splitting.toFixed(1)} µs)`,
);

console.log(
  `\nµs a character at a tenth of the ${LIMITS.textChars}-character limit, and at the limit:`,
);
for (const phrase of WORST_CASES) {
  const costs = [LIMITS.textChars / 10, LIMITS.textChars].map((length) => {
    const text = phrase.repeat(length).slice(0, length);
    return (microseconds(50_000 / length, () => parser.read(text)) / length).toFixed(2).padStart(8);
  });
  console.log(`${costs.join("")}  "${phrase}" repeated`);
}
