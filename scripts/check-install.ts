// Installs the package outside the checkout, from a tarball and from a git URL (which takes the
// last commit), and uses each as a new user would. Name `tarball` or `git` to check only that.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { withServer } from "../packages/server/test/with-server.ts";
import { ROOT } from "./lib/workspace.ts";

const STEP_LIMIT_MS = 900_000;

const SOURCES: Record<string, (project: string) => string> = {
  tarball: (project) =>
    join(project, run(ROOT, "npm", "pack", "--silent", "--pack-destination", project).trim()),
  git: () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`,
};

function run(cwd: string, program: string, ...args: string[]): string {
  // Nothing of the checkout may help: neither its tools on the path nor npm's idea of the project.
  const PATH = process.env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, "");
  const env = { ...process.env, PATH, npm_config_local_prefix: undefined, NODE_PATH: undefined };
  const limits = { timeout: STEP_LIMIT_MS, maxBuffer: 256_000_000 };
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe", ...limits });
}

function checkCommands(project: string, cli: string): void {
  const fixture = join(ROOT, "fixtures/incidents/mayday.jsonl");
  assert.match(run(project, cli, "replay", fixture, "--json"), /"mayday\.declared"/);
  const [drill = ""] = run(project, cli, "simulate", "--list").split("\n");
  assert.match(run(project, cli, "simulate", "--drill", drill), /"type":"voice"/);
  const schema = createRequire(join(project, "package.json"))("fireground/schemas/event.json");
  assert.equal(schema.title, "fireground event");
}

function checkLibrary(project: string): void {
  cpSync(join(ROOT, "fixtures/library/consumer.ts"), join(project, "consumer.ts"));
  const flags = ["--strict", "--module", "nodenext", "--target", "es2022"];
  run(project, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "consumer.ts");
  assert.match(run(project, process.execPath, "consumer.js"), /^mayday .*mayday\.declared/);
}

async function checkConsole(url: string): Promise<void> {
  const page = await (await fetch(url)).text();
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(page) ?? [];
  assert.ok(script, `the console's page has no script:\n${page}`);
  const response = await fetch(new URL(script, url));
  assert.match(response.headers.get("content-type") ?? "", /javascript/);
  assert.notEqual(await response.text(), "");
}

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(SOURCES)) {
  const source = SOURCES[name] ?? assert.fail(`expected tarball or git, not ${name}`);
  const project = mkdtempSync(join(tmpdir(), "fireground-install-"));
  try {
    writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
    run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source(project));
    const cli = join(project, "node_modules/.bin/fireground");
    checkCommands(project, cli);
    checkLibrary(project);
    await withServer(({ url }) => checkConsole(url), [cli, "serve"]);
    console.log(`From ${name}: the commands, the library with its types and the console work`);
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}
