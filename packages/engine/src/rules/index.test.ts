import { readFileSync } from "node:fs";
import { RULE_IDS } from "@fireground/model";
import { expect, it } from "vitest";
import { carroll } from "../../test/script.ts";
import { RULES } from "./index.ts";

it("has one rule, and one clause, for every id", () => {
  const ids = RULE_IDS.toSorted();
  expect(RULES.map(({ id }) => id).sort()).toEqual(ids);
  expect(Object.keys(carroll.rules).sort()).toEqual(ids);
});

it("lists every rule in the SOP map, and no other", () => {
  const page = readFileSync(new URL("../../../../docs/sop-map.md", import.meta.url), "utf8");
  const listed = new Set([...page.matchAll(/`([a-z0-9-]+\.[a-z0-9-]+)`/g)].map(([, id]) => id));
  expect([...listed].sort()).toEqual(RULE_IDS.toSorted());
});
