import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, test } from "vitest";
import { createParser } from "../parser.ts";

const parser = createParser(loadProfile("carroll-2025"));
const units = ["E182", "E202", "E211", "E31", "E1", "T22", "M188"];
const read = (text, context = {}) => parser.read(text, { units, ...context });

describe("a call sign that a recogniser broke up", () => {
  test.each([
    ["Enter one eighty two, entering side Alpha with three", "E182"],
    ["Engine two or two, entering side Alpha with three", "E202"],
    ["Engine to eleven entering side Alpha with three", "E211"],
    ["And June thirty one is entering side Alpha with three", "E31"],
  ])("is the incident's unit that sounds nearest: %s", (text, from) => {
    expect(read(text)).toMatchObject({ from, reports: [{ kind: "entry", personnel: 3 }] });
  });

  test("names who is in trouble", () => {
    const { from } = read("Mayday, mayday, mayday, and June thirty one firefighter, I'm lost");

    expect(from).toBe("E31");
  });

  test.each([
    ["Engine 34 is entering with three", "E34"],
    ["Engine thirty, entering with three", "E30"],
    ["Send thirty one to the roof", undefined],
    ["Marine 1 to Command, we are on scene", undefined],
  ])("is left alone when it may be another unit's: %s", (text, from) => {
    expect(read(text).from).toBe(from);
  });

  test.each(["Engine 31 out three personnel, side Alpha", "And 31 is out with three"])(
    "is no guess when it was said plainly: %s",
    (text) => {
      const { reports } = read(text, { from: "E31-A", senderInside: true });

      expect(reports).toMatchObject([{ kind: "exit", proven: true }]);
    },
  );

  test("never swallows a garbled MAYDAY", () => {
    const { from, reports } = read("Me date, me date, I am trapped", { senderInside: true });

    expect([from, reports[0].kind]).toEqual([undefined, "mayday_possible"]);
  });
});

describe("set words that a recogniser broke up", () => {
  test.each([
    ["Engine 31 making ventri on side Alpha with three", { kind: "entry", confidence: 0.6 }],
    ["Engine 31 entering side Alpha with Fort Personnel", { kind: "entry", personnel: 4 }],
    ["Mayday, mayday, I'm lost on the second floor, delt aside", { kind: "mayday", side: "D" }],
    ["All units, infatuated structure, infatuated structure", { kind: "evacuation_possible" }],
  ])("are read: %s", (text, report) => {
    expect(read(text).reports).toMatchObject([report]);
  });

  test.each([
    ["Engine 31 to Command, we are far with four", "par"],
    ["Enter one eighty two is out of the building with three", "exit"],
  ])("prove nobody safe: %s", (text, kind) => {
    expect(read(text, { senderInside: true }).reports).toMatchObject([
      { kind, proven: false, doubt: "some words were guessed by their sound" },
    ]);
  });

  test.each([
    "It's a vacant structure, vacant structure",
    "All units, ventilate the structure, ventilate the structure",
    "There is fire with two rooms off",
  ])("are not found in plain speech: %s", (text) => {
    const kinds = read(text).reports.map(({ kind }) => kind);

    expect(kinds.filter((kind) => /evacuation|par/.test(kind))).toEqual([]);
  });
});
