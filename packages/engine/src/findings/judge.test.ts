import { expect, it } from "vitest";
import { carroll } from "../../test/script.ts";
import { doctrineOf } from "../doctrine.ts";
import { World } from "../fold/world.ts";
import { maydayRules } from "../rules/mayday.ts";
import { silentCall } from "../signals.ts";
import { Judge } from "./judge.ts";

it("reports a rule that throws, and runs the others", () => {
  const world = new World(doctrineOf(carroll));
  const broken = { id: "mayday.incomplete", summary: "", on: { mayday: () => JSON.parse("{") } };
  const judge = new Judge(world.doctrine, world.zones, world.feeds, world.findings, 0, [
    broken,
    maydayRules[0],
  ]);
  const open = world.incidents.start(0, "F1");

  judge.hear(open, {
    type: "mayday",
    call: silentCall(world.doctrine, 0),
    report: { kind: "mayday" },
  });

  expect(judge.faults).toEqual([
    expect.stringContaining("rule mayday.incomplete failed on incident F1"),
  ]);
  expect(world.findings.of(open).hasOpenEmergency()).toBe(true);
});

it("keeps an incident running after its machine throws", () => {
  const world = new World(doctrineOf(carroll));
  const open = world.incidents.start(0, "F1");
  const call = silentCall(world.doctrine, 0);

  world.judge.hear(open, { type: "alerted", call, alert: null });
  world.judge.hear(open, { type: "mayday", call, report: { kind: "mayday" } });

  expect(world.judge.faults[0]).toContain("signal alerted failed");
  expect(open.phase.mayday).toBe("unanswered");
});
