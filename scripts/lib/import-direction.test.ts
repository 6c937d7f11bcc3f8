import { expect, test } from "vitest";
import { tempFolder } from "../../fixtures/support/temp-folder.ts";
import { importFaults } from "./import-direction.ts";

const manifest = (name, ...libraries) =>
  JSON.stringify({
    name: `@fireground/${name}`,
    dependencies: Object.fromEntries(libraries.map((library) => [library, "*"])),
  });

const faultsWith = (files) =>
  importFaults(
    tempFolder({
      "package.json": JSON.stringify({ devDependencies: { vitest: "*" } }),
      "packages/model/package.json": manifest("model", "zod"),
      "packages/engine/package.json": manifest("engine", "@fireground/model"),
      ...files,
    }),
  );

test("imports from lower packages, declared libraries and Node pass", () => {
  const code = [
    'import { a } from "@fireground/model/profiles";',
    'import { b } from "node:fs";',
    'import { c } from "./c.ts";',
    "export const heard = 'a call from \"Command\"';",
  ].join("\n");
  const tests = 'import { test } from "vitest";\nimport "../../model/src/helper.ts";';

  expect(
    faultsWith({ "packages/engine/src/a.ts": code, "packages/engine/src/a.test.ts": tests }),
  ).toEqual([]);
});

test.each([
  ['import { a } from "@fireground/engine";', 1],
  ['import type {\n  A,\n  B,\n} from "@fireground/engine";', 4],
  ['export * from "@fireground/engine/deep";', 1],
  ['import "@fireground/engine";', 1],
  ['\nconst a = await import("@fireground/engine");', 2],
  ['import { a } from "../../engine/src/a.ts";', 1],
])("an upward import fails: %j", (code, line) => {
  expect(faultsWith({ "packages/model/src/a.test.ts": code })).toEqual([
    expect.stringMatching(`^packages/model/src/a.test.ts:${line}: .* is against the direction`),
  ]);
});

test.each([
  ["packages/model/package.json", manifest("model", "@fireground/engine"), "against the direction"],
  ["packages/extra/package.json", manifest("extra"), "no place in LAYERS"],
  ["packages/engine/src/a.ts", 'import { z } from "zod";', "not in its package.json"],
  ["packages/engine/src/a.ts", 'import "../../model/src/a.ts";', "must go through"],
])("%s holding %s fails", (file, content, fault) => {
  expect(faultsWith({ [file]: content })).toEqual([expect.stringContaining(fault)]);
});
