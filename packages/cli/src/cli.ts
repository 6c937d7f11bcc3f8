#!/usr/bin/env node
import { CommanderError } from "commander";
import { createProgram } from "./program.ts";

const EXIT_ERROR = 2;

// A reader that has seen enough, as in `fireground simulate … | head`, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(error);
  process.exit();
});
// Losing the place where complaints go must not lose the output too.
process.stderr.on("error", () => {});

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed the help, the version or its complaint.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_ERROR;
    return;
  }
  if ((error as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return;
  if (process.env.FIREGROUND_DEBUG) console.error(error);
  else console.error(`fireground: ${error instanceof Error ? error.message : error}`);
  process.exitCode = EXIT_ERROR;
}

await createProgram().parseAsync().catch(fail);
