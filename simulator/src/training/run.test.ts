import { loadProfile } from "@fireground/model/profiles";
import { expect, it } from "vitest";
import { listDrills, loadDrill } from "../load-drill.ts";
import { DrillRun, debriefOf, linesOf, listingOf, SEAT_ROLES, seatViewOf } from "./index.ts";
import { playSeat } from "./scripted-trainee.ts";
import { topicOf } from "./topics.ts";

const profile = loadProfile("carroll-2025");
const COACHED = { coach: true, revealed: new Set<number>() };

/** A drill played by the book until the first duty of that title. */
function runUntil(drill, role, title, seed = 1) {
  const run = new DrillRun({ profile, drill: loadDrill(drill), roles: [role], seed });
  const duty = playSeat(run, role, { stopsAt: (cue) => topicOf(cue).title === title });
  const say = (text) => {
    run.actInGap(role, { type: "transmit", text });
    const before = linesOf(run, role).length - 1;
    run.advance(25_000);
    return linesOf(run, role, before);
  };
  return {
    run,
    cue: duty?.cue,
    say,
    view: (coaching = COACHED) => seatViewOf(run, role, coaching),
  };
}

it("has a crew give the CAN report that it was asked for", () => {
  const { run, say } = runUntil("clean-house-fire", "commander", "Progress report");
  const crew = run.signs.spoken(run.playing.truth().crews.find(({ inside }) => inside)?.unit ?? "");

  const lines = say(`Command to ${crew}, give me a CAN report`);

  expect(lines[0]?.understood).toEqual([expect.stringContaining("Call for a CAN report")]);
  expect(lines).toContainEqual(
    expect.objectContaining({ from: crew, text: expect.stringMatching(/floor.*need/) }),
  );
});

it.each([
  ["first_officer", "Brief initial report"],
  ["interior_crew", "Entry report"],
  ["commander", "Progress report"],
  ["dispatcher", "Notification"],
])("asks the %s to say unclear words again", (role, title) => {
  const lines = runUntil("clean-house-fire", role, title).say(
    "um the thing is over by the other thing",
  );
  expect(lines[0]?.understood).toEqual([]);
  expect(lines.map(({ text }) => text).join()).toMatch(/say again|repeat your last/);
});

it("repeats an ignored MAYDAY while the air runs down", () => {
  const { run } = runUntil("double-mayday", "commander", "MAYDAY readback");
  run.advance(120_000);
  const calls = linesOf(run, "commander").filter(({ text }) => /^mayday/i.test(text));
  const first = calls.filter(({ from }) => from === calls[0]?.from);
  const air = first.flatMap(({ text }) => /(\d+) psi/.exec(text)?.[1] ?? []).map(Number);
  expect(air.at(-1)).toBeLessThan(air[0] ?? 0);
});

