import { loadProfile } from "@fireground/model/profiles";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readCorpus } from "../../scripts/corpus.ts";
import { COMMAND, INSIDE, OUTSIDE, parser, reads, refuses } from "../../test/tables.ts";
import { createParser } from "../parser.ts";

const WORKING = { crewsInside: true, callKind: "fire" } as const;
const CRY = "Something big came off the wall and it's across my legs, hurry.";
const ORDER = "Drop what you're doing and head for the street, all of you, I want it empty.";

function parserAt(learnedReader) {
  const profile = loadProfile("carroll-2025");
  return createParser({ ...profile, conventions: { ...profile.conventions, learnedReader } });
}

const [off, low, high] = ["off", "low", "high"].map(parserAt);
const corpus = readCorpus().map(({ text }) => text);
const sample = corpus.filter((_, index) => index % 25 === 0);
const isLearned = (report) => report.score !== undefined;
const isWarning = ({ kind }) => kind.endsWith("_possible");
const warnings = (reader, context) =>
  sample.filter((text) => reader.read(text, context).reports.some(isWarning)).length;

describe("what it hears", () => {
  reads("mayday_possible", INSIDE, `${CRY} | cause=distress score=* weighed=* confidence=0.6`);
  reads("evacuation_possible", { ...COMMAND, ...WORKING }, `${ORDER} | score=* weighed=*`);
  // A fire joined midway: nothing is known but the words.
  reads("mayday_possible", {}, "Help, I'm wedged under something, I can't move, get me loose.");
  reads(
    "mayday_possible",
    { ...OUTSIDE, ...WORKING, maydayOpen: true },
    "Engine 31, now my partner's gone down too, I can't move him, we need help.",
  );
});

describe("what it leaves to the grammar", () => {
  refuses(["mayday_possible"], INSIDE, `Mayday, mayday, mayday. ${CRY}`);
  refuses(["mayday_possible"], INSIDE, `This is a drill. ${CRY}`);
  refuses(["evacuation_possible"], { ...COMMAND, ...WORKING, evacuating: true }, ORDER);
  refuses(
    ["evacuation_possible"],
    { ...COMMAND, ...WORKING },
    `
    Command to all units, evacuate the building now.
    Command to Engine 91, back out of the building now.
    Command to Engine 31, evacuate the house next door, get everyone out of it.
    Command to all units, I need a PAR.
    Command to all units, our firefighter is out and safe, resume normal radio traffic.
  `,
  );
});

describe("how keen it is", () => {
  it("is keenest inside, and least so on a medical call", () => {
    const contexts = [{ senderInside: true }, { callKind: "fire" }, {}, { callKind: "medical" }];
    const counts = contexts.map((context) => warnings(parser, context));
    expect(counts).toEqual([...new Set(counts)].sort((a, b) => b - a));
  });

  it("follows the profile", () => {
    const counts = [high, parser, low, off].map((reader) => warnings(reader, {}));
    expect(counts).toEqual([...new Set(counts)].sort((a, b) => b - a));
    expect(sample.flatMap((text) => off.read(text).reports).filter(isLearned)).toEqual([]);
  });
});

it("only ever adds a possible MAYDAY, a possible evacuation or doubt to what the grammar read", () => {
  const withoutProof = ({ proven: _, doubt: __, ...report }) => report;
  const texts = fc.array(fc.constantFrom(...sample), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(texts, fc.constantFrom(INSIDE, COMMAND, {}), (parts, context) => {
      const { reports } = high.read(parts.join(" "), context);
      const others = off.read(parts.join(" "), context).reports;
      const kept = reports.filter((report) => !isLearned(report));
      expect(kept.map(withoutProof)).toEqual(others.map(withoutProof));
      expect(kept.filter(({ proven }, at) => proven && !others[at].proven)).toEqual([]);
      for (const { kind } of reports.filter(isLearned)) expect(kind).toMatch(/_possible$/);
    }),
    { seed: 1, numRuns: 200 },
  );
});

it("explains its score, the score needed and the words, even when it raises nothing", () => {
  const { reading, learned } = parser.explain("The couch is on fire, we're hitting it.");
  expect(reading.reports.filter(isLearned)).toEqual([]);
  expect(learned.map(({ concern, score, needed }) => [concern, score < needed])).toEqual([
    ["distress", true],
    ["evacuation", true],
  ]);
  const [distress] = parser.explain(CRY, INSIDE).learned;
  expect(parser.read(CRY, INSIDE).reports.find(isLearned)).toMatchObject({
    score: distress.score,
    weighed: distress.weighed,
  });
});
