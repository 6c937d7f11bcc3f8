import { join } from "node:path";
import { expect, it } from "vitest";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { workbook } from "../../feeds/test/read-files.ts";
import { button, region } from "./support/board.ts";
import { chromium, expectAccessible, expectText, openDesk } from "./support/browser.ts";
import { startServe } from "./support/server.ts";

it.skipIf(!chromium)("imports the sheet and columns that were chosen on the preview", async () => {
  const sheets = {
    Radio: [
      ["Logged", "Keyed", "Unit", "Notes", "Heard"],
      ["11/21/2025 09:00:00", "11/21/2025 02:15:10", "E31", "poor audio", "Engine 31 on scene"],
      ["11/21/2025 09:01:00", "11/21/2025 02:23:02", "RS6", "clipped", "Mayday mayday mayday"],
    ],
    Training: [
      ["Time", "Unit", "Message"],
      ["11/20/2025 10:00:00", "T2", "Radio check"],
    ],
  };
  const folder = tempFolder({ "log.xlsx": workbook(sheets) });
  const page = await openDesk(`${(await startServe()).url}/review`);
  const result = region(page, "It is read as");

  await page.getByLabel("Choose files").setInputFiles(join(folder, "log.xlsx"));
  await expectText(result, /Radio check.*warning: columns that hold times are not used: "Keyed"/s);
  await page.getByLabel("Sheet").selectOption("Radio");
  await page.getByLabel("Keyed").selectOption("Time");
  await page.getByLabel("Heard").selectOption("Words");
  await expectText(result, /02:23:02.*RS6.*Mayday mayday mayday/s);
  await expectAccessible(page);
  await button(page, "Import 2 events").click();

  await expectText(region(page, "Transcript"), /02:23:02.*Mayday mayday mayday/s);
  expect(await region(page, "Transcript").innerText()).not.toMatch(/Radio check|poor audio/);
});
