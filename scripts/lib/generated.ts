import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "./workspace.ts";

/** Writes a generated file. Under `--check` it only fails the script if the file is stale. */
export function writeGenerated(file: string, content: string): void {
  const path = join(ROOT, file);
  if (existsSync(path) && readFileSync(path, "utf8") === content) return;
  if (process.argv.includes("--check")) {
    console.error(`${file} is stale: run \`npx tsx ${relative(ROOT, process.argv[1] ?? "")}\``);
    process.exitCode = 1;
  } else {
    writeFileSync(path, content);
  }
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
