import { until } from "@fireground/server/testing";
import { describe, expect, test } from "vitest";
import { startTranscriber } from "../../../fixtures/support/transcriber-server.ts";
import { alert, button, region, row } from "./support/board.ts";
import { chromium, expectAccessible, expectText, openDesk } from "./support/browser.ts";
import { startServe } from "./support/server.ts";
import { coachOf, followCoach, say, startAlone, trafficOf } from "./support/trainee.ts";

describe.skipIf(!chromium)("training", () => {
  test.each([
    ["First-arriving officer", "House fire, by the book", "Report content"],
    ["Interior crew", "MAYDAY under heavy traffic", "MAYDAY handling"],
    ["Incident commander", "MAYDAY under heavy traffic", "MAYDAY handling"],
    ["ECC dispatcher", "MAYDAY under heavy traffic", "MAYDAY handling"],
  ])(
    "the %s passes %j by following the coach",
    { timeout: 300_000 },
    async (seat, drill, skill) => {
      const server = await startServe();
      const page = await startAlone(server.url, seat, drill);

      await followCoach(page);

      await expectText(
        region(page, "Result"),
        new RegExp(`^(9[5-9]|100)\\s+Passed.*${skill}\\s+100`, "s"),
      );
      expect(await server.events()).toEqual([]);
    },
  );

  test("a slip is corrected, debriefed, retried and replayed", async () => {
    const { url } = await startServe();
    const page = await startAlone(url, "First-arriving officer", "Basement fire");
    await followCoach(page, /360 report/);
    await button(page, "Charlie").click();
    await page.getByRole("img", { name: /Side Charlie: basement fire.*basement door/ }).waitFor();
    await expectAccessible(page);
    await page.getByLabel("Speed").selectOption("4");

    await say(page, "tree sixty come pleat");
    await expectText(trafficOf(page), /No report in these words/);
    await button(page, "Misheard").click();
    await page.getByLabel("What you really said").fill("360 complete, no basement");
    await page.keyboard.press("Enter");
    await expectText(trafficOf(page), /360 report: no basement/);
    await button(page, "End and debrief").click();

    const slip = row(page.getByRole("article"), "Retry from here").filter({
      hasText: "360 report",
    });
    await expectText(slip, /Corrected from.*Model.*You said none\. True: fire.*4\.1\.3 III\.B/is);
    await expectAccessible(page);
    await button(slip, "Retry from here").click();
    await button(page, "Resume").click();
    await expectText(coachOf(page), /360 report/);
    await button(page, "End and debrief").click();
    await expectText(region(page, "Result"), /Retries: 1/);
    await button(page, "Replay in Review").click();
    await page.waitForURL(/\/review\?/);
    await page.goto(`${url}/training?tab=progress`);
    await expectText(region(page, "Ana Ruiz"), /Passed 0 of 2/);
  });

  test("one trainee's button cuts off the other, while the instructor watches", async () => {
    const { url } = await startServe();
    const instructor = await openDesk(`${url}/training?tab=lead`);
    await instructor.getByRole("radio", { name: "House fire, by the book" }).check();
    await button(instructor, "Open the drill").click();
    const code = await instructor.locator(".training-code").innerText();
    const join = async (name: string, seat: string) => {
      const page = await openDesk(`${url}/training?tab=join`);
      await page.getByRole("textbox", { name: "Code" }).fill(code.toLowerCase());
      await button(page, "Find the drill").click();
      await page.getByRole("radio", { name: new RegExp(`^${seat}`) }).check();
      await page.getByLabel("Your name").fill(name);
      await button(page, "Take the seat").click();
      await expectText(instructor.getByRole("table"), name);
      return page;
    };
    const talker = await join("Ana", "First-arriving officer");
    const caller = await join("Bo", "Interior crew");
    await button(instructor, "Start the drill").click();
    for (const page of [talker, caller]) {
      await page.getByRole("combobox", { name: "Talkgroup" }).selectOption("A11");
      await expectText(region(page, "Your radio").locator(".talkgroup"), "A11");
    }

    await talker.getByLabel("Your words").focus();
    await talker.keyboard.down("Space");
    await expectText(region(talker, "Your radio"), /transmitting/i);
    await button(caller, "Emergency").click();
    await button(caller, "Hold to talk").hover();
    await caller.mouse.down();

    await alert(talker, "Cut off: an emergency took the talkgroup").waitFor();
    await expectText(region(caller, "Your radio"), /emergency\s+transmitting/i);
    await expectText(region(instructor, "Channels"), /A11 (Truck|Tower|Rescue).* Emergency/);
    await expectAccessible(instructor);
  });

  test("words spoken into the microphone go through the transcriber", async () => {
    const transcriber = await startTranscriber("whisper-cpp");
    transcriber.intercept = () => ({ body: { text: "Responding with four." } });
    const { url } = await startServe(["--transcriber", `${transcriber.url}/inference`]);
    const page = await startAlone(url, "Interior crew", "Basement fire");
    await followCoach(page, /responding/);
    await page.getByLabel("Speed").selectOption("1");
    await page.getByRole("combobox", { name: "Talkgroup" }).selectOption("A11");
    await page.evaluate(() => {
      // A tone stands in for the microphone.
      navigator.mediaDevices.getUserMedia = async () => {
        const context = new AudioContext();
        const [tone, microphone] = [
          context.createOscillator(),
          context.createMediaStreamDestination(),
        ];
        tone.connect(microphone);
        tone.start();
        return microphone.stream;
      };
    });
    await page.getByLabel("How you speak").selectOption("transcriber");
    await page.getByPlaceholder("Hold Space and speak").waitFor();

    await page.keyboard.down("Space");
    await expectText(region(page, "Your radio"), /transmitting/i);
    const clock = page.locator(".training-clock time");
    for (const _second of [1, 2]) {
      const shown = await clock.innerText();
      await until(async () => (await clock.innerText()) !== shown);
    }
    await page.keyboard.up("Space");

    await expectText(trafficOf(page), /Responding with four\.\s+Understood\s+Responding: with 4/);
    expect(transcriber.asked.at(-1)?.voices.length).toBeGreaterThan(10);
  });

  test("short practice marks a report at once", async () => {
    const { url } = await startServe();
    const page = await openDesk(`${url}/training`);
    await button(page, "Take the seat").waitFor();
    await expectAccessible(page);
    await page.getByRole("link", { name: "MAYDAY" }).click();

    await say(page, "Mayday, mayday, mayday");
    await expectText(region(page, "Feedback"), /Not yet.*What is wrong Not heard/s);
    await say(page, await page.locator(".training-words .model").innerText());

    await expectText(region(page, "Feedback"), "100 out of 100");
    await expectAccessible(page);
  });
});
