import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const SCOPE = "@fireground/";

export interface Manifest {
  name: string;
  exports?: Record<string, string>;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface WorkspacePackage {
  /** Without the scope: "engine". */
  name: string;
  /** From the root: "packages/engine". */
  folder: string;
  manifest: Manifest;
}

export function manifestOf(folder: string, root: string = ROOT): Manifest {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}

export function workspacePackages(root: string = ROOT): WorkspacePackage[] {
  return [...readdirSync(join(root, "packages")).map((name) => `packages/${name}`), "simulator"]
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => {
      const manifest = manifestOf(folder, root);
      return { name: manifest.name.slice(SCOPE.length), folder, manifest };
    });
}

export function sortedByKey<Value>(entries: [string, Value][]): Record<string, Value> {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