it("shows a seat only what it could see", () => {
  const rolling = runUntil("basement-fire", "first_officer", "Responding").view().scene;
  const arrived = runUntil("basement-fire", "first_officer", "Brief initial report");
  const inside = runUntil("double-mayday", "interior_crew", "Emergency button").view().scene;
  const desk = runUntil("basement-fire", "dispatcher", "Notification").view().scene;

  expect([rolling.building, inside.building, desk.building]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(arrived.view().scene.building?.faces.C[0]).toEqual({ floor: -1, shows: "fire" });
  expect(inside.inside?.trouble).toMatch(/^You.*Floor 2, side/);
  expect(arrived.view().prompts[0]?.model).toBeUndefined();
  expect(arrived.view({ ...COACHED, coach: false }).prompts).toMatchObject([{ elements: [] }]);
});

it("charges nothing for a corrected mishearing, and lets the crews hear only the right words", () => {
  const role = "first_officer";
  const [clear, misheard] = [0, 1].map(() => runUntil("clean-house-fire", role, "360 report"));
  const { text } = clear.cue;
  clear.say(text);
  const [line] = misheard.say("tree sixty is come pleat");

  misheard.run.correct(role, line.id, text);

  const [expected, actual] = [clear, misheard].map(({ run }) => {
    playSeat(run, role);
    return debriefOf(run, role, { isTimed: true });
  });
  expect([actual.score, actual.skills]).toEqual([100, expected.skills]);
  expect(JSON.stringify(misheard.run.events())).not.toMatch(/pleat|say again/);
  expect(JSON.stringify(actual.moments)).toContain('"misheardAs":"tree sixty is come pleat"');
});

it("refuses to correct any but the last transmission", () => {
  const { run } = runUntil("clean-house-fire", "first_officer", "360 report");
  const [first] = linesOf(run, "first_officer").filter(({ understood }) => understood);
  expect(() => run.correct("first_officer", first.id, "anything")).toThrow(/Only your last/);
});

it("retries from a moment with the same past, and a new future", () => {
  const { run } = runUntil("double-mayday", "interior_crew", "Emergency button");
  const [atMs, past] = [run.nowMs, run.events()];
  run.advance(Number.POSITIVE_INFINITY);
  expect(debriefOf(run, "interior_crew", { isTimed: true }).verdict).toBe("failed");

  run.retry(atMs);

  expect(run.events()).toEqual(past);
  playSeat(run, "interior_crew");
  expect(debriefOf(run, "interior_crew", { isTimed: true })).toMatchObject({
    verdict: "passed",
    aids: ["Retries: 1"],
  });
});

it("credits a MAYDAY called without the button, and marks the button down", () => {
  const role = "interior_crew";
  const { run, say, view } = runUntil("double-mayday", role, "Emergency button");
  const { callSign, scene } = view();
  const [, side] = /side (\w+)/.exec(scene.inside?.trouble ?? "") ?? [];
  const { what } = run.playing.truth().distress[0];
  say(`Mayday mayday mayday, ${callSign}, ${what}, second floor ${side} side`);
  playSeat(run, role, { ignores: ({ action }) => action === "button" });

  const { moments, reasons } = debriefOf(run, role, { isTimed: true });

  const results = (title) =>
    moments.find((each) => each.title === title)?.points.map((point) => point.result);
  expect(reasons.join()).not.toContain("Missed MAYDAY");
  expect(results("MAYDAY")).not.toContain("missed");
  expect(results("Emergency button")).not.toContain("earned");
});

it.each([
  ["mayday", "MAYDAY"],
  ["collapse", "Exit report"],
] as const)("makes an instructor's %s a duty that can be met", (trouble, title) => {
  const role = "interior_crew";
  const { run } = runUntil("clean-house-fire", role, "Benchmark");
  run.inject(trouble);

  playSeat(run, role);

  const { moments, verdict } = debriefOf(run, role, { isTimed: true });
  expect(JSON.stringify(run.events())).toMatch(new RegExp(trouble));
  expect(moments.map((moment) => moment.title)).toContain(title);
  expect(verdict).toBe("passed");
});

it("tells a trainee in a dead spot why the radio refuses", () => {
  const { run, say, view } = runUntil("clean-house-fire", "interior_crew", "Benchmark");
  run.inject("dead_spot");
  run.act("interior_crew", { type: "key" });
  run.advance(1000);
  expect(view().radio).toMatchObject({
    inCoverage: false,
    signal: { meaning: expect.stringMatching(/^Out of range/) },
  });
  expect(say("primary negative")[0]?.understood).toHaveLength(1);
});

it("lists exactly the seats that each drill has", () => {
  for (const drill of listDrills().map(loadDrill)) {
    const seats = SEAT_ROLES.filter((role) => {
      try {
        return new DrillRun({ profile, drill, roles: [role], seed: 1 });
      } catch {
        return false;
      }
    });
    expect(listingOf(profile, drill).roles, drill.name).toEqual(seats);
  }
});

it("has Command ask again when a trainee's PAR proves nothing", () => {
  const { say } = runUntil("evacuation-missing-member", "interior_crew", "PAR");

  const lines = say("I think we're probably PAR with 3");

  expect(lines[0]?.understood).toEqual([]);
  expect(lines.map(({ text }) => text).join()).toMatch(/repeat your PAR/);
});
