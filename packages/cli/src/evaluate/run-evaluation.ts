import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Profile } from "@fireground/model";
import { type Evaluation, evaluate, type Score, type Want } from "@fireground/review/evaluate";
import { loadProfile } from "../checked-profile.ts";
import { chosenProfile, type ProfileOptions } from "../profile-option.ts";
import { columns, printable, writeOut } from "../terminal.ts";
import { EXIT_PARTLY_READ, printRejections } from "../traffic-options.ts";
import { readSetFiles } from "./set-files.ts";

export interface EvaluateFlags extends ProfileOptions {
  rough?: boolean;
  json?: boolean;
}

/** Where nothing should happen, it is the wrong ones that a reader wants counted. */
const MEASURES: Record<Want, { title: string; counts: "right" | "wrong" }> = {
  mayday: { title: "MAYDAYs declared", counts: "right" },
  distress: { title: "Distress found", counts: "right" },
  evacuation: { title: "Orders to get out found", counts: "right" },
  none: { title: "False alarms", counts: "wrong" },
  safe: { title: "Rightly shown safe", counts: "right" },
  unsafe: { title: "Wrongly shown safe", counts: "wrong" },
};

function scoreRow(title: string, count: number, total: number): string[] {
  return [title, `${count} of ${total}`, `${((100 * count) / total).toFixed(1)}%`];
}

function plainLines({ lines, cases, missedLines, missedExpectations }: Evaluation): string[] {
  const misses = [
    ...missedLines.map(
      ({ file, line, want, got, from, text }) =>
        `${file}:${line}: wanted ${want}, got ${got}: ${from ? `${from}: ` : ""}${text}`,
    ),
    ...missedExpectations.map(
      ({ file, line, case: name, wanted, got }) => `${file}:${line}: ${name}: ${wanted} (${got})`,
    ),
  ];
  const scores = (Object.entries(lines) as [Want, Score][]).map(([want, { right, total }]) => {
    const { title, counts } = MEASURES[want];
    return scoreRow(title, counts === "right" ? right : total - right, total);
  });
  if (cases.total > 0) scores.push(scoreRow("Cases that hold", cases.right, cases.total));
  return [...misses.map(printable), ...(misses.length > 0 ? [""] : []), ...columns(scores, "")];
}

/** A case names a shipped profile, or a file beside its own. Each is loaded once. */
function profileLoader(): (name: string, file: string) => Profile {
  const loaded = new Map<string, Profile>();
  return (name, file) => {
    const beside = resolve(dirname(file), name);
    const source = /\.ya?ml$/i.test(name) && existsSync(beside) ? beside : name;
    const profile = loaded.get(source) ?? loadProfile(source);
    loaded.set(source, profile);
    return profile;
  };
}

export async function runEvaluation(paths: string[], flags: EvaluateFlags): Promise<void> {
  const profile = await chosenProfile(flags);
  const read = await readSetFiles(paths);
  const scored = evaluate(read.files, {
    profile,
    profileNamed: profileLoader(),
    rough: flags.rough,
  });
  const result = { ...scored, rejected: [...read.rejected, ...scored.rejected] };
  printRejections(result.rejected);
  if (result.cases.total === 0 && Object.keys(result.lines).length === 0)
    throw new Error(`nothing to score could be read from ${printable(paths.join(", "))}`);
  if (result.rejected.length > 0) process.exitCode = EXIT_PARTLY_READ;
  const lines = flags.json ? [JSON.stringify(result)] : plainLines(result);
  await writeOut(lines.map((line) => `${line}\n`));
}
