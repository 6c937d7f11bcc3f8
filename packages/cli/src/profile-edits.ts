// Writes imported settings into a profile's text, keeping its comments and its order.
import type { ProfileAdditions } from "@fireground/feeds";
import { type Document, isMap, type Node, parseDocument, YAMLMap } from "yaml";

export function withAdditions(text: string, { talkgroups, radios }: ProfileAdditions): string {
  const document: Document = parseDocument(text);
  const root = document.contents;
  if (!isMap(root)) throw new Error("a profile must be a list of keys and values");
  const inOneLine = (value: object): Node => document.createNode(value, { flow: true });

  if (talkgroups.size > 0) {
    if (!isMap(root.get("talkgroups"))) root.set("talkgroups", new YAMLMap());
    const plans = root.get("talkgroups") as YAMLMap;
    // A key such as 10 is a number in the file and a name in the profile.
    const written = new Map(plans.items.map((pair) => [String(pair.key), pair]));
    for (const [id, settings] of talkgroups) {
      const plan = written.get(id)?.value;
      if (isMap(plan)) plan.set("aliases", inOneLine(settings.aliases));
      else if (written.has(id)) plans.set(written.get(id)?.key, inOneLine(settings));
      else plans.items.push(document.createPair(id, inOneLine(settings)));
    }
  }
  if (radios) root.set("radios", document.createNode(radios.map(inOneLine)));
  return document.toString({ lineWidth: 0 });
}
