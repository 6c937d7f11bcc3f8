// Recall of MAYDAY, PAR and evacuation against word error rate, on synthetic text, beside a keyword
// alert such as scanner tools use.
import type { ReportKind } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { createParser, type ParseContext } from "../src/index.ts";
import { createCorrupter, wordErrors, wordsOf } from "./corrupter.ts";
import { EVACUATIONS, MAYDAYS, PARS, ROUTINE } from "./traffic.ts";

const SEED = 1;
const TRIALS = 2_400;
const ERROR_RATES = [0, 0.1, 0.2, 0.3, 0.4, 0.5];
const INSIDE = { from: "E91-A", senderInside: true };
const AT_A_FIRE = { crewsInside: true };
const ALARM = /\bmay ?day\b|evacuat|abandon/;

interface Measure {
  title: string;
  texts: readonly string[];
  kinds: readonly ReportKind[];
  keyword: RegExp;
  context?: ParseContext;
}

const MEASURES: readonly Measure[] = [
  { title: "MAYDAY declared", texts: MAYDAYS, kinds: ["mayday"], keyword: /\bmay ?day\b/ },
  {
    title: "MAYDAY declared or possible",
    texts: MAYDAYS,
    kinds: ["mayday", "mayday_possible"],
    keyword: /\bmay ?day\b/,
    context: INSIDE,
  },
  { title: "PAR, words alone", texts: PARS, kinds: ["par"], keyword: /\bpar\b/ },
  {
    title: "PAR, during a roll",
    texts: PARS,
    kinds: ["par"],
    keyword: /\bpar\b/,
    context: { asked: "par" },
  },
  { title: "Evacuation", texts: EVACUATIONS, kinds: ["evacuation"], keyword: /evacuat|abandon/ },
  {
    title: "Evacuation ordered or possible",
    texts: EVACUATIONS,
    kinds: ["evacuation", "evacuation_possible"],
    keyword: /evacuat|abandon/,
    context: AT_A_FIRE,
  },
  // Each measure of an emergency has its twin, which counts the same reports in routine traffic.
  { title: "False emergencies", texts: ROUTINE, kinds: ["mayday", "evacuation"], keyword: ALARM },
  {
    title: "False MAYDAYs, declared or possible",
    texts: ROUTINE,
    kinds: ["mayday", "mayday_possible"],
    keyword: /\bmay ?day\b/,
    context: INSIDE,
  },
  {
    title: "False evacuations, ordered or possible",
    texts: ROUTINE,
    kinds: ["evacuation", "evacuation_possible"],
    keyword: /evacuat|abandon/,
    context: AT_A_FIRE,
  },
];

const parser = createParser(loadProfile("carroll-2025"));
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function measure({ texts, kinds, keyword, context }: Measure, errorRate: number): string {
  const corrupt = createCorrupter(SEED);
  const totals = { words: 0, errors: 0, parser: 0, keyword: 0 };
  for (let trial = 0; trial < TRIALS; trial++) {
    const said = wordsOf(texts[trial % texts.length] ?? "");
    const heard = corrupt(said, errorRate);
    const text = heard.join(" ");
    totals.words += said.length;
    totals.errors += wordErrors(said, heard);
    totals.parser += Number(
      parser.read(text, context).reports.some(({ kind }) => kinds.includes(kind)),
    );
    totals.keyword += Number(keyword.test(text));
  }
  const cells = [totals.errors / totals.words, totals.parser / TRIALS, totals.keyword / TRIALS];
  return cells.map((share) => percent(share).padStart(10)).join("");
}

console.log(
  `Synthetic text without capitals or punctuation; ${TRIALS} trials a row, seed ${SEED}.`,
);
for (const each of MEASURES) {
  console.log(
    `\n${each.title}\n${["WER", "parser", "keyword"].map((cell) => cell.padStart(10)).join("")}`,
  );
  for (const errorRate of ERROR_RATES) console.log(measure(each, errorRate));
}
