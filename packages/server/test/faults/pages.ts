// A dispatch system that pages one call a round, by HTTP or into the watched folder.
import { rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Scene } from "./faults.ts";

export const pagedIncident = (round: number): string => `${26_010_000 + round}`;

export const PAGE_WAYS = [["http"], ["folder"], ["folder", "http"]];

export async function sendPage({ rig, feed, round }: Scene, ways: string[] = []): Promise<void> {
  const call = `${round} LARKSPUR LN||SICK PERSON|M${100 + round}|${pagedIncident(round)}`;
  const page = `10/04/26|14:00|${call}|0912||OKAFOR|CALLER 410-555-0134||`;
  if (ways.includes("folder")) {
    const draft = join(rig.pageFolder, "..", "page.tmp");
    await writeFile(draft, page);
    await rename(draft, join(rig.pageFolder, `${round}.txt`));
  }
  if (ways.includes("http")) await feed.post("/api/cad", page);
}
