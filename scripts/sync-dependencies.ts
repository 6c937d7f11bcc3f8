// The root is the one installable package, so it must list every library the bundle leaves outside.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

type Manifest = { dependencies?: Record<string, string> };
const manifestAt = (path: string): Manifest => JSON.parse(readFileSync(path, "utf8"));

// The console's libraries are compiled into its pages.
const folders = readdirSync("packages").filter((name) => name !== "console");
const needed = [...folders.map((name) => `packages/${name}`), "simulator"]
  .map((folder) => `${folder}/package.json`)
  .filter(existsSync)
  .flatMap((path) => Object.entries(manifestAt(path).dependencies ?? {}))
  .filter(([name]) => !name.startsWith("@fireground/"))
  .sort(([a], [b]) => (a < b ? -1 : 1));

const root = manifestAt("package.json");
const dependencies = Object.fromEntries(needed);
if (JSON.stringify(root.dependencies) !== JSON.stringify(dependencies)) {
  if (process.argv.includes("--check")) {
    console.error("package.json is out of step: run `npx tsx scripts/sync-dependencies.ts`");
    process.exit(1);
  }
  writeFileSync("package.json", `${JSON.stringify({ ...root, dependencies }, null, 2)}\n`);
}
