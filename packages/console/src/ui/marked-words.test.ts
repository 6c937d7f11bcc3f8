import fc from "fast-check";
import { expect, test } from "vitest";
import { stretchesOf } from "./marked-words.ts";

test("neighbouring and overlapping spans become one mark", () => {
  const stretches = stretchesOf("we are PAR with 3, thanks", [
    { kind: "par", words: { kind: [7, 10], personnel: [11, 17] } },
    { kind: "exit", words: { personnel: [16, 17] } },
  ]);
  expect(stretches.map(({ text, kinds }) => [text, kinds])).toEqual([
    ["we are ", []],
    ["PAR with 3", ["par", "exit"]],
    [", thanks", []],
  ]);
});

test("no spans, however wrong, lose or repeat a character", () => {
  const span = fc.tuple(fc.nat(40), fc.nat(40));
  fc.assert(
    fc.property(fc.string({ maxLength: 30 }), fc.array(span), (text, spans) => {
      const reports = spans.map((kind) => ({ kind: "par" as const, words: { kind } }));
      expect(
        stretchesOf(text, reports)
          .map((stretch) => stretch.text)
          .join(""),
      ).toBe(text);
    }),
    { seed: 1 },
  );
});
