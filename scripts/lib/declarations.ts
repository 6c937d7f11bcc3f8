// The library's types. Workspace packages are not installed beside it, so their declarations are
// copied in and reached by relative path.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT, workspacePackages } from "./workspace.ts";

const SCRATCH = join(ROOT, "dist/.declarations");
const SPECIFIER = /(?<=\bfrom |\bimport |\bimport\()"([^"]+)"/g;

/** Writes the declarations of `entry`, and only those that it reaches, under `folder`. */
export function writeDeclarations(entry: string, folder: string): void {
  const sources = exportedSources();
  emit(entry, sources);
  const reached = new Set([entry]);
  for (const source of reached) {
    const file = source.replace(/\.ts$/, ".d.ts");
    const here = posix.dirname(source);
    const text = readFileSync(join(SCRATCH, file), "utf8").replace(SPECIFIER, (quoted, name) => {
      const target = name.startsWith(".") ? posix.join(here, name) : sources.get(name);
      if (!target) return quoted;
      reached.add(target);
      return `"./${posix.relative(here, target).replace(/\.ts$/, ".js")}"`;
    });
    mkdirSync(join(folder, here), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  rmSync(SCRATCH, { recursive: true });
}

/** "@fireground/model/profiles" is "packages/model/src/load-profile.ts". */
function exportedSources(): Map<string, string> {
  return new Map(
    workspacePackages().flatMap(({ folder, manifest }) =>
      Object.entries(manifest.exports ?? {}).map(([subpath, file]): [string, string] => [
        posix.join(manifest.name, subpath),
        posix.join(folder, file),
      ]),
    ),
  );
}

function emit(entry: string, sources: Map<string, string>): void {
  const config = {
    extends: join(ROOT, "tsconfig.base.json"),
    files: [join(ROOT, entry)],
    compilerOptions: {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      // `npm run typecheck` judges the source.
      noCheck: true,
      rootDir: ROOT,
      outDir: SCRATCH,
      // Reached through node_modules, the packages would count as libraries and not be emitted.
      paths: Object.fromEntries([...sources].map(([name, file]) => [name, [join(ROOT, file)]])),
    },
  };
  mkdirSync(SCRATCH, { recursive: true });
  writeFileSync(join(SCRATCH, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", SCRATCH], { stdio: "inherit" });
}
