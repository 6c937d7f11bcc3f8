import { expect, test } from "vitest";
import { withoutLoops } from "./loops.ts";

test("a looping phrase is kept once, with too little confidence to prove anyone safe", () => {
  expect(withoutLoops("Command copies. ".repeat(7).trim())).toEqual({
    text: "Command copies.",
    confidence: 0.3,
  });
});

test.each([
  "Mayday, mayday, mayday, mayday, I am lost.",
  "Get out, get out, get out, get out.",
  "Go ahead, go ahead.",
])("what people really repeat is left: %s", (text) => expect(withoutLoops(text)).toEqual({ text }));
