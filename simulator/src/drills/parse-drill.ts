import { messageOf } from "@fireground/model";
import { isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { type Drill, drillSchema } from "./schema.ts";

const FAULTS_SHOWN = 10;

/** Reads a drill's YAML. Throws an error with a `source:line: field: cause` line for each fault. */
export function parseDrill(yaml: string, name: string, source = name): Drill {
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false });
  const at = (offset: number): string => `${source}:${lineCounter.linePos(offset).line}`;
  const [syntax] = document.errors;
  if (syntax) throw new Error(`${at(syntax.pos[0])}: ${syntax.message}`);

  /** The start of the deepest node on a path that the file really has. */
  function offsetOf(path: PropertyKey[]): number {
    const parent = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
      : document.getIn(path, true);
    if (isNode(key) && key.range) return key.range[0];
    return path.length === 0 ? 0 : offsetOf(path.slice(0, -1));
  }

  function describe(issue: z.core.$ZodIssue): string[] {
    const fault = (path: PropertyKey[], cause: string): string =>
      [at(offsetOf(path)), path.findLast((key) => typeof key === "string"), cause]
        .filter(Boolean)
        .join(": ");
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) => fault([...issue.path, key], "there is no such field here"));
    }
    if (issue.path.length === 0)
      return [fault([], "a drill needs a title and a list of incidents")];
    const missing = issue.code !== "custom" && !document.hasIn(issue.path);
    return [fault(issue.path, missing ? "this is required" : issue.message)];
  }

  let value: unknown;
  try {
    value = document.toJS();
  } catch (error) {
    throw new Error(`${source}: ${messageOf(error)}`);
  }
  const result = drillSchema.safeParse(value);
  if (result.success) return { ...result.data, name };
  throw new Error(result.error.issues.flatMap(describe).slice(0, FAULTS_SHOWN).join("\n"));
}
