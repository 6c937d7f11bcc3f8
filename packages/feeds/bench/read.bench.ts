// How fast files are read, checked and sorted, beside only parsing the same JSON Lines.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadProfile } from "@fireground/model/profiles";
import { readPaths } from "../src/files/index.ts";

const EVENTS = 100_000;
const profile = loadProfile("carroll-2025");
const folder = mkdtempSync(join(tmpdir(), "fireground-bench-"));
const events = Array.from({ length: EVENTS }, (_, index) => ({
  at: new Date(Date.UTC(2025, 9, 4) + index * 5_000).toISOString(),
  type: "voice",
  talkgroup: "A7",
  from: `E${index % 140}`,
  text: `Command from Engine ${index % 140}, we are on the second floor with 3`,
}));
const jsonLines = events.map((event) => JSON.stringify(event)).join("\n");
const csv = events.map(({ at, from, text }) => `${at.slice(0, 19)},A7,${from},"${text}"`);
const loggerLines = events.map(({ at, from, text }) =>
  JSON.stringify({ Timestamp: at, Channel: "A7", Unit: from, Transcript: text }),
);
const typed = events.map(({ at, from, text }) => `${at} ${from}: ${text}`);

async function report(name: string, run: () => Promise<number> | number): Promise<void> {
  const before = process.cpuUsage();
  const count = await run();
  const { user, system } = process.cpuUsage(before);
  if (count !== EVENTS) throw new Error(`${name} gave ${count} of ${EVENTS} events`);
  console.log(
    `${name.padEnd(42)} ${Math.round((count / (user + system)) * 1e6)} events per CPU second`,
  );
}

function reading(text: string): () => Promise<number> {
  const path = join(folder, "log");
  writeFileSync(path, text);
  return async () => [...(await readPaths([path], { profile })).events].length;
}

await report(
  "baseline: split and JSON.parse",
  () => jsonLines.split("\n").map((line) => JSON.parse(line)).length,
);
await report("read JSON Lines", reading(jsonLines));
await report("read CSV with local times", reading(["Time,Channel,Unit,Text", ...csv].join("\n")));
await report("read JSON Lines in a logger's own fields", reading(loggerLines.join("\n")));
await report("read a typed log", reading(typed.join("\n")));
rmSync(folder, { recursive: true });
