// XML and JSON as one kind of tree, and the paths that lead through it.
import { SaxesParser } from "saxes";
import { CAD_LIMITS } from "./limits.ts";

export interface TreeNode {
  name: string;
  text: string;
  children: TreeNode[];
}

/** Its message never quotes the page, which may hold personal details. */
export class DamagedPage extends Error {}

const STEP = /([^/[\]]+)(?:\[([^=\]]+)=([^\]]*)\])?/g;

export function isDocument(text: string): boolean {
  return /^(?:<[?!a-z]|\{|\[\s*\{)/i.test(text);
}

export function treeOf(text: string): TreeNode {
  let count = 0;
  function add(parent: TreeNode, name: string, depth: number): TreeNode {
    const { nodes, depth: deepest } = CAD_LIMITS;
    if (++count > nodes) throw new DamagedPage(`it holds over ${nodes} values`);
    if (depth > deepest) throw new DamagedPage(`it is nested over ${deepest} deep`);
    const node = { name, text: "", children: [] };
    parent.children.push(node);
    return node;
  }
  const root = { name: "", text: "", children: [] };
  (text.startsWith("<") ? addXml : addJson)(text, root, add);
  return root;
}

type Add = (parent: TreeNode, name: string, depth: number) => TreeNode;

function addXml(text: string, root: TreeNode, add: Add): void {
  const parser = new SaxesParser();
  const open = [root];
  const current = (): TreeNode => open.at(-1) ?? root;
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const addText = (more: string): void => {
    current().text += more;
  };
  parser.on("opentag", ({ name, attributes }) => {
    open.push(add(current(), local(name), open.length));
    for (const [key, value] of Object.entries(attributes)) {
      add(current(), `@${local(key)}`, open.length).text = value;
    }
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", () => {
    throw new DamagedPage(`the XML is damaged or cut short at line ${parser.line}`);
  });
  parser.write(text).close();
}

function addJson(text: string, root: TreeNode, add: Add): void {
  const identified = new Map<string, TreeNode>();
  const references: [TreeNode, string][] = [];
  function fill(node: TreeNode, value: unknown, depth: number): void {
    if (typeof value !== "object" || value === null) {
      node.text = `${value ?? ""}`;
      return;
    }
    for (const [key, field] of Object.entries(value)) {
      if (key === "$id") identified.set(`${field}`, node);
      if (key === "$ref") references.push([node, `${field}`]);
      for (const item of [field].flat()) fill(add(node, key, depth), item, depth + 1);
    }
  }
  fill(root, parseJson(text), 1);
  for (const [node, id] of references) node.children = identified.get(id)?.children ?? [];
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new DamagedPage("the JSON is damaged or cut short");
  }
}

const same = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

function follow(from: TreeNode, path: string): TreeNode[] {
  let nodes = [from];
  for (const [, name = "", key, value = ""] of path.matchAll(STEP)) {
    const fits = (node: TreeNode): boolean =>
      same(node.name, name) &&
      (!key || node.children.some((child) => same(child.name, key) && same(child.text, value)));
    // References may share their children, which must not multiply at each step.
    const lists = new Set(nodes.map(({ children }) => children));
    nodes = [...lists].flatMap((children) => children.filter(fits));
  }
  return nodes;
}

/** What the first path that finds anything finds. */
export function nodesAt(from: TreeNode, paths: string[]): TreeNode[] {
  const isFilled = ({ text, children }: TreeNode): boolean =>
    text.trim() !== "" || children.some(({ name }) => name !== "@nil");
  const found = paths.map((path) => follow(from, path).filter(isFilled));
  return found.find((nodes) => nodes.length > 0) ?? [];
}

export function textsAt(from: TreeNode, paths: string[]): string[] {
  return nodesAt(from, paths).map(({ text }) => text.trim().slice(0, CAD_LIMITS.fieldChars));
}
