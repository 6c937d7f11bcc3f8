import { describe, expect, it } from "vitest";
import { dispatch, eventsOf, generic, playUnder } from "../../test/script.ts";
import { createEngine } from "../index.ts";

const air = (...texts) => texts.map((text) => `? on Fire: ${text}`);
const play = (...lines) => playUnder(generic, ...lines);
const summary = ({ incidents }) =>
  incidents.map(({ id, address, personnelInside }) => [id, address, personnelInside]);

const SPOKEN = air("Engine 4, Ladder 2, respond to eighteen Quarry Lane for a building fire.");
const page = (more) =>
  dispatch("Structure Fire", "E4 T2", { address: "18 QUARRY LN", talkgroup: "Fire", ...more });
const ENTRY = air("Engine 4 entering side Alpha with 3.");
const MAYDAY = air("Mayday, mayday, mayday, Engine 4, trapped in the basement.");

describe("a page and its spoken twin", () => {
  it.each([
    ["the page", [page(), SPOKEN, ENTRY]],
    ["the voice", [SPOKEN, ENTRY, page()]],
    ["the voice, and the page lists no units", [SPOKEN, ENTRY, page({ units: [] })]],
    ["a misheard voice", [air("Engine 4, Ladder 2, respond to 80 Cory Lane."), ENTRY, page()]],
  ])("are one incident when the first is %s", (_, lines) => {
    const after = play(lines);
    expect(summary(after)).toEqual([["F1", "18 QUARRY LN", 3]]);
    expect(after.findings.filter(({ incident }) => incident !== "F1")).toEqual([]);
  });

  it("are not a page of another address, or another page", () => {
    expect(play(SPOKEN, page({ address: "502 MILL RD", units: ["E4"] })).incidents).toHaveLength(2);
    expect(play(page(), page({ incident: "F2" })).incidents).toHaveLength(2);
  });
});

describe("a merge", () => {
  const other = dispatch("Structure Fire", "E9", { incident: "F2", address: "7 Mill Road" });
  const MERGE = { type: "merge", incident: "F1", into: "F2" };

  it("brings crews and alarms along, and an acknowledged alarm stays so", () => {
    const before = [page(), other, ENTRY, MAYDAY];
    const [{ id: finding }] = play(before).open("mayday.declared");
    const after = play(before, { type: "finding_action", finding, action: "acknowledge" }, MERGE);
    expect(summary(after)).toEqual([["F2", "7 Mill Road", 3]]);
    expect(after.found("mayday.declared")).toMatchObject([
      { incident: "F2", clearedAt: null, acknowledged: {} },
    ]);
  });

  it("sends later pages for the old number to the new, after a snapshot too", () => {
    const events = eventsOf(page(), other, MERGE, page({ units: ["E5"], address: undefined }));
    const first = createEngine(generic);
    for (const event of events.slice(0, -1)) first.apply(event);
    const second = createEngine(generic, {
      snapshot: JSON.parse(JSON.stringify(first.snapshot())),
    });
    expect(second.apply(events.at(-1)).line.incident).toBe("F2");
  });

  it("keeps the address of the incident that remains", () => {
    expect(summary(play(other, page(), MERGE))).toEqual([["F2", "7 Mill Road", 0]]);
  });

  it("says so when it cannot be done", () => {
    expect(play(other, MERGE).steps.at(-1).line.text).toContain("was not merged");
  });
});

describe("a split", () => {
  const SPLIT = { type: "split", incident: "F1", units: ["E4"], address: "7 Mill Road" };

  it("takes the units' crews and alarms, and leaves the others'", () => {
    const after = play(page(), ENTRY, air("Ladder 2 entering side Charlie with 2."), MAYDAY, SPLIT);
    expect(summary(after)).toEqual([
      ["F1", "18 QUARRY LN", 2],
      ["F1-E4", "7 Mill Road", 3],
    ]);
    expect(after.open("mayday.declared")).toMatchObject([{ incident: "F1-E4" }]);
  });

  it("gives their later traffic to the new incident", () => {
    expect(summary(play(page(), SPLIT, ENTRY)).at(-1)).toEqual(["F1-E4", "7 Mill Road", 3]);
  });

  it("is undone by a merge", () => {
    const back = { type: "merge", incident: "F1-E4", into: "F1" };
    expect(summary(play(page(), ENTRY, SPLIT, back))).toEqual([["F1", "18 QUARRY LN", 3]]);
  });
});
