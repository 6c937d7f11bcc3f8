// Rewrites every generated file. With `--check` it only fails if one is stale.
import { runScript } from "./lib/run-script.ts";

const GENERATORS = [
  "scripts/sync-dependencies.ts",
  "packages/engine/scripts/write-docs.ts",
  "packages/phrases/scripts/write-weights.ts",
  "scripts/record-interface.ts",
];

for (const generator of GENERATORS) {
  if (!runScript(generator, process.argv.slice(2))) process.exitCode = 1;
}
