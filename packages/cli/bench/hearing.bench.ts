// From sound to the board: drills are spoken, played through hiss, cut, recognised and scored.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { FiregroundEvent } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { soundsOf } from "@fireground/simulator/audio";
import { Command } from "commander";
import { speechModel } from "../../../fixtures/support/speech-model.ts";
import {
  addTranscriberOptions,
  chosenTranscriber,
  type TranscriberFlags,
} from "../src/transcriber-options.ts";
import { asHeard, type Hearing, hear, saidIn } from "./hear-drill.ts";
import { type Alarms, emptyScore, scoreDrill } from "./score-board.ts";

const DRILLS = ["double-mayday", "evacuation-missing-member", "mayday-heavy-traffic"];
const NOISES = { "Clear, 30 dB": 30, "Hiss, 18 dB": 18, "Weak, 10 dB": 10 };
const EXAMPLES = 3;

interface Run {
  said: FiregroundEvent[];
  heard: Record<string, Hearing>;
}

const flags = addTranscriberOptions(new Command())
  .option("--seeds <count>", "each plays one drill, in turn", Number, 3)
  .option("--first <seed>", "the parser was mended on seeds below 100", Number, 101)
  .option("--emergencies", "play only MAYDAYs and evacuation orders, to try many of them")
  .option("--keep <folder>", "keep the transcripts, and score those that are there")
  .allowUnknownOption()
  .allowExcessArguments()
  .parse()
  .opts<TranscriberFlags & { seeds: number; first: number; emergencies?: true; keep?: string }>();
const profile = loadProfile("carroll-2025");
const model = flags.model ?? (flags.transcriber ? undefined : speechModel());
const transcriber = (await chosenTranscriber({ ...flags, model })) ?? process.exit();

async function play(seed: number): Promise<Run> {
  const said = saidIn(DRILLS[seed % DRILLS.length] ?? "", seed, profile);
  const voices = said.filter((event) => event.type === "voice");
  const urgent = voices.filter(({ reports }) =>
    reports?.some(({ kind }) => kind === "mayday" || kind === "evacuation"),
  );
  const traffic = await soundsOf(flags.emergencies ? urgent : voices);
  const heard: Run["heard"] = {};
  for (const [noise, snrDb] of Object.entries(NOISES)) {
    heard[noise] = await hear(traffic, { snrDb, seed }, transcriber);
  }
  return { said, heard };
}

async function playOnce(seed: number): Promise<Run> {
  if (!flags.keep) return play(seed);
  const file = join(flags.keep, `${flags.emergencies ? "emergencies" : "drill"}-${seed}.json`);
  mkdirSync(flags.keep, { recursive: true });
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(await play(seed)));
  return JSON.parse(readFileSync(file, "utf8"));
}

const percent = (part: number, whole: number): string => `${Math.round((100 * part) / whole)}%`;
const alarmCells = (alarms: Alarms): string[] => [
  `${alarms.raised} + ${alarms.suspected} of ${alarms.called}; ${alarms.needless}`,
  `${alarms.keywordRaised}; ${alarms.keywordNeedless}`,
];

const runs: Run[] = [];
for (let seed = flags.first; seed < flags.first + flags.seeds; seed++)
  runs.push(await playOnce(seed));

const notes: string[] = [];
const rows = [true, false].flatMap((hasRadioIds) =>
  ["Exact text", ...Object.keys(NOISES)].map((noise) => {
    const score = emptyScore();
    for (const { said, heard } of runs) {
      scoreDrill(score, said, (event) => asHeard(event, heard[noise] ?? {}, hasRadioIds), profile);
    }
    const ids = hasRadioIds ? "yes" : "no";
    const examples = (title: string, lines: string[]): string[] =>
      lines.slice(0, EXAMPLES).map((line) => `${title} (${noise}; ids: ${ids}): ${line}`);
    notes.push(...examples("Wrongly safe", score.wronglySafe), ...examples("Missed", score.missed));
    const { exact, over, under } = score.inside;
    const counts = [exact, over, under].map((count) => percent(count, exact + over + under));
    const crews = [`${score.crews.shown} of ${score.crews.entered}`, counts.join(" / ")];
    const alarms = [...alarmCells(score.mayday), ...alarmCells(score.evacuation)];
    return [
      noise,
      ids,
      ...alarms,
      ...(flags.emergencies ? [] : [...crews, score.wronglySafe.length]),
    ];
  }),
);

const played = runs.flatMap(({ heard }) => Object.keys(Object.values(heard)[0] ?? {})).length;
const head = [
  ...["Sound", "Radio ids", "MAYDAYs", "Keyword", "Evacuations", "Keyword"],
  ...(flags.emergencies
    ? []
    : ["Crews shown inside", "Count exact / over / under", "Wrongly safe"]),
];
console.log(`${played} transmissions of ${runs.length} drills, in synthetic voices`);
console.log("Alarms read: raised + suspected, of those called; needless alarms\n");
for (const cells of [head, head.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
console.log(["", ...notes].join("\n"));
