import { importFaults } from "./lib/import-direction.ts";
import { ROOT } from "./lib/workspace.ts";

for (const fault of importFaults(ROOT)) {
  console.error(fault);
  process.exitCode = 1;
}
