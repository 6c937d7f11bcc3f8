import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadProfile } from "@fireground/model/profiles";
import { pastIncident } from "@fireground/server/testing";
import { simulate } from "@fireground/simulator";
import { writeAudio } from "@fireground/simulator/audio";
import { describe, expect, it } from "vitest";
import { wav } from "../../../fixtures/support/recordings.ts";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { button, region } from "./support/board.ts";
import {
  chromium,
  expectAccessible,
  expectText,
  openDesk,
  PATIENCE_MS,
} from "./support/browser.ts";
import { startServe } from "./support/server.ts";

const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

const board = (page) => region(page, "The board at this moment");
const clock = (page) => page.getByRole("timer", { name: "Replay time" });
const currentLine = (page) => region(page, "Transcript").locator("[aria-current]");
const namedButton = (page, name) => page.getByRole("button", { name, exact: true });

/** The recordings that are loaded. */
function deck(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("audio")].map(({ src, currentTime, paused, muted }) => ({
      src,
      currentTime,
      paused,
      muted,
    })),
  );
}
const playing = async (page) => (await deck(page)).find(({ paused }) => !paused);
const addressMs = (page) => Date.parse(new URL(page.url()).searchParams.get("t"));

/** A drill in a folder. Speech is slow to make, so only the calls near the MAYDAY get any. */
async function simulatedMayday() {
  const folder = tempFolder();
  const events = [
    ...simulate({ profile: loadProfile("carroll-2025"), drill: "mayday-heavy-traffic" }),
  ];
  const index = events.findIndex(({ text }) => /^mayday/i.test(text));
  const spoken = [];
  for await (const event of writeAudio(events.slice(index - 2, index + 3), folder))
    spoken.push(event);
  events.splice(index - 2, spoken.length, ...spoken);
  writeFileSync(
    join(folder, "drill.jsonl"),
    events.map((event) => JSON.stringify(event)).join("\n"),
  );
  return { folder, call: events[index] };
}

