// Sorts any number of events by time in bounded memory: sorted runs go to a temporary file and
// are merged as they are read back.
import { Buffer } from "node:buffer";
import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { FiregroundEvent } from "@fireground/model";
import { FILE_LIMITS } from "../limits.ts";

type Entry = [epochMs: number, rank: number, event: FiregroundEvent];
interface Block {
  position: number;
  bytes: number;
}

const BLOCK_EVENTS = 1_000;
const compare = (a: Entry, b: Entry): number => a[0] - b[0] || a[1] - b[1];

export class Sorter {
  count = 0;
  firstMs?: number;
  private entries: Entry[] = [];
  private readonly runs: Block[][] = [];
  private file?: number;
  private fileBytes = 0;
  private readonly inMemory: number;

  constructor(inMemory: number = FILE_LIMITS.sortedInMemory) {
    this.inMemory = inMemory;
  }

  /** `rank` orders events of the same instant. */
  add(event: FiregroundEvent, epochMs: number, rank: number): void {
    this.count++;
    if (this.firstMs === undefined || epochMs < this.firstMs) this.firstMs = epochMs;
    if (this.entries.push([epochMs, rank, event]) >= this.inMemory) this.spill();
  }

  /** Gives up the events that were added since it was last run through. */
  *sorted(): Generator<FiregroundEvent> {
    const last = this.entries.sort(compare);
    this.entries = [];
    const { file } = this;
    const runs = this.runs.splice(0);
    [this.file, this.fileBytes] = [undefined, 0];
    if (file === undefined) {
      for (const entry of last) yield entry[2];
      return;
    }
    try {
      yield* merge([...runs.map((run) => readRun(file, run)), last.values()]);
    } finally {
      closeSync(file);
    }
  }

  private spill(): void {
    if (this.file === undefined) {
      const path = join(tmpdir(), `fireground-sort-${randomUUID()}`);
      this.file = openSync(path, "wx+", 0o600);
      // With no name, it goes when the process does, however that ends.
      unlinkSync(path);
    }
    const run: Block[] = [];
    this.entries.sort(compare);
    for (let start = 0; start < this.entries.length; start += BLOCK_EVENTS) {
      const block = Buffer.from(JSON.stringify(this.entries.slice(start, start + BLOCK_EVENTS)));
      writeFileSync(this.file, block);
      run.push({ position: this.fileBytes, bytes: block.length });
      this.fileBytes += block.length;
    }
    this.runs.push(run);
    this.entries = [];
  }
}

function* readRun(file: number, run: Block[]): Generator<Entry> {
  for (const { position, bytes } of run) {
    const block = Buffer.allocUnsafe(bytes);
    readSync(file, block, 0, bytes, position);
    yield* JSON.parse(block.toString()) as Entry[];
  }
}

function* merge(runs: Iterator<Entry>[]): Generator<FiregroundEvent> {
  const heads = runs.map((run) => ({ run, entry: run.next().value as Entry | undefined }));
  for (;;) {
    let first: (typeof heads)[number] | undefined;
    for (const head of heads) {
      if (head.entry && (!first?.entry || compare(head.entry, first.entry) < 0)) first = head;
    }
    if (!first?.entry) return;
    yield first.entry[2];
    first.entry = first.run.next().value;
  }
}
