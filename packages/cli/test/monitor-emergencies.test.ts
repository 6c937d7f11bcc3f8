import { connectAsync } from "mqtt";
import { describe, expect, test } from "vitest";
import { freePort } from "../../server/test/services.ts";
import { alert, button, GONE, region, row } from "./support/board.ts";
import {
  chromium,
  expectAccessible,
  expectSounding,
  expectText,
  openDesk,
} from "./support/browser.ts";
import { startServe } from "./support/server.ts";
import { busyCounty, happened, houseFire, mayday, said } from "./support/traffic.ts";

async function publish(port: number, ...events: object[]) {
  const feed = await connectAsync(`mqtt://127.0.0.1:${port}`, { reconnectPeriod: 0 });
  await feed.publishAsync("fireground/events", JSON.stringify(events), { qos: 1 });
  await feed.endAsync();
}

const readback = (secondsAgo = 0) =>
  said(
    "E11",
    "Command copies the mayday, Engine 31 trapped on the second floor side Charlie",
    secondsAgo,
  );

describe.skipIf(!chromium)("emergencies on the monitor", () => {
  test("a MAYDAY goes from MQTT to two desks, through acknowledgement, a crash and clearance", async () => {
    const broker = await freePort();
    const server = await startServe(["--mqtt-port", `${broker}`]);
    await publish(broker, ...houseFire(), ...busyCounty());
    const [first, second] = [await openDesk(server.url), await openDesk(server.url)];
    const desks = [first, second];
    for (const desk of desks) await button(desk, /Tolliver Court.*Staffing/).click();
    await second.keyboard.press("?");

    await publish(broker, mayday(), readback());
    for (const desk of desks) {
      await expectText(
        region(desk, "MAYDAY E31"),
        /Okafor.*Trapped.*Second floor.*Floor 2, side Alpha/s,
      );
      await expectText(region(desk, "Selected incident"), "418 Larkspur Lane");
      await expectSounding(desk, true);
    }
    await second.getByRole("dialog").waitFor(GONE);
    expect(await first.title()).toMatch(/^MAYDAY E31/);
    await expectText(
      region(first, "Due now").getByRole("listitem").first(),
      /alert tone.*Carroll to all units/s,
    );
    await expectAccessible(first);

    await first.keyboard.press("a");
    for (const desk of desks) {
      await expectText(region(desk, "MAYDAY E31"), /Acknowledged\s+local/);
      await expectSounding(desk, false);
    }
    expect(await button(region(first, "MAYDAY E31"), /Shelve|Tick off/).count()).toBe(0);

    await server.kill();
    for (const desk of desks) await alert(desk, "Connection lost").waitFor();
    await expectText(region(first, "MAYDAY E31"), "Okafor");
    await second.context().setOffline(true);
    await server.restart();
    await publish(broker, said("E61", "RIC to Command, we have located the downed firefighter"));
    await second.context().setOffline(false);
    for (const desk of desks) {
      await alert(desk, "Connection lost").waitFor(GONE);
      await expectText(region(desk, "MAYDAY E31"), /Acknowledged.*Located\s+\d\d:\d\d/s);
    }

    await publish(broker, said("E11", "Command to all units, the mayday is cleared"));
    for (const desk of desks) {
      await region(desk, "MAYDAY E31").waitFor(GONE);
      await button(desk, /MAYDAY E31 cleared at/).waitFor();
    }
  });

  test("twelve incidents and two MAYDAYs are all in sight, and are acknowledged one by one", async () => {
    const server = await startServe();
    const second = [
      said("T2", "Mayday, mayday, mayday, Truck 2, lost in the basement", 2),
      said("E11", "Command to Truck 2, I copy your mayday, lost in the basement"),
    ];
    await server.post([...houseFire(), ...busyCounty(), mayday(8), readback(6), ...second]);
    const desk = await openDesk(server.url);
    const cards = [region(desk, "MAYDAY E31"), region(desk, "MAYDAY T2")];
    for (const shown of [...cards, region(desk, "Incidents").getByRole("listitem").nth(11)]) {
      const box = await shown.boundingBox();
      expect(box && box.y + box.height).toBeLessThan(1040);
    }

    await button(region(desk, "MAYDAY E31"), "Acknowledge").click();
    await expectText(region(desk, "MAYDAY E31"), "Acknowledged");
    // The other card has slid under the pointer, in time for the second half of a double click.
    await desk.mouse.down({ clickCount: 2 });
    await desk.mouse.up({ clickCount: 2 });
    await button(desk, "Tick off").first().click();
    await expectText(region(desk, "Radio"), "Ticked off");
    await button(region(desk, "MAYDAY T2"), "Acknowledge").waitFor();
    await expectSounding(desk, true);
  });

  test("a MAYDAY and a button with no known sender or incident still take over a tablet", async () => {
    const server = await startServe();
    const desk = await openDesk(server.url, {
      viewport: { width: 820, height: 1180 },
      hasTouch: true,
    });
    await desk.getByText("No open incidents").waitFor();
    await expectAccessible(desk);

    await server.post(happened("emergency_button", { radioId: "7712345" }));
    const card = region(desk, "Button, unit unknown");
    await expectText(card, "radio 7712345");
    await button(card, "Acknowledge").tap();
    await button(card, "Tick off").tap();
    await card.waitFor(GONE);

    await server.post(
      happened("voice", {
        talkgroup: "B7",
        text: "Mayday mayday mayday, I'm lost in the basement",
      }),
    );
    await expectText(region(desk, "MAYDAY, unit unknown"), /Lost.*Basement/s);
    await button(desk, "Command cleared it").tap();
    await expectAccessible(desk);
    await button(desk, "Enter report").tap();
    await button(desk, /MAYDAY cleared at/).waitFor();
  });

  test("an evacuation's worksheet and PAR board fill as crews answer", async () => {
    const server = await startServe();
    await server.post([
      ...houseFire(),
      said("E11", "Command to all units, evacuate the building immediately"),
    ]);
    const desk = await openDesk(server.url);
    await expectText(region(desk, "Crews inside").getByRole("row", { name: /Floor 2/ }), "E31 × 3");

    await server.post(said("E11", "Command to all units, stand by for a PAR"));
    await expectText(row(region(desk, "PAR"), "E31"), "Waiting");
    await server.post(said("E31", "Engine 31 is out of the building with 3"));
    await expectText(region(desk, "Evacuation"), /not yet reported out\s+T2\s+reported out\s+E31/i);

    await server.post([
      said("E31", "Engine 31 to Command, PAR with 3 side Alpha"),
      said("T2", "Truck 2 to Command, PAR with 3 side Charlie"),
    ]);
    await expectText(row(region(desk, "PAR"), "E31"), /3 of 3\s+PAR/);
    await expectText(row(region(desk, "PAR"), "T2"), /3 of 4\s+Count differs/);
    await expectText(region(desk, "Unaccounted for T2"), "Are you declaring a MAYDAY?");
    await expectAccessible(desk);
  });

  test("a MAYDAY sounds on another page, and leaves a half-typed form alone", async () => {
    const server = await startServe();
    await server.post(houseFire());
    const [away, typing] = [await openDesk(`${server.url}/review`), await openDesk(server.url)];
    await button(away, /sound/).click();
    await button(typing, "Report").click();
    await typing.getByLabel("Words").fill("Medic 38 is ");

    await server.post(mayday());
    await expectSounding(away, true);
    await away.getByRole("link", { name: /MAYDAY E31/ }).click();
    await region(away, "MAYDAY E31").waitFor();
    await region(typing, "MAYDAY E31").waitFor();
    await typing.keyboard.type("at rehab");
    expect(await typing.getByLabel("Words").inputValue()).toBe("Medic 38 is at rehab");
    await button(region(typing, "MAYDAY E31"), "Acknowledge").click();
  });
});
