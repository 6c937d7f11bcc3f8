import { parseArgs } from "node:util";
import { loadProfile } from "@fireground/model/profiles";
import { measureDetection } from "./detection.ts";

const EXAMPLES = 3;

const { values } = parseArgs({
  strict: false,
  options: {
    seeds: { type: "string", default: "1000" },
    first: { type: "string", default: "1" },
    profile: { type: "string", default: "carroll-2025" },
  },
});
const profile = loadProfile(String(values.profile));
const result = measureDetection(profile, Number(values.seeds), Number(values.first));
const rows = [...result.byRule].sort(([a], [b]) => a.localeCompare(b));
const total = (column: "planted" | "audible" | "found"): number =>
  rows.reduce((sum, [, row]) => sum + row[column], 0);

/** Each line starts with its rule. */
function list(title: string, lines: string[]): void {
  console.log(`\n${title}: ${lines.length}`);
  for (const rule of new Set(lines.map((line) => line.split(" ")[0]).sort())) {
    const ofRule = lines.filter((line) => line.startsWith(`${rule} `));
    console.log([`  ${rule}: ${ofRule.length}`, ...ofRule.slice(0, EXAMPLES)].join("\n    "));
  }
}

console.log(`${values.seeds} seeds under ${profile.name}; the target is found = audible\n`);
console.log("| Rule | Planted | Audible | Found |\n|---|---|---|---|");
for (const [rule, { planted, audible, found }] of rows) {
  console.log(`| \`${rule}\` | ${planted} | ${audible} | ${found} |`);
}
console.log(`| All | ${total("planted")} | ${total("audible")} | ${total("found")} |`);
list("Missed", result.missed);
list(
  `Warnings and emergencies in ${result.cleanTransmissions} clean transmissions`,
  result.falseAlarms,
);
list("Notes on clean runs", result.cleanNotes);