describe.skipIf(!chromium)("the review page", () => {
  it("imports a simulated MAYDAY with audio, and keeps the audio and the board in step", async () => {
    const { folder, call } = await simulatedMayday();
    const callMs = Date.parse(call.at);
    const server = await startServe();
    const page = await openDesk(`${server.url}/review`);

    await page.getByLabel("Choose a folder").setInputFiles(folder);
    await expectText(board(page), /House Fire/);
    expect(await board(page).innerText()).not.toContain("MAYDAY");
    await page.getByLabel("Speed").selectOption("0.5");
    await button(page.locator("header"), /^MAYDAY/).click();
    await eventually(async () => (await playing(page))?.currentTime).toBeGreaterThan(0.5);
    await page.keyboard.press("Space");
    await eventually(() => addressMs(page)).toBeGreaterThan(callMs);

    // The clip that was playing is the MAYDAY's, and it stands where the clock does.
    const clip = (await deck(page)).find(({ currentTime }) => currentTime > 0);
    const served = Buffer.from(await (await fetch(clip.src)).arrayBuffer());
    expect(served.equals(readFileSync(join(folder, call.audio)))).toBe(true);
    expect(Math.abs(callMs + clip.currentTime * 1000 - addressMs(page))).toBeLessThan(100);
    await expectText(currentLine(page), call.text);
    const seconds = Math.floor((addressMs(page) - callMs) / 1000);
    await expectText(
      board(page),
      new RegExp(`MAYDAY ${call.from.split("-")[0]}.*?0:0${seconds}`, "s"),
    );
    await page.getByRole("img", { name: "Waveform", exact: true }).waitFor();
    await expectAccessible(page);

    // The address opens at the same moment, and a step back takes the MAYDAY off the board.
    const moment = await clock(page).innerText();
    await page.reload();
    await expectText(clock(page), moment);
    await button(page, "Previous transmission").click();
    await eventually(() => addressMs(page)).toBe(callMs);
    await page.keyboard.press("ArrowLeft");
    await eventually(() =>
      board(page)
        .getByRole("heading", { name: /MAYDAY/ })
        .count(),
    ).toBe(0);

    expect(await server.events()).toEqual([]);
    expect(await page.title()).not.toContain("MAYDAY");
  });

  it("plays one long recording by its timed transcript, skipping silence and muting", async () => {
    const cues = [
      "1\n00:00:02,000 --> 00:00:03,000\nE31: Engine 31 on scene, smoke showing",
      "2\n00:01:40,000 --> 00:01:41,000\nE31: Engine 31 entering side Alpha with 3",
      "3\n00:03:00,000 --> 00:04:50,000\nE31: Engine 31 to Command, water on the fire",
    ];
    const folder = tempFolder({ "fire.srt": cues.join("\n\n"), "fire.wav": wav([[900, 300]]) });
    const page = await openDesk(`${(await startServe()).url}/review`);

    await page
      .getByLabel("Choose files")
      .setInputFiles(["fire.srt", "fire.wav"].map((name) => join(folder, name)));
    await namedButton(page, "Play").click();

    // Three minutes in, well within the test's patience only if the silences were skipped.
    await eventually(async () => (await playing(page))?.currentTime).toBeGreaterThan(180);
    await expectText(currentLine(page), "water on the fire");
    await expectText(region(page, "Inside now"), "E31 × 3");
    await page.getByLabel("Skip silence").uncheck();
    await page.getByLabel("Speed").selectOption("2");
    await button(page, "Mute A7").click();
    await eventually(() => playing(page)).toMatchObject({ muted: true });
  });

  it("finds last night's fire, takes a note and a correction, and hands over its report", async () => {
    const server = await startServe();
    await server.post(pastIncident("mayday"));
    const page = await openDesk(`${server.url}/review`);

    await page.getByRole("searchbox", { name: "Search" }).fill("pinned");
    await expectText(region(page, "Incidents found"), "my leg's pinned");
    await expectAccessible(page);
    await page.getByRole("link", { name: /I went through the floor/ }).click();
    await expectText(clock(page), "02:23:02");

    await namedButton(page, "Note").click();
    await page.getByRole("textbox", { name: "Note" }).fill("<b>Ask</b> about the floor");
    await button(page, "Save the note").click();
    await button(currentLine(page), "Correct").click();
    await page.getByLabel("What was said").fill("Squad 6 to Command, we need a longer line.");
    await button(page, "Save the correction").click();
    await expectText(currentLine(page), /longer line.*Corrected by local; was .*Mayday, mayday/s);
    await expectText(board(page), "MAYDAY RS6");

    await button(page, "Hold").click();
    await page.getByLabel("Reason").fill("Injury inquiry");
    await button(page, "Place the hold").click();
    await button(page, "Held").waitFor();

    await button(page, "Compare").click();
    await expectText(
      region(page, "Findings that differ"),
      /MAYDAY from Rescue Squad 6.*Not raised/s,
    );
    await expectAccessible(page);

    await namedButton(page, "Report").click();
    await expectText(
      page.frameLocator("iframe").locator("main"),
      /<b>Ask<\/b> about the floor.*Differences from the live board/s,
    );
    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      button(page, /ICS 309 radio log/).click(),
    ]);
    expect(saved.suggestedFilename()).toBe("2025-11-21-F25-1121-ics309.csv");
    expect(readFileSync(await saved.path(), "utf8")).toContain(
      "longer line. [corrected by local; was",
    );

    await page.goto(`${server.url}/review?view=trends`);
    await expectText(region(page, "Emergency button log"), "With a MAYDAY");
    await expectAccessible(page);
  });

  it("says why a dropped file cannot be read", async () => {
    const page = await openDesk(`${(await startServe()).url}/review`);
    await page.getByText("Drop files or a folder here").waitFor();

    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["%PDF-1.7"], "scan.pdf"));
      return transfer;
    });
    await page.dispatchEvent("main", "drop", { dataTransfer });

    await expectText(
      region(page, "Imports").getByRole("alert"),
      /scan\.pdf.*export the log as CSV/s,
    );
  });
});
