import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, it } from "vitest";
import {
  annotation,
  at,
  caseOf,
  dispatch,
  houseFire,
  maydayAnswer,
  maydayCall,
  profile,
  reviewed,
  said,
} from "../test/cases.ts";
import { compareRuns } from "./compare.ts";
import { isolate } from "./excerpt.ts";
import { runOf } from "./ledger.ts";

const secondsOf = (intervals) =>
  Object.fromEntries(
    intervals.map(({ name, elapsedMs }) => [name, elapsedMs === null ? null : elapsedMs / 1000]),
  );
const praiseOf = (review) => review.incidents[0].strengths.map(({ message }) => message).join("\n");

describe("intervals and crews", () => {
  it("times the fire from dispatch and the MAYDAY from its call, and lists what was not heard", async () => {
    const [fire] = (await reviewed([...houseFire(), maydayCall(), maydayAnswer()])).incidents;

    expect(secondsOf(fire.intervals)).toMatchObject({
      dispatch: 0,
      arrival: 240,
      bir: 240,
      size_up_360: 290,
      entry: 330,
      water_on_fire: 420,
      primary_negative: null,
      under_control: null,
    });
    expect(secondsOf(fire.maydayIntervals[0])).toMatchObject({
      mayday_acknowledged: 8,
      located: null,
    });
  });

  it("expects no fire benchmarks of a medical call", async () => {
    const [call] = (await reviewed([dispatch(0, { callType: "Sick Person", units: ["M38"] })]))
      .incidents;

    expect(secondsOf(call.intervals)).toEqual({ dispatch: 0, arrival: null });
  });

  it("remembers who was inside at the MAYDAY after they have come out", async () => {
    const exit = said(600, "T2", "Truck 2 to Command, out of the structure with 4");
    const [fire] = (await reviewed([...houseFire(), maydayCall(), exit])).incidents;

    expect(fire.crewsAtMayday[0].map(({ id, inside }) => `${id} ${inside}`)).toEqual([
      "E31 3",
      "T2 4",
    ]);
    expect(fire.headcount.map(({ inside }) => inside)).toEqual([3, 7, 3]);
  });

  it("keeps apart two incidents that had the same number", async () => {
    const sick = { callType: "Sick Person", units: ["M38"] };
    const { incidents } = await reviewed([
      dispatch(0, sick),
      dispatch(86_400, { ...sick, address: "5 Elm Street" }),
    ]);

    expect(incidents.map(({ view, lines }) => [view.address, lines.length])).toEqual([
      ["418 Larkspur Lane", 1],
      ["5 Elm Street", 1],
    ]);
  });
});

describe("what was done well", () => {
  it("credits a prompt answer to a MAYDAY, and not a late one", async () => {
    const answeredAt = async (seconds) =>
      praiseOf(await reviewed([...houseFire(), maydayCall(), maydayAnswer(seconds)]));

    expect(await answeredAt(508)).toContain("Command answered E31's MAYDAY 0:08 after it began");
    expect(await answeredAt(560)).not.toContain("Command answered");
  });

  it("credits a 360 only if it was heard before entry", async () => {
    const unwalked = houseFire().filter(({ id }) => id !== "v290");

    expect(praiseOf(await reviewed(houseFire()))).toContain("360");
    expect(praiseOf(await reviewed(unwalked))).not.toContain("360");
  });

  it("credits nothing for silence, or under rules that do not run", async () => {
    expect(praiseOf(await reviewed([dispatch(0)]))).toBe("");
    expect(praiseOf(await reviewed(houseFire(), { profile: { ...profile, rules: {} } }))).toBe("");
  });
});

describe("corrections", () => {
  const misheard = said(500, "E31-B", "made a maid engine 31 tap second floor");
  const fix = annotation({
    kind: "correction",
    at: at(500),
    target: "v500",
    text: maydayCall().text,
  });
  const events = [...houseFire(), misheard];

  it("finds the MAYDAY in corrected words, keeping the original and the author", async () => {
    const shown = (await runOf(events, profile)).incidents[0].findings;
    const review = await reviewed(events, { incident: "F1", annotations: [fix], shown });

    expect(review.incidents[0].view.maydays).toHaveLength(1);
    expect(review.incidents[0].lines.at(-1)).toMatchObject({
      text: fix.text,
      corrected: { user: "Chief Imre", originalText: misheard.text },
    });
    expect(review.unlikeLive).toContainEqual({
      at: at(500),
      after: expect.objectContaining({ rule: "mayday.declared" }),
    });
  });

  it("corrects a transcript that came after its call", async () => {
    const call = { ...misheard, text: undefined, untranscribed: "pending" };
    const transcript = { ...misheard, id: "t1", transcribes: "v500" };
    const [fire] = (await reviewed([...houseFire(), call, transcript], { annotations: [fix] }))
      .incidents;

    expect(fire.view).toMatchObject({ untranscribed: 0, maydays: [{ unit: "E31" }] });
    expect(fire.lines.at(-1).corrected.originalText).toBe(misheard.text);
  });

  it("gives a withdrawn correction no effect", async () => {
    const withdrawn = { ...fix, withdrawn: { user: "Chief Imre", at: at(9100) } };
    const [fire] = (await reviewed(events, { annotations: [withdrawn] })).incidents;

    expect(fire.view.maydays).toEqual([]);
    expect(fire.lines.at(-1).text).toBe(misheard.text);
  });
});

