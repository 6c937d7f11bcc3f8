// Runs the benchmarks one after another: `npm run bench -- [PACKAGE | NAME]... [FLAGS...]`.
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { runScript } from "./lib/run-script.ts";
import { ROOT, workspacePackages } from "./lib/workspace.ts";

const ENDING = ".bench.ts";

const benchmarks = workspacePackages()
  .filter(({ folder }) => existsSync(join(ROOT, folder, "bench")))
  .flatMap(({ name: owner, folder }) =>
    readdirSync(join(ROOT, folder, "bench"))
      .filter((file) => file.endsWith(ENDING))
      .map((file) => {
        const name = file.slice(0, -ENDING.length);
        const id = `${owner}/${name}`;
        return { id, names: [id, owner, name], file: `${folder}/bench/${file}` };
      }),
  );

const args = process.argv.slice(2);
const firstFlag = args.findIndex((arg) => arg.startsWith("-"));
const flags = firstFlag < 0 ? [] : args.splice(firstFlag);
const unknown = args.find((arg) => !benchmarks.some(({ names }) => names.includes(arg)));
if (unknown) {
  console.error(
    `No benchmark "${unknown}". There are: ${benchmarks.map(({ id }) => id).join(", ")}`,
  );
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}`);
for (const { id, names, file } of benchmarks) {
  if (args.length > 0 && !args.some((arg) => names.includes(arg))) continue;
  console.log(`\n== ${id}`);
  if (!runScript(file, flags, ["--expose-gc"])) {
    console.error(`${id} failed`);
    process.exitCode = 1;
  }
}
