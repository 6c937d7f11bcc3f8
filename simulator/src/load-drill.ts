import { readdirSync, statSync } from "node:fs";
import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { readText } from "@fireground/model/profiles";
import { parseDrill } from "./drills/parse-drill.ts";
import type { Drill } from "./drills/schema.ts";

const SHIPPED = new URL("../drills/", import.meta.url);
const MAX_DRILL_BYTES = 200_000;

/** The names of the shipped drills. */
export function listDrills(): string[] {
  const files = readdirSync(SHIPPED).filter((file) => file.endsWith(".yaml"));
  return files.map((file) => basename(file, ".yaml")).sort();
}

/** Loads a shipped drill by name, or any other from its file. */
export function loadDrill(nameOrPath: string): Drill {
  const shipped = listDrills();
  const path = shipped.includes(nameOrPath)
    ? fileURLToPath(new URL(`${nameOrPath}.yaml`, SHIPPED))
    : nameOrPath;
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file?.isFile()) {
    throw new Error(`"${nameOrPath}" is neither a drill file nor one of: ${shipped.join(", ")}`);
  }
  if (file.size > MAX_DRILL_BYTES) {
    throw new Error(`${path}: a drill may have at most ${MAX_DRILL_BYTES} bytes`);
  }
  return parseDrill(readText(path, []), basename(path, extname(path)), path);
}
