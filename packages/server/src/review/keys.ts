// Case keys, which links carry and so must stay valid.
import { HttpError } from "../errors.ts";
import { IMPORT_ID } from "../store/imports.ts";

export type CaseName =
  | { kind: "log"; key: string }
  /** The traffic around an event that belongs to no incident. */
  | { kind: "around"; eventId: string }
  /** `part` counts the import's incidents from 0; without it, the whole import is meant. */
  | { kind: "import"; id: string; part?: number };

export function keyOf(name: CaseName): string {
  if (name.kind === "log") return `log.${name.key}`;
  if (name.kind === "around") return `around.${name.eventId}`;
  return name.part === undefined ? `import.${name.id}` : `import.${name.id}.${name.part}`;
}

export function nameOf(key: string): CaseName {
  const [, kind, rest = ""] = /^(\w+)\.(.+)$/s.exec(key) ?? [];
  if (kind === "log") return { kind, key: rest };
  if (kind === "around") return { kind, eventId: rest };
  const [, id = "", part] = /^(\w+)(?:\.(\d+))?$/.exec(rest) ?? [];
  if (kind !== "import" || !IMPORT_ID.test(id)) throw noSuchCase();
  return { kind, id, part: part === undefined ? undefined : Number(part) };
}

export function noSuchCase(): HttpError {
  return new HttpError(404, "There is no such incident here. It may have been removed.");
}
