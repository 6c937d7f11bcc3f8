import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const SOURCES = ["packages/model/src", "packages/phrases/src", "packages/engine/src"];

/** Names all the code that a snapshot's shape and meaning rest on, the libraries included. */
export function engineBuild(root: string): number {
  const files = SOURCES.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && !entry.name.endsWith(".test.ts"))
      .map(({ parentPath, name }) => join(parentPath, name)),
  );
  const hash = createHash("sha256");
  for (const file of [join(root, "pnpm-lock.yaml"), ...files.sort()])
    hash.update(readFileSync(file));
  return hash.digest().readUIntBE(0, 6);
}
