// The speech models kept on this machine, one to a folder.
import { readdir, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { KNOWN_MODELS } from "./known-models.ts";
import { adviceOnFormat, readModelFolder, type SpeechModel } from "./model-folder.ts";

export function modelsFolder(): string {
  return process.env.FIREGROUND_MODELS || join(homedir(), ".fireground", "models");
}

/** Hidden folders are models that are still being added. */
export async function storedModelNames(): Promise<string[]> {
  const entries = await readdir(modelsFolder(), { withFileTypes: true }).catch(() => []);
  const kept = entries.filter((entry) => !entry.isFile() && !entry.name.startsWith("."));
  return kept.map(({ name }) => name).sort();
}

/** A stored model by its name, or any model by its folder. */
export async function findModel(nameOrFolder: string): Promise<SpeechModel> {
  const names = await storedModelNames();
  if (names.includes(nameOrFolder)) return readModelFolder(join(modelsFolder(), nameOrFolder));
  const found = await stat(nameOrFolder).catch(() => undefined);
  if (found?.isDirectory()) return readModelFolder(nameOrFolder);
  if (found) {
    const advice = "it is a file: give a model's folder, or an archive to `fireground model add`";
    throw new Error(adviceOnFormat([basename(nameOrFolder)]) ?? advice);
  }
  if (KNOWN_MODELS.has(nameOrFolder)) {
    throw new Error(`it is not here yet: run \`fireground model add ${nameOrFolder}\``);
  }
  const others = names.length > 0 ? `there are ${names.join(", ")}` : "see `fireground model list`";
  throw new Error(`no such folder or added model (${others})`);
}
