import { LIMITS, readingSchema } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AT_A_FIRE, parser, roughen } from "../test/tables.ts";
import { createParser, type ParseContext } from "./index.ts";
import { LEXICON } from "./lexicon/concepts.ts";

const kindsOf = (text: string, context?: ParseContext) =>
  parser.read(text, context).reports.map(({ kind }) => kind);

describe("the call", () => {
  it.each([
    ["Engine 7 to Command, go ahead.", "E7", "Command", "to"],
    ["Command from Truck 2.", "T2", "Command", "from"],
    ["Oak Street Command to Carroll.", "Command", "ECC", "to"],
    ["Engine 7 to Carol, on location.", "E7", "ECC", "to"],
    ["Command to all units, stand by.", "Command", "All", "to"],
    ["Engine 61 RIC to Command.", "E61", "Command", "to"],
    ["Division Charlie to the vent group.", "Division C", "Vent Group", "to"],
    ["Mayday, mayday, mayday, Engine 7 to Command.", "E7", "Command", "to"],
    ["Dispatch, Battalion 3 is available.", "BC3", "ECC", undefined],
    ["Command, this is Squad 6.", "RS6", "Command", undefined],
    ["Engine 7, go ahead.", undefined, "E7", undefined],
    ["Engine 7, we need another line.", "E7", undefined, undefined],
    ["Engine 7, I need you on the roof.", undefined, "E7", undefined],
    ["Copy, Engine 7.", undefined, "E7", undefined],
    ["to Engine 7, I need a PAR.", undefined, "E7", undefined],
    ["Hampstead, Medic 8 is on scene.", "M8", undefined, undefined],
    ["Engine 7 is passing command to Truck 2.", "E7", undefined, undefined],
    ["Roof is sagging.", undefined, undefined, undefined],
  ])("%s is from %s to %s", (text, from, to, callOrder) => {
    for (const form of [text, roughen(text)]) {
      const { reports: _, hail: _hail, command: _command, ...call } = parser.read(form);
      expect(call, form).toEqual({ from, to, callOrder });
    }
  });

  it("takes a bare answer to be from the unit just called, and is unsure of it", () => {
    const reading = parser.read("We have 3, second floor.", { asked: "par", lastCalled: "T2" });
    expect(reading).toMatchObject({ from: "T2", reports: [{ kind: "par", confidence: 0.6 }] });
  });
});

describe("call signs", () => {
  it.each([
    ["Engine one thirty-one", "E131"],
    ["E-131", "E131"],
    ["Engine two seventeen fifty", "E2"],
    ["Engine 9-1", "E91"],
    ["Engine nine one", "E91"],
    ["Battalion one oh one", "BC101"],
    ["Engine one hundred and two", "E102"],
    ["Squad forty-five nineteen", "RS4519"],
    ["E91-A", "E91-A"],
    ["Engine 91 Bravo", "E91-B"],
    ["Engine-Tanker 24", "ET24"],
    ["Tower Ladder 3", "TW3"],
    ["TO3", "TW3"],
    ["Latter 5", "T5"],
    ["Engine for", "E4"],
    ["Howard County Engine 4", "HE4"],
  ])("%s is %s", (said, unit) => {
    expect(parser.read(`${said} to Command`).from).toBe(unit);
  });

  it("lets the incident's units settle a garbled one", () => {
    expect(parser.read("Track 2 to Command", AT_A_FIRE).from).toBe("T2");
    expect(parser.read("91 to Command", AT_A_FIRE).from).toBe("E91");
    expect(parser.read("Track 8 to Command", AT_A_FIRE).from).toBeUndefined();
  });

  it("never turns one real unit into another", () => {
    expect(parser.read("Engine 9 to Command", AT_A_FIRE).from).toBe("E9");
    expect(parser.read("Engine 2 to Command", AT_A_FIRE).from).toBe("E2");
    expect(parser.read("Engine nine one to Command", { units: ["E9"] }).from).toBe("E91");
    expect(parser.read("91 to Command", { units: ["E91", "M91"] }).from).toBeUndefined();
  });
});

