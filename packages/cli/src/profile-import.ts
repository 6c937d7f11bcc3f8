import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, parse, relative, resolve } from "node:path";
import type { RadioList } from "@fireground/feeds";
import { messageOf, type Profile } from "@fireground/model";
import type { Command } from "commander";

interface ImportOptions {
  into?: string;
  extends: string;
  system?: string;
  match?: string;
}

type NamedList = RadioList & { file: string };

export function registerImport(profile: Command): void {
  profile
    .command("import")
    .description("add talkgroup, channel and unit-tag CSV files to a profile")
    .argument("<csv...>", "trunk-recorder's or RadioReference's files")
    .option("--into <file>", "the profile to add to or create (default: standard output)")
    .option("--extends <name|file>", "what a new profile builds on", "generic")
    .option("--system <name>", "the recorder's short name for the system that the numbers are on")
    .option("--match <text>", "only talkgroups with this in a name, tag or category")
    .action(importLists);
}

async function importLists(files: string[], options: ImportOptions): Promise<void> {
  const { importRadioLists } = await import("@fireground/feeds");
  const { withAdditions } = await import("./profile-edits.ts");
  const lists = await Promise.all(files.map((file) => readList(file, options.match)));
  const { profile, text } = await startingProfile(options);
  const additions = importRadioLists(profile, lists, options.system);

  const rejected = lists.flatMap(({ file, rejected }) => rejected.map((row) => ({ file, ...row })));
  for (const { file, line, reason } of [...rejected, ...additions.conflicts]) {
    console.error(`${file}:${line}: ${reason}`);
    process.exitCode = 1;
  }
  for (const list of lists) console.error(summary(list));
  if (lists.every((list) => rowCount(list) === 0)) throw new Error("there is nothing to import");

  const edited = withAdditions(text, additions);
  if (!options.into) return void process.stdout.write(edited);
  await replaceChecked(options.into, edited);
  console.error(`Wrote ${options.into}.`);
}

async function readList(file: string, match = ""): Promise<NamedList> {
  const { decodeText, RECORDER_LIMITS, readRadioList } = await import("@fireground/feeds");
  const limit = RECORDER_LIMITS.radioListBytes;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new Error("no such file");
    if (stats.size > limit) throw new Error(`it has ${stats.size} bytes; the limit is ${limit}`);
    const list = readRadioList(decodeText(readFileSync(file)));
    if (!("talkgroups" in list)) return { ...list, file };
    const talkgroups = list.talkgroups.filter(({ alphaTag, description, service, category }) =>
      [alphaTag, description, service, category]
        .join("\n")
        .toLowerCase()
        .includes(match.toLowerCase()),
    );
    return { ...list, file, talkgroups };
  } catch (error) {
    throw new Error(`${file}: ${messageOf(error)}`);
  }
}

async function startingProfile(
  options: ImportOptions,
): Promise<{ profile: Profile; text: string }> {
  const { decodeText } = await import("@fireground/feeds");
  const { loadProfile, shippedProfiles } = await import("@fireground/model/profiles");
  const { stringify } = await import("yaml");
  const { into } = options;
  if (into && existsSync(into)) {
    return { profile: loadProfile(resolve(into)), text: decodeText(readFileSync(into)) };
  }
  const profile = loadProfile(options.extends);
  const isShipped = shippedProfiles().includes(options.extends.toLowerCase());
  const text = stringify({
    format: profile.format,
    name: into ? parse(into).name : "my-department",
    extends: isShipped ? profile.name : `./${relative(dirname(into ?? "."), options.extends)}`,
  });
  return { profile, text };
}

const rowCount = (list: RadioList): number =>
  "talkgroups" in list ? list.talkgroups.length : list.radios.length;

function summary(list: NamedList): string {
  const silent = "talkgroups" in list ? list.talkgroups.filter(({ recorded }) => !recorded) : [];
  const note = silent.length > 0 ? ` (${silent.length} encrypted or not recorded)` : "";
  return `${list.file}: read ${rowCount(list)} ${list.kind}${note}`;
}

/** The file is replaced only by a profile that loads. */
async function replaceChecked(file: string, text: string): Promise<void> {
  const { loadProfile } = await import("@fireground/model/profiles");
  const draft = resolve(`${file}.${process.pid}.yaml`);
  try {
    writeFileSync(draft, text);
    loadProfile(draft);
    renameSync(draft, file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "ENOENT" ? "no such folder" : message.replaceAll(draft, file);
    throw new Error(`${file} was not written: ${reason}`);
  } finally {
    rmSync(draft, { force: true });
  }
}
