import { expect, it } from "vitest";
import { tokenise } from "../text/tokenise.ts";
import { LEXICON, PHRASE_CONCEPTS } from "./concepts.ts";
import { parseWording, type Sequence, SYMBOLS } from "./wording.ts";

const wordings = Object.values(LEXICON)
  .flatMap((entry) => (typeof entry === "string" ? [entry] : Object.values<string>(entry)))
  .flatMap((list) => list.split(";"))
  .map((wording) => wording.trim().replace(/^[!~]/, ""));

const runsOf = (options: Sequence[]): string[] =>
  options.flat().flatMap((part) => (typeof part === "string" ? [part] : runsOf(part)));

it("has no words that the tokeniser drops, which would match everywhere", () => {
  const runs = new Set(wordings.flatMap((wording) => runsOf(parseWording(wording))));
  const dropped = [...runs].filter((run) => !SYMBOLS.includes(run) && tokenise(run).length === 0);
  expect(dropped.sort()).toEqual(["a", "the"]);
});

it("has no empty wording", () => {
  expect(wordings).not.toContain("");
});

it("refuses a wording with an open bracket or an unknown macro", () => {
  expect(() => parseWording("(on|at scene")).toThrow("unbalanced");
  expect(() => parseWording("{nothing}")).toThrow("no macro");
});

it("names a concept with values by each value", () => {
  expect(PHRASE_CONCEPTS).toEqual(expect.arrayContaining(["mayday", "benchmark.fire_out"]));
  expect(PHRASE_CONCEPTS).not.toContain("benchmark");
});
