import {
  isAlias,
  isScalar,
  isSeq,
  LineCounter,
  type ParsedNode,
  parseDocument,
  type Scalar,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { LIMITS } from "../limits.ts";
import { type KeyPath, ProfileError } from "./faults.ts";
import { type FileLine, faultAt, type Setting, type SettingsMap } from "./settings.ts";

const MAX_NESTING = 16;
/** What a value counts for, besides its text, when aliases are weighed against the size limit. */
const VALUE_BYTES = 20;

interface Parse {
  placeOf(node: ParsedNode): FileLine;
  anchors: Map<string, Setting>;
  aliasBytes: number;
}

/** Reads one YAML or JSON file's settings. */
export function parseYaml(text: string, file: string, what = "profile"): SettingsMap {
  const lineCounter = new LineCounter();
  // The library's own check for repeated keys is quadratic, and does not name the first one.
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    const { line } = lineCounter.linePos(error.pos[0]);
    throw new ProfileError([
      { file, line, message: explain(error, what, text.split("\n")[line - 1]) },
    ]);
  }
  if (!document.contents) throw new ProfileError([{ file, message: "the file holds no settings" }]);
  const placeOf = (node: ParsedNode): FileLine => ({
    file,
    line: lineCounter.linePos(node.range[0]).line,
  });
  const root = convert(document.contents, [], { placeOf, anchors: new Map(), aliasBytes: 0 });
  if (root.kind === "map") return root;
  return refuse(root, [], `a ${what} is a list of "key: value" lines`);
}

function explain(error: YAMLError, what: string, line = ""): string {
  if (error.code === "TAB_AS_INDENT") return "indent with spaces; YAML does not allow tabs";
  if (error.code === "MULTIPLE_DOCS") return `a file holds one ${what}; remove this "---"`;
  const needsQuotes = /:\s+(?:[“‘]?\{\w+\}|[^"'{[\s].*:\s)/.test(line.slice(0, 500));
  const advice = needsQuotes ? ' (put text that holds ": " or "{" in straight quotes)' : "";
  return `not valid YAML: ${error.message.slice(0, 200)}${advice}`;
}

function refuse(place: FileLine, path: KeyPath, message: string): never {
  throw new ProfileError([faultAt(place, path, message)]);
}

function convert(node: ParsedNode, path: KeyPath, parse: Parse): Setting {
  const place = parse.placeOf(node);
  if (path.length > MAX_NESTING) refuse(place, path, `nested over ${MAX_NESTING} deep`);
  let setting: Setting;
  if (isAlias(node)) {
    const anchored = parse.anchors.get(node.source);
    setting = anchored ?? refuse(place, path, `no anchor &${node.source} ends before this alias`);
    weigh(setting, path.length, parse, (message) => refuse(place, path, message));
  } else if (isScalar(node)) {
    setting = convertScalar(node, place);
  } else if (isSeq(node)) {
    const items = node.items.map((item, index) => convert(item, [...path, index], parse));
    setting = { ...place, kind: "list", items };
  } else {
    setting = convertMap(node, path, parse);
  }
  if (node.anchor) parse.anchors.set(node.anchor, setting);
  return setting;
}

/** Aliases of aliases can make a few lines stand for gigabytes. */
function weigh(setting: Setting, depth: number, parse: Parse, stop: (why: string) => never): void {
  parse.aliasBytes += VALUE_BYTES + (setting.kind === "scalar" ? `${setting.value}`.length : 0);
  if (parse.aliasBytes > LIMITS.profileBytes) {
    stop(`aliases expand to over the limit of ${LIMITS.profileBytes} bytes`);
  }
  if (depth > MAX_NESTING) stop(`nested over ${MAX_NESTING} deep`);
  if (setting.kind === "list")
    for (const item of setting.items) weigh(item, depth + 1, parse, stop);
  if (setting.kind !== "map") return;
  for (const entry of setting.entries.values()) weigh(entry, depth + 1, parse, stop);
}

function convertScalar(node: Scalar.Parsed, place: FileLine): Setting {
  const { value, source } = node;
  if (value === null) return source === "" ? blank(place) : { ...place, kind: "null" };
  // Clause 4.10 and radio 0071 are text: as numbers they would lose digits.
  const isExact =
    typeof value === "boolean" || (typeof value === "number" && `${value}` === source);
  return { ...place, kind: "scalar", value: isExact ? value : textOf(node) };
}

function blank(place: FileLine): SettingsMap {
  return { ...place, kind: "map", entries: new Map(), isBlank: true };
}

/** A word processor curls the quotes that YAML would have removed. */
function textOf({ source, type }: Scalar.Parsed): string {
  return type === "PLAIN" ? source.replace(/^[“‘](.*)[”’]$/s, "$1") : source;
}

function convertMap(node: YAMLMap.Parsed, path: KeyPath, parse: Parse): SettingsMap {
  const entries = new Map<string, Setting>();
  for (const { key, value } of node.items) {
    const place = parse.placeOf(key);
    if (!isScalar(key)) return refuse(place, path, "a key must be plain text");
    const name = textOf(key);
    const first = entries.get(name);
    if (first) refuse(place, [...path, name], `already set on line ${first.line}`);
    if (name === "__proto__") refuse(place, [...path, name], "this name is reserved");
    const setting = value ? convert(value, [...path, name], parse) : blank(place);
    entries.set(name, { ...setting, ...place });
  }
  const shared = entries.get("<<");
  entries.delete("<<");
  for (const source of shared?.kind === "list" ? shared.items : shared ? [shared] : []) {
    if (source.kind !== "map") return refuse(source, [...path, "<<"], "expected a map's alias");
    for (const [name, setting] of source.entries) entries.set(name, entries.get(name) ?? setting);
  }
  return { ...parse.placeOf(node), kind: "map", entries };
}
