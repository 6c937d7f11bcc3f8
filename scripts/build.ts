// Builds the installable package into dist/. `--quick` leaves out the console and the types.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { manifestOf, ROOT } from "./lib/workspace.ts";

const DIST = join(ROOT, "dist");
const DATA_FOLDERS = { profiles: "packages/model/profiles", drills: "simulator/drills" };

/** The output is flat, so `new URL("../drills/", import.meta.url)` holds in source and bundle. */
async function bundle(): Promise<void> {
  rmSync(join(DIST, "lib"), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ["packages/cli/src/cli.ts"],
    outdir: join(DIST, "lib"),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(manifestOf(".").dependencies ?? {}),
    logLevel: "warning",
  });
}

function copyData(): void {
  for (const [name, folder] of Object.entries(DATA_FOLDERS)) {
    rmSync(join(DIST, name), { recursive: true, force: true });
    if (!existsSync(join(ROOT, folder))) continue;
    cpSync(join(ROOT, folder), join(DIST, name), { recursive: true });
  }
}

function buildConsole(): void {
  const cwd = join(ROOT, "packages/console");
  if (!existsSync(join(cwd, "package.json"))) return;
  const vite = dirname(createRequire(join(cwd, "package.json")).resolve("vite/package.json"));
  const flags = ["--outDir", join(DIST, "console"), "--emptyOutDir", "--logLevel", "warn"];
  execFileSync(process.execPath, [join(vite, "bin/vite.js"), "build", ...flags], {
    cwd,
    stdio: "inherit",
  });
}

const { values } = parseArgs({ options: { quick: { type: "boolean" } } });
await bundle();
copyData();
if (!values.quick) buildConsole();
