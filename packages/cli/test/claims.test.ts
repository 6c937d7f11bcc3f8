import { describe, expect, test } from "vitest";
import { button, GONE, region, row } from "./support/board.ts";
import { chromium, expectAccessible, expectText, openDesk } from "./support/browser.ts";
import { startServe } from "./support/server.ts";
import { houseFire, said } from "./support/traffic.ts";

const doubtfulExits = () => [
  ...houseFire(),
  said("E11", "Command to all units, evacuate the building", 50),
  said("E31", "Engine 31 to Command, I think we're all out of the building with 3", 30),
  said("T2", "Truck 2 to Command, I believe we are out of the building with 4", 20),
  said("E11", "Command to Carroll, stand by", 10),
];
const inside = (page) => region(page, "Evacuation").locator(".fact", { hasText: "counted inside" });

describe.skipIf(!chromium)("unconfirmed claims", () => {
  test("a dispatcher confirms one and dismisses another, and a reviewer rules otherwise", async () => {
    const server = await startServe();
    await server.post(doubtfulExits());
    const desk = await openDesk(server.url);
    const card = region(desk, "Evacuation");
    await expectText(row(card, "E31").first(), /I think we're all out.*Not counted/s);
    await expectText(region(desk, "Crews inside"), /Unconfirmed.*I believe we are out/s);
    await expectText(region(desk, "Radio"), "Exit (not proven)");
    await button(card, "Confirm that Engine 31 is out with 3").click({ trial: true });

    // Ticking off the prompt hides nothing, and the keys do nothing until a claim is chosen.
    const prompt = row(region(desk, "Due now"), "Unconfirmed: Engine 31");
    await expectText(prompt, "confirm your crew is out of the building");
    await button(prompt, "Tick off").click();
    await prompt.waitFor(GONE);
    await desk.keyboard.press("y");
    await expectText(region(desk, "Incidents"), /7 inside.*2 unconfirmed/s);
    await desk.keyboard.press("u");
    await expectAccessible(desk);

    await desk.keyboard.press("y");
    await expectText(inside(desk), "4");
    await desk.keyboard.press("y");
    await desk.keyboard.press("u");
    await desk.keyboard.press("x");
    await expectText(
      region(desk, "Radio"),
      /Dismissed: Truck 2 is out.*Confirmed: Engine 31 is out/s,
    );
    expect(await desk.locator("[data-claim]").count()).toBe(0);
    await expectText(inside(desk), "4");

    await desk.goto(`${server.url}/review`);
    await desk
      .getByRole("link", { name: /Larkspur/ })
      .first()
      .click();
    await desk.getByText("Key moments").click();
    await button(desk, /Unconfirmed: Truck 2/)
      .last()
      .click();
    await button(card, "Confirm that Truck 2 is out with 4").click();
    await expectText(inside(desk), "3");
    await expectText(region(desk, "Key moments"), /Confirmed: Truck 2 is out with 4\s+Ruling by/);
  });
});
