import { describe, expect, test } from "vitest";
import { runCli } from "../../../fixtures/support/run-cli.ts";
import { button, GONE, region, row } from "./support/board.ts";
import { chromium, expectAccessible, expectText, openDesk } from "./support/browser.ts";
import { startServe } from "./support/server.ts";
import { houseFire, said } from "./support/traffic.ts";

describe.skipIf(!chromium)("false alarms and cautions on the monitor", () => {
  test("a misheard MAYDAY ends only on a ticked form, and the log says so wherever it is read", async () => {
    const server = await startServe();
    await server.post([...houseFire(), said("E31-B", "Mayday, mayday, we need a fan", 5)]);
    const desk = await openDesk(server.url);
    const card = region(desk, "MAYDAY E31");
    await card.waitFor();
    expect(await button(card, "False alarm…").count()).toBe(0);
    await desk.keyboard.press("a");
    await button(card, "False alarm…").click();

    const form = desk.getByRole("dialog");
    const [tick, end] = [form.getByRole("checkbox"), button(form, "End it as a false alarm")];
    await end.click();
    await tick.check();
    await server.post(said("E31-B", "Mayday, mayday, a fan at the front door"));
    await expectText(form, "a fan at the front door");
    expect(await tick.isChecked()).toBe(false);
    expect((await server.state()).incidents[0]?.maydays).toHaveLength(1);
    await expectAccessible(desk);

    await tick.check();
    await end.click();
    await card.waitFor(GONE);
    await button(desk, /MAYDAY E31 marked a false alarm at/).waitFor();
    await row(region(desk, "Due now"), /alert tone|PAR is due/)
      .first()
      .waitFor(GONE);

    const input = await (await fetch(`${server.url}/api/events`)).text();
    const read = (...args: string[]) => runCli([...args, "-"], { input }).stdout;
    expect(read("replay")).toMatch(/mayday\.declared .* false alarm/);
    const labels = read("report", "--format", "labels");
    expect(runCli(["evaluate", "-"], { input: labels }).stdout).toMatch(/False alarms +2 of 2/);
  });

  test("cautions gather quietly on a crew, and then make one prompt", async () => {
    const server = await startServe();
    await server.post([...houseFire(), said("E31", "Zero visibility and high heat up here", 20)]);
    const desk = await openDesk(server.url);
    const cautions = region(desk, "Cautions");
    await expectText(cautions, /E31.*No visibility.*High heat.*no known predictive value/s);
    const prompt = row(region(desk, "Due now"), "no known predictive value");
    expect(await prompt.count()).toBe(0);

    await server.post(said("E31", "The floor feels spongy"));
    await expectText(prompt, "Engine 31: no visibility, high heat, weak floor");
    await expectAccessible(desk);
  });
});
