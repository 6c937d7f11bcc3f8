import { words } from "@fireground/model/format";
import { type ComponentType, lazy } from "react";
import { MonitorPage } from "../monitor/monitor-page.tsx";

export interface Page {
  path: string;
  name: string;
  Content: ComponentType;
}

const lazyPages = import.meta.glob<{ default: ComponentType }>("../*/page.tsx");

/** The monitor loads with the shell. Any `NAME/page.tsx` is fetched on the first visit to `/NAME`. */
export const PAGES: Page[] = [
  { path: "/", name: "Monitor", Content: MonitorPage },
  ...Object.entries(lazyPages).map(([file, load]) => {
    const folder = file.split("/")[1] ?? "";
    return { path: `/${folder}`, name: words(folder), Content: lazy(load) };
  }),
];

export function pageAt(path: string): Page | undefined {
  return PAGES.find((page) => page.path === `/${path.split("/")[1]}`);
}
