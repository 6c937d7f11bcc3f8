import { spawnSync } from "node:child_process";
import { ROOT } from "./workspace.ts";

/** Runs a TypeScript file, named from the root, in a process of its own. True if it succeeded. */
export function runScript(file: string, args: string[], nodeFlags: string[] = []): boolean {
  const command = [...nodeFlags, "--import", "tsx", file, ...args];
  return spawnSync(process.execPath, command, { cwd: ROOT, stdio: "inherit" }).status === 0;
}
