// A trainee at the training page, who does what the coach says.
import { until } from "@fireground/server/testing";
import type { Locator, Page } from "playwright-core";
import { button, region } from "./board.ts";
import { openDesk } from "./browser.ts";

export const coachOf = (page: Page): Locator => region(page, "What to do");
export const trafficOf = (page: Page): Locator => region(page, "Radio traffic");

/** The drill waits at each turn, so its clock can run as fast as it likes in between. */
export async function startAlone(url: string, seat: string, drill: string): Promise<Page> {
  const page = await openDesk(`${url}/training?speed=100`, { reducedMotion: "reduce" });
  await page.getByRole("radio", { name: new RegExp(`^${seat}`) }).check();
  await page.getByRole("radio", { name: drill }).check();
  await page.getByLabel("Your name").fill("Ana Ruiz");
  await page.getByLabel("Seed").fill("1");
  await button(page, "Take the seat").click();
  await button(page, "Start the drill").click();
  return page;
}

export async function say(page: Page, words: string): Promise<void> {
  await page.getByLabel("Your words").fill(words);
  await page.getByLabel("Your words").press("Enter");
}

/** What the coach asks once the clock has stopped for this trainee; nothing once the drill ends. */
async function nextTask(page: Page): Promise<string | undefined> {
  const look = () => {
    if (document.querySelector(".training-debrief")) return { task: undefined };
    const isStopped = document.querySelector(".training-clock")?.textContent?.includes("Waiting");
    const task = document.querySelector(".training-coach.due .training-task")?.textContent;
    return isStopped && task && { task };
  };
  const found = await until(() => page.evaluate(look));
  return found ? found.task : undefined;
}

/** Enough of the screen to tell that an action has had its effect. */
function glance(): string {
  const parts = document.querySelectorAll(".training-coach, .training-clock time");
  return [...parts].map((part) => part.textContent).join();
}

async function doTask(page: Page, task: string): Promise<void> {
  const talkgroup = /(?:radio to|Select) ([A-Z]\d+)/.exec(task)?.[1];
  const tuned = await page.getByRole("combobox", { name: "Talkgroup" }).inputValue();
  const key = /^Sound the (\w+) tone|^Send (?:the )?(RID|alarm \d)|orange (emergency)/.exec(task);
  const model = coachOf(page).getByRole("blockquote");
  const isSpoken = !key && (!talkgroup || talkgroup === tuned);
  if (isSpoken && (await model.count()) === 0) await button(page, "Show me the words").click();
  const words = isSpoken ? await model.innerText() : "";
  const before = await page.evaluate(glance);
  if (isSpoken) await say(page, words);
  else if (key) await button(page, new RegExp(`^${key.slice(1).join("")}$`, "i")).click();
  else await page.getByRole("combobox", { name: "Talkgroup" }).selectOption(talkgroup ?? "");
  await until(async () => (await page.evaluate(glance)) !== before);
}

/** Follows the coach to the debrief, or up to a task that matches `stop`. */
export async function followCoach(page: Page, stop?: RegExp): Promise<void> {
  for (let task = await nextTask(page); task && !stop?.test(task); task = await nextTask(page)) {
    await doTask(page, task);
  }
}
