import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import * as commands from "./commands/index.ts";

/** The whole command line. Parsing throws instead of exiting, so the caller sets the exit code. */
export function createProgram(): Command {
  const program = new Command("fireground")
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError("Add --help to see the usage.")
    .configureHelp({ sortSubcommands: true })
    .exitOverride();
  for (const register of Object.values<(program: Command) => void>(commands)) register(program);
  return program;
}
