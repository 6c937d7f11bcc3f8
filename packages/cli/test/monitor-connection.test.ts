import { changeAccounts, PASSWORD, staffedStore, until } from "@fireground/server/testing";
import { toneWav } from "@fireground/simulator/audio";
import { describe, expect, onTestFinished, test } from "vitest";
import { systemProgram } from "../../../fixtures/support/system-package.ts";
import { initdb, startPostgres } from "../../server/test/services.ts";
import { alert, button, GONE, logIn, region, row } from "./support/board.ts";
import {
  chromium,
  expectAccessible,
  expectSounding,
  expectText,
  openDesk,
} from "./support/browser.ts";
import { startServe } from "./support/server.ts";
import { happened, houseFire, mayday } from "./support/traffic.ts";

const prlimit = systemProgram("prlimit", "util-linux");

describe.skipIf(!chromium)("what the desk says of itself", () => {
  test("blocked sound is shown until a key is pressed, and then the MAYDAY sounds", async () => {
    const server = await startServe();
    await server.post(mayday());
    const desk = await openDesk("about:blank");
    // Chromium counts a test's look at the page as a touch, so the page must settle unobserved.
    await Promise.all([desk.waitForEvent("websocket"), desk.goto(server.url)]);
    await alert(desk, "Sound is blocked").waitFor();
    await desk.keyboard.press("x");
    await alert(desk, "Sound is blocked").waitFor(GONE);
    await expectSounding(desk, true);
  });

  test("a server that hangs is a lost connection, though its socket stays open", async () => {
    const server = await startServe();
    const desk = await openDesk(server.url);
    await desk.getByText("No open incidents").click();

    server.freeze(true);
    await alert(desk, "Connection lost").waitFor();
    await expectSounding(desk, true);
    await expectAccessible(desk);
    await button(desk, "Quiet until it is back").click();
    await expectSounding(desk, false);

    server.freeze(false);
    await server.post(mayday());
    await alert(desk, "Connection lost").waitFor(GONE);
    await expectSounding(desk, true);
  });

  test.skipIf(!prlimit)(
    "a full disk is shown until there is room, and a MAYDAY still is",
    async () => {
      const server = await startServe();
      await server.post(houseFire());
      const desk = await openDesk(server.url);
      await region(desk, "Selected incident").click();

      server.fillDisk(true);
      const answer = await fetch(`${server.url}/api/events`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(mayday()),
      });
      expect(answer.status).toBe(503);
      await alert(desk, "Server trouble").waitFor();
      await desk.getByRole("heading", { name: "MAYDAY E31" }).waitFor();
      await expectSounding(desk, true);
      await expectAccessible(desk);

      server.fillDisk(false);
      await alert(desk, "Server trouble").waitFor(GONE);
    },
  );

  test("an action that cannot be logged says so, and a form keeps its words", async () => {
    const server = await startServe();
    await server.post(houseFire());
    const desk = await openDesk(server.url);
    await button(desk, "Report").waitFor();
    await server.kill();

    await button(desk, "Tick off").first().click();
    await alert(desk, "The server cannot be reached").waitFor();
    await button(desk, "Dismiss").click();
    await button(desk, "Report").click();
    await desk.getByLabel("Words").fill("Medic 38 on scene");
    await desk.keyboard.press("Enter");
    await alert(desk, "The server cannot be reached").waitFor();

    await server.restart();
    await desk.keyboard.press("Enter");
    await expectText(row(region(desk, "Radio"), "Medic 38 on scene"), "Entered by local");
  });

  test("a silent feed is named until it is back", async () => {
    const server = await startServe();
    const desk = await openDesk(server.url);
    await server.post(happened("feed_status", { source: "north tower", status: "down" }));
    await alert(desk, "Feed “north tower” silent").waitFor();
    await server.post(happened("feed_status", { source: "north tower", status: "up" }));
    await alert(desk, "north tower").waitFor(GONE);
  });

  test("a login that ends says that the desk is no longer monitoring", async () => {
    const { location } = await staffedStore();
    const server = await startServe(["--require-login"], { dataDir: location.dataDir });
    const desk = await openDesk(server.url);
    await logIn(desk, "viewer", PASSWORD);
    await desk.getByText("No open incidents").waitFor();
    await changeAccounts(location, (accounts) => accounts.remove("user", "viewer"));
    await alert(desk, "Your login has ended").waitFor();
    await expectSounding(desk, true);
  });

  test("an uploaded call with no transcript can be played", async () => {
    const server = await startServe(["--feed-key", "north-tower-key-0001"]);
    const call = new FormData();
    const fields = {
      key: "north-tower-key-0001",
      system: "1",
      talkgroup: "7",
      dateTime: new Date().toISOString(),
    };
    for (const [name, value] of Object.entries(fields)) call.set(name, value);
    call.set("audio", new Blob([toneWav("evacuation")], { type: "audio/wav" }), "call.wav");
    expect(
      (await fetch(`${server.url}/api/call-upload`, { method: "POST", body: call })).status,
    ).toBe(200);

    const desk = await openDesk(server.url);
    const fetched = desk.waitForResponse(/\/api\/audio\//);
    await button(row(region(desk, "Radio"), "No transcript"), "Play audio").click();
    expect((await fetched).ok()).toBe(true);
    // It reads "Play audio" again only after playing to the end; a failure reads "No audio".
    await button(desk, "Play audio").waitFor();
  });

  test("the demonstration is marked as a simulation", async () => {
    const desk = await openDesk((await startServe(["--demo"])).url);
    await desk.getByRole("banner").getByText("Simulation").waitFor();
    await region(desk, "Selected incident").waitFor();
  });

  test.skipIf(!initdb)("the desk follows a takeover by the standby, still logged in", async () => {
    const postgres = await startPostgres();
    onTestFinished(() => postgres.remove());
    const database = await postgres.createDatabase();
    const { keys } = await staffedStore(database);
    const start = () =>
      startServe(["--database", database, "--require-login"], { feedKey: keys.feed });
    const leader = await start();
    await leader.post(houseFire());
    const standby = await start();
    await until(async () =>
      (await (await fetch(`${leader.url}/api/session`)).text()).includes(standby.url),
    );
    const desk = await openDesk(leader.url);
    await logIn(desk, "dispatcher", PASSWORD);
    await region(desk, "Selected incident").waitFor();

    await leader.kill();
    await until(async () => (await fetch(`${standby.url}/readyz`)).ok);
    await standby.post(mayday());
    await button(region(desk, "MAYDAY E31"), "Acknowledge").click();
    await expectText(region(desk, "Radio"), /Acknowledged.*dispatcher/);
  });
});
