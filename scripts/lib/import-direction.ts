import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { manifestOf, SCOPE, type WorkspacePackage, workspacePackages } from "./workspace.ts";

/** A package imports only from those before it. */
const LAYERS = [
  "model",
  "phrases",
  "engine",
  "simulator",
  "review",
  "feeds",
  "server",
  "console",
  "cli",
];

// The formatter starts each import statement on a line of its own, which makes a scan enough.
const IMPORT =
  /^(?:(?:import|export)\b[\w\s{},*$]*?\bfrom|import) "([^"]+)"|\bimport\(\s*"([^"]+)"/gm;
const SHIPPED = /\/src\/(?!.*\btest)/;

/** Every import and declared dependency under `root` that breaks the layering, as sentences. */
export function importFaults(root: string): string[] {
  const packages = workspacePackages(root);
  const tools = Object.keys(manifestOf(".", root).devDependencies ?? {});
  return packages.flatMap((importer) => {
    const { dependencies, devDependencies } = importer.manifest;
    const declared = Object.keys({ ...dependencies, ...devDependencies });
    if (!LAYERS.includes(importer.name)) return [`${importer.folder} has no place in LAYERS`];

    function faultOf(file: string, specifier: string): string | undefined {
      if (specifier.startsWith(".")) return pathFault(importer, packages, file, specifier);
      if (isBuiltin(specifier)) return undefined;
      const library = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
      if (library === importer.manifest.name) return undefined;
      const isKnown = declared.includes(library) || tools.includes(library);
      return layerFault(importer, library) ?? (isKnown ? undefined : "is not in its package.json");
    }

    const ofManifest = declared.flatMap((library) => {
      const fault = layerFault(importer, library);
      return fault ? [`${importer.folder}/package.json: "${library}" ${fault}`] : [];
    });
    const ofCode = codeFiles(root, importer.folder).flatMap((file) =>
      importsOf(readFileSync(join(root, file), "utf8")).flatMap(({ line, specifier }) => {
        const fault = faultOf(file, specifier);
        return fault ? [`${file}:${line}: "${specifier}" ${fault}`] : [];
      }),
    );
    return [...ofManifest, ...ofCode];
  });
}

function layerFault(importer: WorkspacePackage, library: string): string | undefined {
  if (!library.startsWith(SCOPE)) return undefined;
  const below = LAYERS.slice(0, LAYERS.indexOf(importer.name));
  if (below.includes(library.slice(SCOPE.length))) return undefined;
  return `is against the direction: ${importer.name} may import ${below.join(", ") || "no package"}`;
}

/** Tests may borrow the helpers of a lower package by path; shipped code goes through its exports. */
function pathFault(
  importer: WorkspacePackage,
  packages: WorkspacePackage[],
  file: string,
  specifier: string,
): string | undefined {
  const target = posix.join(posix.dirname(file), specifier);
  const reached = packages.find(({ folder }) => target.startsWith(`${folder}/`));
  if (!reached || reached === importer) return undefined;
  const byName = SHIPPED.test(file) ? `must go through ${reached.manifest.name}` : undefined;
  return layerFault(importer, reached.manifest.name) ?? byName;
}

function importsOf(code: string): { line: number; specifier: string }[] {
  return [...code.matchAll(IMPORT)].map((match) => ({
    line: code.slice(0, match.index + match[0].length).split("\n").length,
    specifier: match[1] ?? match[2] ?? "",
  }));
}

function codeFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && name !== "dist")
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return codeFiles(root, path);
      return /\.[cm]?[jt]sx?$/.test(path) ? [path] : [];
    });
}