describe("running it again", () => {
  const same = { profile, reparse: true, corrected: true };

  it("finds no difference when nothing has changed", async () => {
    expect(await compareRuns(caseOf([...houseFire(), maydayCall()]), same)).toEqual({
      findings: [],
      readings: [],
    });
  });

  it("pairs a finding that another profile's timer moves", async () => {
    const file = caseOf([...houseFire(), { type: "clock", at: at(1300) }]);
    const { findings } = await compareRuns(file, {
      ...same,
      profile: loadProfile("carroll-legacy"),
    });
    const reminder = findings.find(({ before }) => before?.rule === "idr.due");

    expect([reminder.before.at, reminder.after.at]).toEqual([at(900), at(1200)]);
  });

  it("shows what today's parser reads that the logged reading missed", async () => {
    const file = caseOf([...houseFire(), { ...maydayCall(), reading: { reports: [] } }]);
    const { findings, readings } = await compareRuns(file, same);

    expect(readings.map(({ after }) => after.id)).toEqual(["v500"]);
    expect(findings.map(({ after }) => after?.rule)).toContain("mayday.declared");
    expect((await compareRuns(file, { ...same, reparse: false })).findings).toEqual([]);
  });
});

it("cuts out the second of two fires on its own talkgroup, with no word of the first", async () => {
  const second = dispatch(100, { incident: "F2", address: "9 Fenn Avenue", units: ["E61", "E81"] });
  const arrival = said(400, "E61", "Engine 61 on scene, nothing showing", { talkgroup: "B7" });
  const events = [...houseFire(), second, arrival].sort((a, b) => a.at.localeCompare(b.at));
  const annotations = [
    annotation({ kind: "note", at: at(200), text: "On the first" }),
    annotation({ kind: "note", at: at(200), text: "During both" }, { incident: null }),
    annotation({ kind: "note", at: at(50), text: "Before it" }, { incident: null }),
    annotation(
      { kind: "correction", at: at(240), target: "v240", text: "First's" },
      { incident: null },
    ),
  ];
  const alone = isolate(caseOf(events, { incident: "F2", annotations }));

  expect(alone.events.map(({ id }) => id)).toEqual(["d100", "v400"]);
  expect(alone.annotations.map(({ text }) => text)).toEqual(["During both"]);
  expect((await runOf(alone.events, profile)).incidents).toMatchObject([
    { view: { id: "F2", talkgroup: "B7" } },
  ]);
});

it("counts trends by rule, company and day, and logs an accidental press with its words", async () => {
  const DAY = 86_400;
  const tenCode = (seconds) => said(seconds, "E31", "Engine 31 to Command, 10-4");
  const press = (seconds, from) => ({
    type: "emergency_button",
    at: at(seconds),
    from,
    talkgroup: "A7",
  });
  const { trends } = await reviewed([
    dispatch(0),
    tenCode(300),
    press(400, "T2-B"),
    said(410, "T2-B", "Truck 2 to Carroll, that was an accidental activation"),
    press(500, "E41-A"),
    { ...press(510, "E41-A"), type: "emergency_reset" },
    dispatch(2 * DAY, { incident: "F2" }),
    tenCode(2 * DAY + 300),
  ]);

  expect(trends.periods.map(({ name }) => name)).toEqual([
    "2025-10-04",
    "2025-10-05",
    "2025-10-06",
  ]);
  expect(trends.rules.find(({ rule }) => rule === "phrase.ten-code")).toMatchObject({
    count: 2,
    incidents: 2,
    byPeriod: [1, 0, 1],
  });
  expect(trends.companies.find(({ unit }) => unit === "E31").commonest).toContainEqual({
    rule: "phrase.ten-code",
    count: 2,
  });
  expect(trends.companies.find(({ unit }) => unit === "T2").accidentalButtons).toBe(1);
  expect(trends.buttons).toMatchObject([
    { unit: "T2", outcome: "accidental", words: expect.stringContaining("accidental activation") },
    { unit: "E41", outcome: "reset", words: null },
  ]);
});
