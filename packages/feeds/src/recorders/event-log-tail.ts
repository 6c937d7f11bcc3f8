// Follows SDRTrunk's call event logs as they grow. It starts a new one for each channel and run.
import { open, stat } from "node:fs/promises";
import { decodeText } from "../files/formats/decode-text.ts";
import { type RadioActivity, startOf } from "./activity.ts";
import { callEventHeader, callEventReader } from "./call-event-log.ts";
import { linesOf, readLines } from "./csv-lines.ts";
import { FolderScanner, QUIET_CHECK_MS, QUIET_MS } from "./folder-scanner.ts";
import type { PolledFeed, PolledFeedOptions } from "./polled-feed.ts";
import { REPEATED_HOUR_MARGIN_MS } from "./sdrtrunk-time.ts";

interface Log {
  path: string;
  /** The first byte that has not been delivered. */
  offset?: number;
  /** Rows from before this are history. */
  sinceMs: number;
  readRow?: (line: string) => RadioActivity | undefined;
  nextCheckMs: number;
}

const LOG_NAME = /call_events\.log$/i;
const NEWLINE = 0x0a;
const HEAD_BYTES = 4_096;
/** The most read from one log at a poll, and how far back a log that was already there is read. */
const CHUNK_BYTES = 2_000_000;

/** `options.path` is the folder of logs, or one log. */
export function tailCallEventLogs(options: PolledFeedOptions): PolledFeed {
  const scanner = new FolderScanner(options.path, 0);
  const logs = new Map<string, Log>();
  let isFirstPoll = true;

  async function follow(log: Log, nowMs: number): Promise<void> {
    const { size, mtimeMs } = await stat(log.path);
    if (nowMs - mtimeMs > QUIET_MS) log.nextCheckMs = nowMs + QUIET_CHECK_MS;
    log.offset ??= mtimeMs < log.sinceMs ? size : await lineStartNearEnd(log.path, size);
    if (size < log.offset) log.offset = 0;
    if (size === log.offset) return;

    const chunk = await readRange(log.path, log.offset, Math.min(size - log.offset, CHUNK_BYTES));
    // A row with no line ending is still being written, unless it fills the whole chunk.
    const end = chunk.lastIndexOf(NEWLINE) + 1 || (chunk.length === CHUNK_BYTES ? CHUNK_BYTES : 0);
    if (end === 0) return;
    log.readRow ??= await rowReader(log.path, options.timezone, nowMs);
    if (log.readRow) await deliverRows(log, decodeText(chunk.subarray(0, end)));
    else options.reject(`${log.path}: no SDRTrunk call event header`);
    log.offset += end;
  }

  async function deliverRows(log: Log, text: string): Promise<void> {
    const rows: (RadioActivity | undefined)[] = [];
    const rejected = readLines(linesOf(text), 0, (line) => rows.push(log.readRow?.(line)));
    for (const row of rows) if (row && !isBefore(row, log.sinceMs)) await options.deliver(row);
    for (const { line, reason } of rejected.slice(0, 1)) {
      const where = log.offset === 0 ? `line ${line}` : `line ${line} after byte ${log.offset}`;
      options.reject(`${log.path}, ${where}: ${reason}`);
    }
  }

  /** One unreadable log must not stop the others. */
  function setAside(log: Log, error: NodeJS.ErrnoException, nowMs: number): void {
    if (error.path !== log.path) throw error;
    if (error.code === "ENOENT") logs.delete(log.path);
    else options.reject(error.message);
    log.nextCheckMs = nowMs + QUIET_CHECK_MS;
  }

  return {
    async poll(nowMs) {
      const isOneLog = (await stat(options.path)).isFile();
      const paths = isOneLog ? [options.path] : await scanner.scan(nowMs);
      const sinceMs = isFirstPoll ? options.sinceMs : 0;
      for (const path of paths.filter((each) => isOneLog || LOG_NAME.test(each))) {
        if (!logs.has(path)) logs.set(path, { path, sinceMs, nextCheckMs: 0 });
      }
      isFirstPoll = false;
      for (const log of logs.values()) {
        if (nowMs < log.nextCheckMs) continue;
        try {
          await follow(log, nowMs);
          // Only the backlog is judged by its times: a wrong zone must not silence a live button.
          log.sinceMs = 0;
        } catch (error) {
          setAside(log, error as NodeJS.ErrnoException, nowMs);
        }
      }
    },
  };
}

function isBefore(activity: RadioActivity, sinceMs: number): boolean {
  if (activity.kind === "sighting") return false;
  return (activity.kind === "call" ? startOf(activity) : activity.atMs) < sinceMs;
}

async function rowReader(path: string, timezone: string, nowMs: number): Promise<Log["readRow"]> {
  const header = callEventHeader(decodeText(await readRange(path, 0, HEAD_BYTES)));
  return header && callEventReader(header, timezone, nowMs - REPEATED_HOUR_MARGIN_MS);
}

async function lineStartNearEnd(path: string, size: number): Promise<number> {
  const from = size - CHUNK_BYTES;
  return from <= 0 ? 0 : from + (await readRange(path, from, HEAD_BYTES)).indexOf(NEWLINE) + 1;
}

async function readRange(path: string, position: number, length: number): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}
