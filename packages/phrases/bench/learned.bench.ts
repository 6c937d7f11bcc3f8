// The learned reader alone, on wording that it was not trained on. The corpus has one file to a
// theme or voice, and each file is scored by weights trained without it.
import { readCorpus } from "../scripts/corpus.ts";
import { train } from "../scripts/trainer.ts";
import { wordsOf } from "../src/learned/features.ts";
import { CONCERNS, scoresOf } from "../src/learned/model.ts";
import { NEEDED } from "../src/learned/reader.ts";

const FOLDS = 4;
const FALSE_SHARES = [0.01, 0.03, 0.07];
/** Too easy to count as near misses. */
const UNSCORED = "simulated-routine.tsv";

const lines = readCorpus();
const files = [...new Set(lines.map(({ file }) => file))];
const scored = Array.from({ length: FOLDS }, (_, fold) => {
  const isHeldOut = (file: string): boolean => files.indexOf(file) % FOLDS === fold;
  const weights = train(lines.filter(({ file }) => !isHeldOut(file)));
  return lines
    .filter(({ file }) => isHeldOut(file) && file !== UNSCORED)
    .map(({ label, text }) => ({ label, scores: scoresOf(weights, wordsOf(text)) }));
}).flat();

const nearMisses = scored
  .filter(({ label }) => label === "none")
  .map(({ scores }) => Math.max(scores.distress, scores.evacuation))
  .sort((a, b) => b - a);
const calls = CONCERNS.map((kind) =>
  scored.filter(({ label }) => label === kind).map(({ scores }) => scores[kind]),
);

function printRow(title: string, needed: number): void {
  const cells = [...calls, nearMisses].map((scores) => {
    const share = scores.filter((score) => score >= needed).length / scores.length;
    return `${(100 * share).toFixed(1)}%`.padStart(12);
  });
  console.log(`${title.padEnd(20)}${needed.toFixed(1).padStart(6)}${cells.join("")}`);
}

console.log(
  `${files.length} files in ${FOLDS} folds: ${calls[0]?.length} calls for help, ${calls[1]?.length} orders, ${nearMisses.length} other lines.`,
);
console.log(`${"".padEnd(20)}needed    distress  evacuation false alarm`);
for (const [setting, needed] of Object.entries(NEEDED)) printRow(setting, needed);
for (const share of FALSE_SHARES)
  printRow(
    `${(100 * share).toFixed(0)}% false alarms`,
    nearMisses[Math.floor(share * nearMisses.length)] ?? 0,
  );
