import { PASSWORD, staffedStore } from "@fireground/server/testing";
import { describe, expect, test } from "vitest";
import { alert, button, GONE, logIn, region, row } from "./support/board.ts";
import { chromium, expectAccessible, expectText, openDesk } from "./support/browser.ts";
import { startServe } from "./support/server.ts";
import { houseFire, mayday, said } from "./support/traffic.ts";

async function deskAtHouseFire(...more: object[]) {
  const server = await startServe();
  await server.post([...houseFire(), ...more]);
  const desk = await openDesk(server.url);
  await region(desk, "Selected incident").waitFor();
  const press = async (...keys: string[]) => {
    for (const key of keys) await desk.keyboard.press(key);
  };
  return { server, desk, press, drawer: desk.getByRole("dialog") };
}

describe.skipIf(!chromium)("a dispatcher's actions", () => {
  test("what is due is read, shelved and ticked off by keyboard", async () => {
    const { desk, press, drawer } = await deskAtHouseFire();
    const due = region(desk, "Due now");
    await expectText(due, /26 of 28.*RID.*Duration reminder.*in \d:\d\d/s);

    await press("q", "ArrowDown", "Enter");
    await expectText(drawer, /Clause\s+\S*4\.\d.*smoke showing/s);
    await expectAccessible(desk);
    await press("Escape", "s");
    await due.getByText("Shelved (1)").click();
    await expectText(row(due, "RID"), /back in [45]:/);
    await button(due, "Bring back").click();
    await due.getByText("Shelved (1)").waitFor(GONE);

    await press("q", "t");
    await row(due, "26 of 28").waitFor(GONE);
    await press("q", "t");
    await due.getByText("Nothing is due").waitFor();
  });

  test("correcting a misheard transcript raises the MAYDAY, and markup stays text", async () => {
    const { desk, press, drawer } = await deskAtHouseFire(said("T2", "<img src=x> payday"));
    await press("l", "c");
    await drawer.getByLabel("Words").fill("Mayday, mayday, mayday, lost on the first floor");
    await drawer.getByLabel("Sender").fill("Engine 31");
    await expectAccessible(desk);
    await press("Enter");

    await region(desk, "MAYDAY E31").waitFor();
    const line = row(region(desk, "Radio"), "Corrected by local");
    await expectText(line, "was T2: “<img src=x> payday”");
    await expectText(line.locator("mark").first(), "Mayday");
  });

  test("units are split off to another call, and merged back", async () => {
    const { desk, drawer } = await deskAtHouseFire();
    const incidents = region(desk, "Incidents");
    await button(desk, "Split off units").click();
    await button(drawer, "Split").click();
    await expectText(drawer, "Choose the units");
    await drawer.getByLabel("E31").check();
    await drawer.getByLabel("Its address").fill("9 Cole Lane");
    await expectAccessible(desk);
    await button(drawer, "Split").click();
    await row(incidents, "9 Cole Lane").click();
    await expectText(region(desk, "Units"), /E31\s*Inside/);

    await button(desk, "Merge with another incident").click();
    await drawer.getByLabel("Is the same call as").selectOption({ index: 1 });
    await button(drawer, "Merge").click();
    await row(incidents, "9 Cole Lane").waitFor(GONE);
    await expectText(region(desk, "Selected incident"), /418 Larkspur Lane.*E31\s*Inside/s);
    await expectText(
      region(desk, "Radio"),
      /E31 split from.*merged into|merged into.*E31 split from/s,
    );
  });

  test("a dispatch is entered and a unit moved to it by keyboard", async () => {
    const { desk, press, drawer } = await deskAtHouseFire();
    await press("d");
    for (const typed of ["Chimney Fire", "9 Cole Lane", "Engine 71, T7"]) {
      await press("Tab");
      await desk.keyboard.type(typed);
    }
    await expectAccessible(desk);
    await press("Enter");
    await drawer.waitFor(GONE);
    await row(region(desk, "Incidents"), "9 Cole Lane").waitFor();

    await press("m");
    await desk.keyboard.type("RS6");
    await press("Tab", "9", "Tab", "Enter");
    await drawer.waitFor(GONE);
    await press("j");
    await expectText(region(desk, "Units"), /E71.*T7.*RS6/s);

    await press("z");
    await expectText(region(desk, "Zone A"), /A7.*418 Larkspur Lane/s);
    await expectAccessible(desk);
    await press("?");
    await expectText(drawer, "Tick off");
    await expectAccessible(desk);
  });

  test("what the feed missed of a MAYDAY is entered from its worksheet", async () => {
    const { desk, drawer } = await deskAtHouseFire(mayday());
    const card = region(desk, "MAYDAY E31");
    for (const step of ["Command answered", "RIC deployed", "Located", "Extricated"]) {
      await button(card, step).click();
      await button(drawer, "Enter report").click();
      await expectText(row(card, step), /\d\d:\d\d:\d\d/);
      await drawer.waitFor(GONE);
    }
    await button(card, "Command cleared it").click();
    await expectAccessible(desk);
    await button(drawer, "Enter report").click();
    await card.waitFor(GONE);
  });

  test("a dispatcher's action carries their name, and a viewer sees it but has no buttons", async () => {
    const { location, keys } = await staffedStore();
    const server = await startServe(["--require-login"], {
      dataDir: location.dataDir,
      feedKey: keys.feed,
    });
    await server.post([...houseFire(), mayday()]);
    const [desk, wall] = [await openDesk(server.url), await openDesk(server.url)];
    await logIn(desk, "dispatcher", "not the password");
    await alert(desk, "password").waitFor();
    await expectAccessible(desk);
    await logIn(desk, "dispatcher", PASSWORD);
    await logIn(wall, "viewer", PASSWORD);

    await expectText(region(wall, "MAYDAY E31"), "Not acknowledged");
    expect(await button(wall, /^(Acknowledge|Tick off|Shelve|Correct|Move|Report)/).count()).toBe(
      0,
    );
    await button(region(desk, "MAYDAY E31"), "Acknowledge").click();
    await expectText(region(wall, "Radio"), /Acknowledged.*dispatcher/);

    await button(desk, "Log out").click();
    await desk.getByLabel("Password").waitFor();
  });
});
