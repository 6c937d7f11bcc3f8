import { describe, expect, test } from "vitest";
import { region, row } from "./support/board.ts";
import { chromium, expectAccessible, expectText, openDesk } from "./support/browser.ts";
import { startServe } from "./support/server.ts";
import { busyCounty, houseFire, inOrder, mayday, said } from "./support/traffic.ts";

describe.skipIf(!chromium)("what is in sight", () => {
  test("countdowns stay in sight under a long queue, and a card names every benchmark", async () => {
    const server = await startServe();
    const supply = said("E11", "Engine 11 to Command, water supply established", 60);
    await server.post(inOrder(...houseFire(), ...busyCounty(), supply, mayday()));
    const desk = await openDesk(server.url);

    await expectText(row(region(desk, "Incidents"), "418 Larkspur"), /Water on\s+Primary\s+Supply/);
    const due = region(desk, "Due now");
    for (const [width, height] of [
      [1920, 1080],
      [1180, 820],
      [820, 1180],
    ]) {
      await desk.setViewportSize({ width, height });
      const countdown = await due
        .getByText(/^in \d+:\d\d$/)
        .first()
        .boundingBox();
      const panel = await due.boundingBox();
      expect(countdown.y + countdown.height).toBeLessThanOrEqual(panel.y + panel.height);
    }
  });

  test("entry control lists each member's task, times and air", async () => {
    const server = await startServe();
    await server.post([
      ...houseFire(),
      said(
        "E41",
        "Entry Control to Command, Firefighter Okafor, Engine 31, in for search, 4500 psi",
        50,
      ),
      said(
        "E41",
        "Entry Control to Command, Firefighter Marsh, Truck 2, in for overhaul, 4300 psi",
        40,
      ),
      said("E41", "Entry Control to Command, Okafor is out, 1800 pounds", 10),
    ]);
    const desk = await openDesk(server.url);

    const member = (name) =>
      region(desk, "Entry control").getByRole("row").filter({ hasText: name });
    await expectText(member("Okafor"), /E31\s+Search\s+[\d:]+ · 4500 psi\s+[\d:]+ · 1800 psi/);
    await expectText(member("Marsh"), /4300 psi\s*$/);
    await expectAccessible(desk);
  });
});
