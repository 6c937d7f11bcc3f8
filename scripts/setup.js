// @ts-check
// Installs and builds a bare clone; `--if-needed` skips whichever step is already up to date, and
// `--install-only` also never builds.
// Plain JavaScript on Node's own modules, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../", import.meta.url));
const STAMP = "dist/.source-hash";
const SOURCES = ["packages", "simulator", "scripts"];
const SETTINGS = ["package.json", "pnpm-lock.yaml", "tsconfig.base.json"];
const NOT_BUILT = /^(?:\..*|node_modules|dist|bench|test|.*\.test\.tsx?)$/;
/** Flags of the npm command that started us (`install -g`, `pack --dry-run`) are not for pnpm. */
const CALLERS_FLAGS = /^npm_config_(?:global|prefix|location|omit|production|dry.run|json|force)$/i;

/** @type {(file: string) => string | undefined} */
const read = (file) =>
  existsSync(join(ROOT, file)) ? readFileSync(join(ROOT, file), "utf8") : undefined;

/** @type {(message: string) => never} */
function stop(message) {
  console.error(`fireground: ${message}`);
  process.exit(1);
}

/** @type {(step: string, command: string, args: string[]) => void} */
function run(step, command, args) {
  console.error(`fireground: ${step}`);
  const env = Object.entries(process.env).filter(([name]) => !CALLERS_FLAGS.test(name));
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    env: Object.fromEntries(env),
    // Standard output belongs to the command that follows.
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32" && command === "npx",
  });
  if (status !== 0) stop(`${step} failed${error ? `: ${error.message}` : ""}`);
}

/** @type {(folder: string) => string[]} */
function sourcesIn(folder) {
  if (!existsSync(join(ROOT, folder))) return [];
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_BUILT.test(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? sourcesIn(path) : [path];
    });
}

/** @type {() => string} */
function sourceHash() {
  const hash = createHash("sha256");
  for (const file of [...SETTINGS, ...SOURCES.flatMap(sourcesIn).sort()]) {
    hash.update(`${file}\0${read(file)}\0`);
  }
  return hash.digest("hex");
}

const { engines, packageManager } = JSON.parse(read("package.json") ?? "");
const oldestNode = engines.node.replace(">=", "");
if (process.versions.node.localeCompare(oldestNode, "en", { numeric: true }) < 0) {
  stop(`Node ${oldestNode} or later is needed, and this is ${process.versions.node}`);
}

const installOnly = process.argv.includes("--install-only");
const always = !installOnly && !process.argv.includes("--if-needed");
// pnpm keeps a copy of the lockfile that it last installed.
if (always || read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--loglevel=error"];
  // There may be nobody to ask before replacing a node_modules that npm made.
  const unasked = "--config.confirm-modules-purge=false";
  run("installing", "npx", ["--yes", packageManager, "install", ...flags, unasked]);
}
const hash = sourceHash();
if (!installOnly && (always || read(STAMP) !== hash)) {
  run("building", process.execPath, ["--import", "tsx", "scripts/build.ts"]);
  writeFileSync(join(ROOT, STAMP), hash);
}