describe("a recording of several speakers", () => {
  it("counts an echoed report once", () => {
    const text =
      "Engine 5 to Carroll, on scene, nothing showing. Received Engine 5, you're on scene, nothing showing.";
    expect(kindsOf(text)).toEqual(["on_scene", "bir"]);
    expect(parser.explain(text).turns.map(({ from }) => from)).toEqual(["E5", "ECC"]);
  });

  it("names a clipped speaker from the echo", () => {
    expect(parser.read("is on location. Engine 5, you're on location.").reports).toMatchObject([
      { kind: "on_scene", unit: "E5" },
    ]);
  });

  it.each([
    "Command to Engine 5, give me a PAR. Engine 5 to Command, PAR with 3, first floor.",
    "Command to Engine 5, give me a PAR. Engine 5 has PAR with 3 on the first floor.",
  ])("gives a later turn its own speaker: %s", (text) => {
    expect(parser.read(text)).toMatchObject({
      from: "Command",
      reports: [{ kind: "par_request" }, { kind: "par", from: "E5", to: "Command", personnel: 3 }],
    });
  });

  it("reads the first name of a roll in the general call's transmission", () => {
    const { reports } = parser.read(
      "Command to all units, this is a PAR check. Command to Engine 51.",
    );
    expect(reports).toMatchObject([
      { kind: "par_request" },
      { kind: "par_request", units: ["E51"] },
    ]);
  });
});

describe("invented text", () => {
  it.each([
    "Thank you for watching, and don't forget to subscribe!",
    "Welcome back to my channel, where everybody gets out of the house.",
    "I'm on my way. I'm on my way. I'm on my way. I'm on my way.",
    "so so so so so",
  ])("gives nothing: %s", (text) => {
    expect(parser.read(text)).toEqual({ invented: true, reports: [] });
  });

  it("keeps the speech that a sign-off was tacked on to", () => {
    expect(kindsOf("Primary search is negative. Thanks for watching!")).toEqual(["benchmark"]);
  });
});

describe("confidence", () => {
  it("is never above the recogniser's", () => {
    expect(parser.read("Engine 7 on location.", { confidence: 0.4 }).reports[0]?.confidence).toBe(
      0.4,
    );
  });

  it("makes only a lone, faint mayday a possible one", () => {
    expect(kindsOf("mayday", { confidence: 0.2 })).toEqual(["mayday_possible"]);
    expect(kindsOf("mayday mayday", { confidence: 0.2 })).toEqual(["mayday"]);
  });
});

describe("an explanation", () => {
  it("gives the words behind each field", () => {
    expect(parser.explain("Truck 2 entering side Bravo with two.").evidence).toEqual([
      {
        kind: "entry",
        words: { kind: "entering", unit: "Truck 2", side: "side Bravo", personnel: "with two" },
      },
    ]);
  });

  it.each([
    ["Is the primary negative?", "primary negative", "it is a question"],
    ["Evacuate the residents.", "Evacuate", "it is about occupants"],
    ["Medic 1 to par alarm.", "par", "the words beside it give it another sense"],
  ])("says why a near miss was refused: %s", (text, words, reason) => {
    expect(parser.explain(text).refused).toContainEqual(expect.objectContaining({ words, reason }));
  });
});

describe("a department's own words", () => {
  const generic = loadProfile("generic");
  const own = createParser({
    ...generic,
    dispatchNames: ["Fire Board"],
    unitTypes: { W: { spoken: ["Wagon"], written: [], role: "engine" } },
    namedUnits: { MARSHAL: ["Fire Prevention One"] },
    phrases: { mayday: ["code red"], "benchmark.under_control": ["tapped (mostly)"] },
  });

  it("name its units and its dispatcher", () => {
    expect(own.read("Wagon 4 to the fire board")).toMatchObject({ from: "W4", to: "ECC" });
    expect(own.read("Fire Prevention 1 is on scene").from).toBe("MARSHAL");
  });

  it("join a concept, and are refused as its other wordings are", () => {
    expect(own.read("Code red, code red, Wagon 4").reports).toMatchObject([
      { kind: "mayday", unit: "W4" },
    ]);
    expect(own.read("Did you call a code red?").reports).toMatchObject([
      { kind: "mayday_mention" },
    ]);
    expect(own.read("We're tapped, mostly").reports).toMatchObject([{ name: "under_control" }]);
  });

  it('take "assuming" for the first command, where no doctrine keeps it for a transfer', () => {
    const text = "Battalion 3 on scene, assuming command.";
    expect(createParser(generic).read(text).reports[1]?.kind).toBe("command_established");
    expect(kindsOf(text)[1]).toBe("command_transferred");
  });

  it("stay out of other parsers", () => {
    expect(kindsOf("Code red, code red")).toEqual([]);
  });
});

