import type { Locator, Page } from "playwright-core";

export const GONE = { state: "detached" } as const;

/** A panel, an emergency's card or a part of an incident, by the name a screen reader gives it. */
export function region(page: Page, name: string): Locator {
  return page.getByRole("region", { name, exact: true });
}

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole("button", { name });
}

export function row(within: Locator, hasText: string | RegExp): Locator {
  return within.getByRole("listitem").filter({ hasText });
}

export function alert(page: Page, hasText: string): Locator {
  return page.getByRole("alert").filter({ hasText });
}

export async function logIn(page: Page, name: string, password: string): Promise<void> {
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
}
