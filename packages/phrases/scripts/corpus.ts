// The training lines: a label, a tab and a transmission, one file to a theme.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CONCERNS, type ConcernKind } from "../src/learned/model.ts";

const FOLDER = fileURLToPath(new URL("../corpus/", import.meta.url));
const LABELS = [...CONCERNS, "none"] as const;

export interface Line {
  file: string;
  label: ConcernKind | "none";
  text: string;
}

export function readCorpus(folder = FOLDER): Line[] {
  const files = readdirSync(folder).filter((file) => file.endsWith(".tsv"));
  return files.sort().flatMap((file) =>
    readFileSync(join(folder, file), "utf8")
      .split("\n")
      .flatMap((row, index) => {
        // Trimming also takes off a byte-order mark and a carriage return.
        const [given, text, ...more] = row.trim().split("\t");
        if (!given) return [];
        const label = LABELS.find((each) => each === given);
        if (label && text && more.length === 0) return [{ file, label, text }];
        throw new Error(`${file}:${index + 1}: expected ${LABELS.join(" or ")}, a tab and a line`);
      }),
  );
}
