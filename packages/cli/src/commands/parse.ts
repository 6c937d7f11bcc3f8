import type { Parser } from "@fireground/phrases";
import type { Command } from "commander";
import { chosenProfile, type ProfileOptions, profileOption } from "../profile-option.ts";
import { writeOut } from "../terminal.ts";

interface ParseOptions extends ProfileOptions {
  explain?: boolean;
}

/** JSON allows these inside a string, but some readers take them for the end of a line. */
const LINE_BREAKS = /[\u0085\u2028\u2029]/g;

export function register(program: Command): void {
  program
    .command("parse")
    .description(
      "read transcripts from standard input, one a line, and write their reports as JSON",
    )
    .addOption(profileOption())
    .option("--explain", "add the words behind each field, and why near misses were refused")
    .action(async (options: ParseOptions) => {
      const { LIMITS } = await import("@fireground/model");
      const { createParser } = await import("@fireground/phrases");
      const parser = createParser(await chosenProfile(options));
      let number = 0;
      for await (const lines of linesOf(process.stdin.setEncoding("utf8"), LIMITS.textChars + 1)) {
        for (const line of lines) {
          number++;
          if (line.length <= LIMITS.textChars) continue;
          console.error(`line ${number}: only the first ${LIMITS.textChars} characters were read`);
        }
        await writeOut(lines.map((line) => jsonLine(parser, line, options)));
      }
    });
}

/** The lines that each chunk completes. An endless line is cut, so that memory stays flat. */
async function* linesOf(
  chunks: AsyncIterable<string>,
  keptChars: number,
): AsyncGenerator<string[]> {
  let open = "";
  for await (const chunk of chunks) {
    const lines = (open + chunk).split(/\r?\n/);
    open = (lines.pop() ?? "").slice(0, keptChars);
    yield lines;
  }
  if (open) yield [open];
}

function jsonLine(parser: Parser, text: string, { explain }: ParseOptions): string {
  const { reading, ...explanation } = explain
    ? parser.explain(text)
    : { reading: parser.read(text) };
  const json = JSON.stringify(explain ? { ...reading, explanation } : reading);
  return `${json.replace(LINE_BREAKS, " ")}\n`;
}
