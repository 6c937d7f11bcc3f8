// The notes that say what a data folder is, when it is not a server's own.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [MOVED_FILE, BACK_UP_FILE] = ["MOVED.txt", "BACK-UP.txt"];

export function markAsBackUp(dataDir: string): void {
  const note = `A fireground back-up, made at ${new Date().toISOString()}.\n`;
  writeFileSync(join(dataDir, BACK_UP_FILE), note);
}

export function isBackUp(dataDir: string): boolean {
  return existsSync(join(dataDir, BACK_UP_FILE));
}

/** A back-up that is served is one no longer. */
export function markAsServed(dataDir: string): void {
  rmSync(join(dataDir, BACK_UP_FILE), { force: true });
}

export function markAsMoved(dataDir: string, where: string): void {
  const note = `it was moved to ${where} at ${new Date().toISOString()}\n`;
  writeFileSync(join(dataDir, MOVED_FILE), note, { flush: true });
}

export function refuseIfMoved(dataDir: string): void {
  const path = join(dataDir, MOVED_FILE);
  if (!existsSync(path)) return;
  const back = `To go back to the old log, without what has happened since, delete ${path}`;
  throw new Error(`${readFileSync(path, "utf8").trim()}. Give --database. ${back}`);
}
