import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,simulator,scripts}/**/*.test.{ts,tsx}"],
    // Generous, because no test measures speed: a time-out only ends a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
