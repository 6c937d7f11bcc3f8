import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { wordsOf } from "../src/learned/features.ts";
import { packed, scoresOf, unpacked } from "../src/learned/model.ts";
import { readCorpus } from "./corpus.ts";
import { train } from "./trainer.ts";

function corpusOf(content: string) {
  const folder = mkdtempSync(join(tmpdir(), "corpus-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "lines.tsv"), content);
  return readCorpus(folder);
}

it("learns made-up words from a file saved on Windows, the same way each time", () => {
  const lines = corpusOf(
    `\uFEFF${"distress\tzorp blick\r\nevacuation\tquux flam\r\n\r\nnone\tmimsy tove\r\n".repeat(5)}`,
  );
  const stored = packed(train(lines));
  expect(packed(train(lines)) === stored).toBe(true);
  const weights = unpacked(stored);
  const leanings = ["zorp blick", "quux flam", "mimsy tove"].map((text) =>
    Object.values(scoresOf(weights, wordsOf(text))).map(Math.sign),
  );
  expect(leanings).toEqual([
    [1, -1],
    [-1, 1],
    [-1, -1],
  ]);
});

it("names the file and line of a bad row", () => {
  expect(() => corpusOf("none\tfine\nmayday\thelp\n")).toThrow("lines.tsv:2: expected distress");
});
