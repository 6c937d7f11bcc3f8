import { messageOf } from "@fireground/model";
import type { Command } from "commander";
import { columns, printable } from "../terminal.ts";

export function register(program: Command): void {
  const model = program.command("model").description("manage the speech models that --model uses");
  model
    .command("add")
    .description("fetch a model, unpack it and try it")
    .argument("<name|url|file>", "a name from `model list`, or a .tar.bz2, .tar.gz or .zip archive")
    .option("--name <name>", "what to call it")
    .option("--sha256 <hash>", "refuse an archive that has any other hash")
    .action(add);
  model.command("list").description("show the models here, and those to be had").action(list);
}

async function add(source: string, flags: { name?: string; sha256?: string }): Promise<void> {
  const { addModel } = await import("@fireground/feeds/recogniser");
  const { triedModel } = await import("../tried-model.ts");
  const cancel = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => cancel.abort());
  const progress = progressLines();
  let heard = "";
  const { name, folder, sha256 } = await addModel(source, {
    ...flags,
    signal: cancel.signal,
    onProgress: progress.show,
    tryModel: async (model) => {
      const trial = await triedModel(model);
      trial.transcriber.stop();
      heard = trial.heard;
    },
  })
    .finally(progress.end)
    .catch((error) => {
      const why = cancel.signal.aborted ? "cancelled" : messageOf(error);
      throw new Error(printable(`the model was not added: ${why}`));
    });
  const facts = [
    ["Folder", folder],
    ["SHA-256", sha256],
    ["It heard", heard],
  ];
  console.log([`Added. Use it with --model ${name}`, ...columns(facts)].join("\n"));
}

/** A line for each step. On a terminal, the line also counts up. */
function progressLines(): { show(step: string, done?: string): void; end(): void } {
  const { stderr } = process;
  let [lastStep, lastDone] = ["", ""];
  const end = (): void => void (lastStep && stderr.write("\n"));
  return {
    end,
    show(step, done = "") {
      if (step !== lastStep) {
        end();
        stderr.write(step);
      } else if (stderr.isTTY && done !== lastDone) stderr.write(`\r${step} ${done}`);
      [lastStep, lastDone] = [step, done];
    },
  };
}

async function list(): Promise<void> {
  const { findModel, KNOWN_MODELS, modelsFolder, storedModelNames } = await import(
    "@fireground/feeds/recogniser"
  );
  const names = await storedModelNames();
  const describe = (name: string): Promise<string[]> =>
    findModel(name).then(
      ({ kind, bytes }) => [name, `${kind}, ${Math.round(bytes / 1e6)} MB`],
      (error) => [name, `unusable: ${messageOf(error)}`],
    );
  const stored = await Promise.all(names.map(describe));
  const others = [...KNOWN_MODELS].filter(([name]) => !names.includes(name));
  console.log(
    [
      `In ${printable(modelsFolder())}:`,
      ...columns(stored.length > 0 ? stored : [["none"]]),
      "For `fireground model add NAME`, which downloads from github.com:",
      ...columns(others.map(([name, { about }]) => [name, about])),
    ].join("\n"),
  );
}
