import { writeFileSync } from "node:fs";
import { dirname, parse, relative } from "node:path";
import type { Profile } from "@fireground/model";
import type { Command } from "commander";
import { registerImport } from "../profile-import.ts";
import { chosenProfile, type ProfileOptions, profileOption } from "../profile-option.ts";
import { starterProfile } from "../profile-starter.ts";

interface InitOptions {
  extends: string;
  department: string;
  force?: boolean;
}

export function register(program: Command): void {
  const profile = program.command("profile").description("write and check a department's doctrine");
  profile
    .command("init")
    .description("start a profile, with commented examples")
    .argument("[file]", "where to write it (default: standard output)")
    .option("--extends <name|file>", "the profile to build on", "generic")
    .option("--department <name>", "the department's name", "My Fire Department")
    .option("--force", "overwrite the file if it exists")
    .action(init);
  profile
    .command("check")
    .description("find a profile's mistakes, by file, line and key")
    .argument("[profile]", "the same as --profile")
    .addOption(profileOption())
    .action(async (named: string | undefined, options: ProfileOptions) => {
      console.log(summary(await chosenProfile({ profile: named ?? options.profile })));
    });
  profile
    .command("show")
    .description("print every setting of a profile, the inherited ones too")
    .argument("[profile]", "the same as --profile")
    .addOption(profileOption())
    .option("--json", "print JSON instead of YAML")
    .action(show);
  profile.command("list").description("name the shipped profiles").action(list);
  profile.command("concepts").description("name the keys that `phrases` may use").action(concepts);
  registerImport(profile);
}

async function init(file: string | undefined, options: InitOptions): Promise<void> {
  const { loadProfile, shippedProfiles } = await import("@fireground/model/profiles");
  const parent = loadProfile(options.extends);
  const isShipped = shippedProfiles().includes(options.extends.toLowerCase());
  const text = starterProfile({
    name: file ? parse(file).name : "my-department",
    extends: isShipped ? parent.name : `./${relative(dirname(file ?? "."), options.extends)}`,
    department: options.department,
    timezone:
      parent.timezone === "UTC"
        ? Intl.DateTimeFormat().resolvedOptions().timeZone
        : parent.timezone,
  });
  if (!file) return void process.stdout.write(text);
  try {
    writeFileSync(file, text, { flag: options.force ? "w" : "wx" });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EEXIST") throw new Error(`${file} already exists; --force overwrites it`);
    throw new Error(`cannot write ${file}: ${code === "ENOENT" ? "no such folder" : message}`);
  }
  console.log(`Wrote ${file}. Edit it, then run: fireground profile check ${file}`);
}

function summary({ name, department, talkgroups, unitTypes, rules }: Profile): string {
  const running = Object.values(rules).filter(({ enabled }) => enabled).length;
  const counts = [
    `talkgroups: ${Object.keys(talkgroups).length || "as heard"}`,
    `unit types: ${Object.keys(unitTypes).length}`,
    `rules running: ${running}`,
  ];
  return `${name} (${department}) is valid; ${counts.join(", ")}`;
}

async function show(
  named: string | undefined,
  options: ProfileOptions & { json?: boolean },
): Promise<void> {
  const profile = await chosenProfile({ profile: named ?? options.profile });
  if (options.json) return console.log(JSON.stringify(profile, null, 2));
  const { Document, isScalar, visit } = await import("yaml");
  const document = new Document(profile, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  process.stdout.write(document.toString({ lineWidth: 100, flowCollectionPadding: false }));
}

async function list(): Promise<void> {
  const { shippedProfiles } = await import("@fireground/model/profiles");
  console.log(shippedProfiles().join("\n"));
}

async function concepts(): Promise<void> {
  const { PHRASE_CONCEPTS } = await import("@fireground/phrases");
  console.log(PHRASE_CONCEPTS.toSorted().join("\n"));
}
