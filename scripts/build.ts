// Builds the installable package into dist/. `--quick` leaves out the console and the types.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { jsonSchema } from "../packages/cli/src/json-schema.ts";
import { SCHEMA_NAMES } from "../packages/cli/src/schema-names.ts";
import { writeDeclarations } from "./lib/declarations.ts";
import { engineBuild } from "./lib/engine-build.ts";
import { asJson } from "./lib/generated.ts";
import { manifestOf, ROOT } from "./lib/workspace.ts";

const DIST = join(ROOT, "dist");
const LIBRARY = "packages/cli/src/library.ts";
const RECOGNISER_CHILD = "packages/feeds/src/recogniser/sherpa-child.js";
const DATA_FOLDERS = {
  profiles: "packages/model/profiles",
  layouts: "packages/model/layouts",
  drills: "simulator/drills",
};

/** The output is flat, so `new URL("../drills/", import.meta.url)` holds in source and bundle. */
async function bundle(): Promise<void> {
  rmSync(join(DIST, "lib"), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ["packages/cli/src/cli.ts", LIBRARY, RECOGNISER_CHILD],
    entryNames: "[name]",
    outdir: join(DIST, "lib"),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(manifestOf(".").dependencies ?? {}),
    define: { ENGINE_BUILD: `${engineBuild(ROOT)}` },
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

function writeSchemas(): void {
  mkdirSync(join(DIST, "schemas"), { recursive: true });
  for (const name of SCHEMA_NAMES) {
    writeFileSync(join(DIST, "schemas", `${name}.json`), asJson(jsonSchema(name)));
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
// A full build starts clean. Either kind voids setup's record of what dist/ was built from.
rmSync(values.quick ? join(DIST, ".source-hash") : DIST, { recursive: true, force: true });
await bundle();
copyData();
writeSchemas();
if (!values.quick) {
  writeDeclarations(LIBRARY, join(DIST, "types"));
  buildConsole();
}