describe("any text", () => {
  const vocabulary = [
    ...new Set(JSON.stringify(LEXICON).match(/[a-z]+/g)),
    "Engine 91",
    "E91-A",
    "to Command",
    "3",
    "2nd",
    "99999",
    "0",
    "2 1/2",
    ",",
    ".",
    "?",
  ];
  const common = [
    "Engine 91",
    "Command",
    "to",
    "is",
    "with",
    "3",
    "mayday",
    "par",
    "we",
    ",",
    "floor",
  ];
  const word = fc.oneof(fc.constantFrom(...vocabulary), fc.constantFrom(...common));
  const speech = fc.array(word, { maxLength: 40, size: "max" }).map((words) => words.join(" "));
  const context = fc.record(
    {
      from: fc.constantFrom("E91-A", "BC101", "ECC", "Command", "RIC"),
      commander: fc.constantFrom("E91", "BC101"),
      units: fc.constant(AT_A_FIRE.units),
      asked: fc.constantFrom("par", "can", "mayday", "button"),
      senderInside: fc.boolean(),
      maydayOpen: fc.boolean(),
      evacuating: fc.boolean(),
    },
    { requiredKeys: [] },
  );

  it("gives a valid reading whose words lie in the text, and the same one when explained", () => {
    fc.assert(
      fc.property(
        fc.oneof(speech, speech, fc.string({ unit: "binary" })),
        context,
        (text, known) => {
          const reading = parser.read(text, known);
          expect(readingSchema.parse(reading)).toEqual(reading);
          expect(parser.explain(text, known).reading).toEqual(reading);
          const spans = reading.reports.flatMap(({ words = {} }) => Object.values(words));
          expect(spans.filter(([start, end]) => start > end || end > text.length)).toEqual([]);
        },
      ),
      { seed: 1, numRuns: 2_000 },
    );
  });

  it("holds a MAYDAY if a crew's threefold call is anywhere in it", () => {
    fc.assert(
      fc.property(speech, speech, (before, after) => {
        const kinds = kindsOf(`${before} mayday mayday mayday ${after}`, { from: "E91-B" });
        expect(kinds.filter((kind) => kind === "mayday" || kind === "mayday_possible")).not.toEqual(
          [],
        );
      }),
      { seed: 2, numRuns: 2_000, examples: [["copies", "Command to Carroll"]] },
    );
  });

  it("keeps its MAYDAY when it holds more reports than an event may", () => {
    const arrivals = Array.from(
      { length: 300 },
      (_, index) => `Engine ${index + 1} to Command, on scene.`,
    );
    const kinds = kindsOf(`${arrivals.join(" ")} Mayday, mayday.`);
    expect(kinds).toHaveLength(LIMITS.reportsPerEvent);
    expect(kinds).toContain("mayday");
  });

  it("loses no MAYDAY where a long turn is cut", () => {
    for (let words = 195; words <= 205; words++) {
      const filler = Array.from({ length: words }, (_, index) => `w${"x".repeat(index % 11)}`);
      expect(kindsOf(`${filler.join(" ")} may day may day`)).toContain("mayday");
    }
  });

  it("is read only up to the limit", () => {
    expect(kindsOf(`${" ".repeat(LIMITS.textChars)}Engine 7 on scene`)).toEqual([]);
  });
});
