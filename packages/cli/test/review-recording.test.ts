import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { speechModel } from "../../../fixtures/support/speech-model.ts";
import { aired, channelWav, MAYDAY_CALLS } from "../../../fixtures/support/spoken-traffic.ts";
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

const model = speechModel();
const calls = await aired();
const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

async function importRecording(flags, rounds = 1) {
  const server = await startServe(flags);
  const page = await openDesk(`${server.url}/review`);
  const folder = tempFolder({ "fire.wav": channelWav(Array(rounds).fill(calls).flat()) });
  await page.getByLabel("Choose files").setInputFiles(join(folder, "fire.wav"));
  await page.getByLabel("When it starts").fill("2025-10-04T14:00");
  await page.getByLabel("Its talkgroup").fill("A7");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  return page;
}

async function expectMaydayReported(page) {
  await button(page.locator("header"), /^MAYDAY/).waitFor();
  await page.getByRole("button", { name: "Report", exact: true }).click();
  await expectText(page.frameLocator("iframe").locator("body"), /MAYDAY.*trapped/s);
}

describe.skipIf(!chromium)("a recording with no transcript, on the review page", () => {
  it.skipIf(!model)("is stopped, resumed, and becomes a report that holds its MAYDAY", async () => {
    const page = await importRecording(["--model", model, "--model-threads", "1"], 4);
    await page.getByRole("progressbar").waitFor();
    await button(page, "Stop").click();
    await expectText(page.getByRole("list", { name: "Unfinished imports" }), "Stopped");
    await button(page, "Resume").click();
    await page.waitForURL(/case=/, { timeout: 3 * PATIENCE_MS });
    await expectMaydayReported(page);
  });

  it("with no recogniser, plays each line for typing with the keyboard alone", async () => {
    const page = await importRecording([]);
    const restingMs = () =>
      Date.parse(new URL(page.url()).searchParams.get("t")) - Date.parse("2025-10-04T18:00Z");
    for (const [index, text] of MAYDAY_CALLS.entries()) {
      await page.getByRole("dialog", { name: `Line ${index + 1} of 3` }).waitFor();
      // It plays this line, and rests at its end.
      await eventually(() => Math.abs(restingMs() - calls[index].endMs)).toBeLessThan(900);
      if (index === 1) {
        const heardSeconds = await page.evaluate(() =>
          document.querySelector("audio").played.end(0),
        );
        expect(heardSeconds).toBeGreaterThan(calls[0].startMs / 1000 + 1);
      }
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    }
    const drawer = page.getByRole("dialog");
    await expectText(drawer, "That was the last. Every line has its words.");
    await page.keyboard.press("PageUp");
    await eventually(() => page.getByLabel(/^What was said/).inputValue()).toBe(MAYDAY_CALLS[1]);
    await expectAccessible(page);
    await page.keyboard.press("Escape");

    await page.reload();
    await expectText(region(page, "Transcript"), MAYDAY_CALLS[2]);
    await expectMaydayReported(page);
  });
});
