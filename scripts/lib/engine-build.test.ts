import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { engineBuild } from "./engine-build.ts";

const FILES = [
  "pnpm-lock.yaml",
  "packages/model/src/a.ts",
  "packages/phrases/src/a.ts",
  "packages/engine/src/rules/a.ts",
];

function buildWith(edited?: string) {
  const root = mkdtempSync(join(tmpdir(), "fireground-build-"));
  for (const file of [...FILES, ...(edited ? [edited] : [])]) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), file === edited ? "edited" : file);
  }
  const build = engineBuild(root);
  rmSync(root, { recursive: true });
  return build;
}

it.each(FILES)("is another build once %s changes", (file) => {
  expect(buildWith(file)).not.toBe(buildWith());
});

it.each(["packages/engine/src/a.test.ts", "packages/console/src/a.ts"])(
  "is the same build whatever %s holds",
  (file) => {
    expect(buildWith(file)).toBe(buildWith());
  },
);
