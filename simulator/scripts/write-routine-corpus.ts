// Rewrites the learned reader's sample of simulated routine traffic. It is run by hand, and not by
// `npm run generate`, so that a change to the simulator does not make the weights stale.
import { writeFileSync } from "node:fs";
import { loadProfile } from "@fireground/model/profiles";
import { simulate } from "../src/index.ts";

const FILE = new URL("../../packages/phrases/corpus/simulated-routine.tsv", import.meta.url);
const HOURS = 36;

const seenPairs = new Set<string>();
const lines: string[] = [];
const profile = loadProfile("carroll-2025");
for (const event of simulate({ profile, hours: HOURS, seed: 1, clean: true })) {
  if (event.type !== "voice" || !event.text) continue;
  const words = event.text.toLowerCase().match(/[a-z']+/g) ?? [];
  const pairs = words.map((word, at) => `${words[at - 1]} ${word}`);
  // Simulated lines are much alike, and all of them would swamp the written ones.
  if (pairs.every((pair) => seenPairs.has(pair))) continue;
  for (const pair of pairs) seenPairs.add(pair);
  lines.push(`none\t${event.text}\n`);
}
writeFileSync(FILE, lines.join(""));
console.log(`${lines.length} lines`);
