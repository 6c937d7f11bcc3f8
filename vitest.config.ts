import { configDefaults, defineConfig } from "vitest/config";

const TESTS = "**/*.test.{ts,tsx}";
/** Tests that call the source in their own process, and need no build and no system program. */
const IN_PROCESS = `{packages/{model,phrases,engine,review,feeds,console},simulator}/src/${TESTS}`;
/** Those of them that play whole incidents by the dozen. */
const LONG = [
  `simulator/src/{crews,training}/${TESTS}`,
  "simulator/src/simulate.test.ts",
  "packages/engine/src/properties.test.ts",
  "packages/review/src/playback.test.ts",
];

/** With `isolate` off a worker loads the source once, where that costs more than most files' tests. */
function project(name: string, include: string[], exclude: string[], isolate: boolean) {
  const test = { name, include, exclude: [...configDefaults.exclude, ...exclude], isolate };
  return { extends: true as const, test };
}

export default defineConfig({
  test: {
    // Generous, because no test measures speed: a time-out only ends a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ["{packages/*,simulator}/src/**/*.{ts,tsx}"],
      reporter: ["text-summary", "html"],
    },
    projects: [
      project("quick", [IN_PROCESS], LONG, false),
      project("long", LONG, [], false),
      project("system", [`{packages,simulator,scripts}/${TESTS}`], [IN_PROCESS], true),
    ],
  },
});
