import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";
import { type Profile, profileSchema } from "./profile.ts";

type Tree = Record<string, unknown>;
const isTree = (value: unknown): value is Tree =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Loads a shipped profile by name, or a department's own by path. */
export function loadProfile(nameOrPath: string): Profile {
  return profileSchema.parse(resolve(nameOrPath));
}

function resolve(nameOrPath: string): Tree {
  const shipped = fileURLToPath(new URL(`../profiles/${nameOrPath}.yaml`, import.meta.url));
  const text = readFileSync(existsSync(shipped) ? shipped : nameOrPath, "utf8");
  const { extends: parent, replaces = [], ...own } = parse(text);
  const inherited = parent ? resolve(parent) : {};
  for (const key of replaces) delete inherited[key];
  return merge(inherited, own);
}

function merge(base: Tree, own: Tree): Tree {
  const merged = { ...base };
  for (const [key, value] of Object.entries(own)) {
    const below = merged[key];
    if (value === null) delete merged[key];
    else merged[key] = isTree(value) && isTree(below) ? merge(below, value) : value;
  }
  return merged;
}
