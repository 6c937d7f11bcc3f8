import type { Command } from "commander";
import { chosenProfile, type ProfileOptions, profileOption } from "../profile-option.ts";
import { columns } from "../terminal.ts";
import type { TryOptions } from "../try-pages.ts";

export function register(program: Command): void {
  const cad = program
    .command("cad")
    .description("try the layouts that read a dispatch system's pages");
  cad
    .command("try")
    .description("read sample pages in turn, and show each field and the events that they give")
    .argument("<file...>", "an .eml, text, HTML, XML or JSON file; - for standard input")
    .addOption(profileOption())
    .option("--layout <name>", "only this layout (default: the one that fits best)")
    .option("--json", "print JSON")
    .action(async (files: string[], options: TryOptions & ProfileOptions) => {
      const { tryPages } = await import("../try-pages.ts");
      process.exitCode = await tryPages(files, await chosenProfile(options), options);
    });
  cad
    .command("layouts")
    .description("name the profile's layouts and the shipped ones")
    .addOption(profileOption())
    .action(async (options: ProfileOptions) => {
      const { layoutsOf } = await import("@fireground/feeds");
      const layouts = layoutsOf(await chosenProfile(options));
      const rows = layouts.map(({ name, isOwn, about = "" }) => [
        name,
        isOwn ? "yours" : "shipped",
        about,
      ]);
      console.log(columns(rows, "").join("\n"));
      console.log(
        "\nThe shipped ones were written from descriptions, not from real pages: try them on yours.",
      );
    });
}
