// How a command listens to recordings: its questions, its progress, and where it resumes from.
import { readdir, rm, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { createInterface } from "node:readline/promises";
import type { Transcriber } from "@fireground/feeds";
import type { Answers, Question, SoundOptions, SoundProgress } from "@fireground/feeds/files";
import { DAY_MS } from "@fireground/model";
import { printable } from "./terminal.ts";
import { chosenTranscriber, type TranscriberFlags } from "./transcriber-options.ts";

const PROMPTS: Record<Question, string> = {
  start: "When does it start? (as 2025-10-04 14:00:05) ",
  talkgroup: "Which talkgroup is it? ",
};
const PROGRESS_EVERY_MS = 2_000;
const KEPT_MS = 30 * DAY_MS;

export async function soundOptions(flags: TranscriberFlags): Promise<SoundOptions> {
  const isStanding = flags.model && flags.model === process.env.FIREGROUND_MODEL;
  const transcriber = isStanding ? loadedOnUse(flags) : await chosenTranscriber(flags);
  const {
    model,
    transcriber: url,
    transcriberModel,
    transcriberLanguage,
    transcriberPrompt,
  } = flags;
  const recogniser = [model, url, transcriberModel, transcriberLanguage, transcriberPrompt].join(
    "|",
  );
  return {
    transcriber,
    jobs: flags.transcriberJobs,
    resume: transcriber && { folder: await journalFolder(), recogniser },
    ask: process.stdin.isTTY && process.stderr.isTTY ? ask : undefined,
    onProgress: progressPrinter(transcriber !== undefined),
  };
}

/** A model that is always named, in the environment, must not slow the replay of a log. */
function loadedOnUse(flags: TranscriberFlags): Transcriber {
  let loading: Promise<Transcriber | undefined> | undefined;
  return {
    async transcribe(...request) {
      loading ??= chosenTranscriber(flags);
      return (await loading)?.transcribe(...request) ?? [];
    },
  };
}

/** Clears out what has not been used for a month. */
async function journalFolder(): Promise<string> {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const folder = join(cache, "fireground", "heard");
  for (const name of await readdir(folder).catch(() => [])) {
    const usedMs = (await stat(join(folder, name)).catch(() => undefined))?.mtimeMs ?? Infinity;
    if (Date.now() - usedMs > KEPT_MS) await rm(join(folder, name), { force: true });
  }
  return folder;
}

async function ask(questions: Question[], file: string): Promise<Answers> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  terminal.on("SIGINT", () => process.kill(process.pid, "SIGINT"));
  const answers: Answers = {};
  console.error(`${printable(file)} is a recording with no transcript.`);
  try {
    for (const question of questions) {
      const answer = (await terminal.question(PROMPTS[question])).trim();
      if (answer) answers[question] = answer;
    }
  } finally {
    terminal.close();
  }
  return answers;
}

function progressPrinter(resumes: boolean): (progress: SoundProgress) => void {
  let lastMs = performance.now();
  let advice = resumes ? " (Ctrl-C stops; the same command goes on from there)" : "";
  return ({ file, share, transmissions }) => {
    if (performance.now() - lastMs < PROGRESS_EVERY_MS) return;
    lastMs = performance.now();
    const done = share > 0 ? `${Math.floor(100 * share)}%, ` : "";
    const name = printable(basename(file));
    console.error(`listening: ${done}${transmissions} transmissions, in ${name}${advice}`);
    advice = "";
  };
}
