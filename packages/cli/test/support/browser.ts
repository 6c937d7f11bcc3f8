import { createRequire } from "node:module";
import type { AxeResults } from "axe-core";
import {
  type Browser,
  type BrowserContextOptions,
  type Locator,
  type Page,
  chromium as playwright,
} from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { systemProgram } from "../../../../fixtures/support/system-package.ts";

/** For `describe.skipIf(!chromium)`. */
export const chromium = systemProgram("chromium", "chromium");

/** Generous, because it only ends a wait that would never finish. */
export const PATIENCE_MS = 30_000;

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/**
 * Opens a page in a browser profile of its own, closed when the running test ends. An uncaught
 * error or a breach of the content security policy fails the test.
 */
export async function openDesk(url: string, options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= playwright.launch({
    executablePath: chromium,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--autoplay-policy=document-user-activation-required",
    ],
  });
  const context = await (await browser).newContext({
    viewport: { width: 1920, height: 1080 },
    ...options,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.addInitScript(noteRepeatingSounds);
  await page.goto(url);
  return page;
}

/** Runs in the page, and keeps the sounds that are looping in `repeating`. */
function noteRepeatingSounds(): void {
  const repeating = new Set<AudioBufferSourceNode>();
  const { start, stop } = AudioBufferSourceNode.prototype;
  Object.assign(window, { repeating });
  Object.assign(AudioBufferSourceNode.prototype, {
    start(this: AudioBufferSourceNode) {
      if (this.loop) repeating.add(this);
      start.call(this);
    },
    stop(this: AudioBufferSourceNode) {
      repeating.delete(this);
      stop.call(this);
    },
  });
}

/** Waits until the page is, or is not, repeating a sound through a running audio output. */
export async function expectSounding(page: Page, sounding: boolean): Promise<void> {
  const audible = "[...repeating].some((source) => source.context.state === 'running')";
  await expect.poll(() => page.evaluate(audible), { timeout: PATIENCE_MS }).toBe(sounding);
}

/** Waits until an element's text holds `text`. */
export async function expectText(locator: Locator, text: string | RegExp): Promise<void> {
  await expect.poll(() => locator.innerText(), { timeout: PATIENCE_MS }).toMatch(text);
}

/** Fails on any fault that axe rates serious or critical. */
export async function expectAccessible(page: Page): Promise<void> {
  const { source } = createRequire(import.meta.url)("axe-core");
  await page.evaluate(source);
  const { violations } = await page.evaluate<AxeResults>("axe.run()");
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect(serious).toEqual([]);
}
