import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, it } from "vitest";
import { debriefAfter } from "../../test/trainees.ts";
import { loadDrill } from "../load-drill.ts";
import { DrillRun, debriefOf, Practice, practiceKindSchema, SEAT_ROLES } from "./index.ts";
import { conditionsFit, troubleFits } from "./score/descriptions.ts";
import { playSeat } from "./scripted-trainee.ts";
import { topicOf } from "./topics.ts";

const profile = loadProfile("carroll-2025");

function play(drill, role, script) {
  const run = new DrillRun({ profile, drill: loadDrill(drill), roles: [role], seed: 3 });
  playSeat(run, role, script);
  return debriefOf(run, role, { isTimed: true });
}

function firstOnScene() {
  const drill = loadDrill("clean-house-fire");
  const run = new DrillRun({ profile, drill, roles: ["first_officer"], seed: 1 });
  const stopsAt = (cue) => topicOf(cue).title === "Brief initial report";
  return { run, text: playSeat(run, "first_officer", { stopsAt })?.cue.text };
}

const lost = ({ moments }) =>
  moments.flatMap(({ points }) => points.filter(({ result }) => result !== "earned"));

describe.each(SEAT_ROLES)("the %s", (role) => {
  it.each([
    ["mayday-heavy-traffic", 1],
    ["evacuation-missing-member", 2],
    ["basement-fire", 3],
  ])("scores 95 or more by the book, in varied words: %s, seed %i", (drill, seed) => {
    const { score, verdict } = debriefAfter("by the book", profile, drill, role, seed);
    expect(verdict).toBe("passed");
    expect(score).toBeGreaterThanOrEqual(95);
  });

  it.each(["silent", "keywords", "wrong facts"] as const)("fails as: %s", (trainee) => {
    expect(debriefAfter(trainee, profile, "double-mayday", role, 4).verdict).toBe("failed");
  });
});

it.each(["interior_crew", "commander", "dispatcher"])(
  "fails the %s for a missed MAYDAY, whatever else went well",
  (role) => {
    let firstMs: number | undefined;
    const debrief = play("mayday-heavy-traffic", role, {
      ignores(cue) {
        if (topicOf(cue).skill !== "mayday") return false;
        firstMs ??= cue.openedAtMs;
        return cue.openedAtMs < firstMs + 70_000;
      },
    });

    expect(debrief.verdict).toBe("failed");
    expect(debrief.reasons[0]).toMatch(/^Missed MAYDAY at \d+:\d\d/);
    expect(debrief.skills.find(({ skill }) => skill === "airtime")?.score).toBeGreaterThan(90);
  },
);

it("keeps the answers to two MAYDAYs apart", () => {
  expect(lost(debriefAfter("by the book", profile, "double-mayday", "commander", 3))).toEqual([]);
});

it("leaves a call for a CAN open while a benchmark is given", () => {
  const debrief = debriefAfter("by the book", profile, "non-hydrant-barn", "first_officer", 8001);
  expect(lost(debrief)).toEqual([]);
});

it("holds a MAYDAY against a commander who never left Main", () => {
  const { reasons } = play("double-mayday", "commander", { ignores: () => true });
  expect(reasons[0]).toMatch(/Missed MAYDAY.*Your radio was not receiving A7/);
});

it("ties a lost point to its transmission, clause and model", () => {
  const debrief = play("clean-house-fire", "first_officer", {
    wordsFor: ({ text }) => text.replace(/with \d personnel/, "with 9 personnel"),
  });

  expect(lost(debrief)).toMatchObject([
    { skill: "accountability", result: "wrong", clause: "4.1.3 III.C.1" },
  ]);
  expect(debrief.moments.find(({ title }) => title === "Entry report")).toMatchObject({
    said: [{ text: expect.stringContaining("with 9") }],
    model: expect.stringMatching(/entering side Alpha.* with [2-5] personnel/),
  });
});

it("marks an entry that jumps the 360, a false MAYDAY and a reversed call", () => {
  const role = "first_officer";
  const { run } = firstOnScene();
  const unit = run.signs.spoken(run.seat(role).radio);
  for (const text of [
    `Carroll from ${unit}, on scene, two story house, fire showing, establishing command`,
    `${unit} entering side Alpha to the first floor for fire attack with 3`,
    `Mayday, mayday, mayday, ${unit}, trapped on the first floor`,
  ]) {
    run.actInGap(role, { type: "transmit", text });
    run.advance(8000);
  }

  const debrief = debriefOf(run, role, { isTimed: true });

  expect(debrief.verdict).toBe("unfinished");
  expect(lost(debrief).map(({ clause }) => clause)).toEqual(
    expect.arrayContaining(["4.1.2 Policy A.2", "4.1.3 III.B.2-4", "4.1.5 III.A"]),
  );
});

it("fails a MAYDAY that sends the rescue to the wrong place", () => {
  const debrief = play("mayday-heavy-traffic", "interior_crew", {
    wordsFor: ({ text }) => text.replace(/^(Mayday.*) on the second floor.*/, "$1 in the basement"),
  });
  expect(debrief).toMatchObject({
    verdict: "failed",
    reasons: [expect.stringContaining("did not: MAYDAY handling")],
  });
});

it("takes a report given in two transmissions", () => {
  const role = "first_officer";
  const { run, text } = firstOnScene();
  const cut = text.indexOf("Laying");
  for (const part of [text.slice(0, cut), `${text.split(",")[0]}, ${text.slice(cut)}`]) {
    run.actInGap(role, { type: "transmit", text: part });
  }

  const debrief = debriefOf(run, role, { isTimed: true });

  expect(debrief.moments.at(-1)?.said).toHaveLength(2);
  expect(lost(debrief)).toEqual([]);
});

describe("short practice", () => {
  it.each(practiceKindSchema.options)("gives the model %s full marks, and nothing none", (kind) => {
    const practice = new Practice(profile, kind, 5);
    const { score, moment } = practice.judge("");
    expect(score).toBeLessThan(20);
    expect(practice.judge(moment.model ?? "").score).toBe(100);
  });

  it("marks one building's 360 down at another", () => {
    const [house, cellar] = [new Practice(profile, "360", 0), new Practice(profile, "360", 2)];
    const { moment } = cellar.judge(house.judge("").moment.model ?? "");
    expect(moment.points).toContainEqual(
      expect.objectContaining({ name: "Basement and its conditions", result: "wrong" }),
    );
  });
});

it.each([
  ["fire", "heavy smoke, high heat", true],
  ["fire", "no smoke, no heat", false],
  ["fire", "light smoke, good visibility", false],
  ["smoke", "light haze, no fire", true],
  ["smoke", "heavy fire", false],
  ["clear", "no smoke or anything", true],
  ["clear", "zero visibility", false],
  ["smoke", "conditions", undefined],
] as const)("in %s, %j fits: %s", (truth, said, fits) => {
  expect(conditionsFit(truth, said)).toBe(fits);
});

it.each([
  ["I'm trapped under a ceiling", "pinned by debris", true],
  ["I'm trapped under a ceiling", "lost", false],
  ["I'm lost and off the line", "what", undefined],
])("%j told as %j fits: %s", (truth, said, fits) => {
  expect(troubleFits(truth, said)).toBe(fits);
});
