import { AudioStore } from "./audio.ts";
import {
  CHAIN_START,
  type ChainedEntry,
  chainHash,
  type Removal,
  removalSchema,
  sha256,
} from "./chain.ts";
import type { Sql } from "./database.ts";
import { type Head, readHead, readRecords } from "./log.ts";
import type { Store } from "./store.ts";

export interface Flaw {
  seq: number;
  message: string;
}

export interface Verdict {
  records: number;
  recordings: number;
  /** Records taken out by retention, which the chain accounts for. */
  removed: number;
  head: Pick<Head, "seq" | "hash">;
  /** The first thing wrong, if anything is. */
  flaw?: Flaw;
}

/** A record's number and hash, noted earlier and kept somewhere else. */
export type Anchor = Pick<Head, "seq" | "hash">;

/** Walks the chain from its start, and stops at the first altered or missing record. */
export function verifyStore(store: Store, anchor?: Anchor): Promise<Verdict> {
  return store.database.snapshot(async (sql) => {
    const { seq, hash } = await readHead(sql);
    const walk = new Walk(new AudioStore(sql), await removedSpans(sql), anchor);
    const flaw = await walk.over(readRecords(sql), { seq, hash });
    return { ...walk.counts, head: { seq, hash }, ...(flaw && { flaw }) };
  });
}

async function removedSpans(sql: Sql): Promise<Removal["spans"]> {
  const rows = await sql.query<{ body: string }>(
    "SELECT body FROM records WHERE kind <> 'event' AND kind = 'removal'",
  );
  return rows.flatMap(({ body }) => {
    try {
      return removalSchema
        .parse(JSON.parse(body))
        .spans.filter(({ from, through }) => through >= from);
    } catch {
      // The walk reports what it can no longer account for.
      return [];
    }
  });
}

class Walk {
  readonly counts = { records: 0, recordings: 0, removed: 0 };
  private seq = 0;
  private hash = CHAIN_START;
  /** One recording often serves several transmissions in a row. */
  private lastRecording = "";

  constructor(
    private readonly audio: AudioStore,
    private readonly removed: Removal["spans"],
    private readonly anchor: Anchor | undefined,
  ) {}

  async over(pages: AsyncIterable<ChainedEntry[]>, head: Anchor): Promise<Flaw | undefined> {
    for await (const page of pages) {
      for (const entry of page) {
        const flaw =
          this.skipTo(entry.seq - 1) ?? this.link(entry, head) ?? (await this.recording(entry));
        if (flaw) return flaw;
      }
    }
    return this.skipTo(Math.max(head.seq, this.anchor?.seq ?? 0));
  }

  private skipTo(seq: number): Flaw | undefined {
    while (this.seq < seq) {
      const next = this.seq + 1;
      const span = this.removed.find(({ from, through }) => from <= next && next <= through);
      if (!span || span.through > seq) return { seq: next, message: `record ${next} is missing` };
      if (this.anchor && next <= this.anchor.seq && this.anchor.seq <= span.through) {
        const message = `record ${this.anchor.seq} was removed by retention: give a later head`;
        return { seq: this.anchor.seq, message };
      }
      this.counts.removed += span.through - this.seq;
      this.seq = span.through;
      this.hash = span.hash;
    }
    return undefined;
  }

  private link(entry: ChainedEntry, head: Anchor): Flaw | undefined {
    const { seq } = entry;
    if (chainHash(this.hash, entry) !== entry.hash) return flawIn(entry, "was altered");
    if (seq > head.seq) return flawIn(entry, "lies beyond the recorded end of the log");
    if ([head, this.anchor].some((known) => known?.seq === seq && known.hash !== entry.hash)) {
      return flawIn(entry, "does not have the hash noted for it: the log was rewritten up to here");
    }
    this.seq = seq;
    this.hash = entry.hash;
    this.counts.records += 1;
    return undefined;
  }

  private async recording(entry: ChainedEntry): Promise<Flaw | undefined> {
    const name = entry.audio;
    if (name === null || name === this.lastRecording) return undefined;
    const bytes = await this.audio.get(name);
    if (!bytes) return flawIn(entry, `has lost its recording ${name}`);
    if (!name.startsWith(sha256(bytes))) return flawIn(entry, `has an altered recording ${name}`);
    this.lastRecording = name;
    this.counts.recordings += 1;
    return undefined;
  }
}

function flawIn(entry: ChainedEntry, problem: string): Flaw {
  // Read loosely, since the record may be damaged in any way.
  const id = /"id":("(?:[^"\\]|\\.)*")/.exec(entry.body)?.[1];
  const known = [id && `event ${id}`, `received ${new Date(entry.receivedMs).toJSON()}`];
  const message = `record ${entry.seq} (${known.filter(Boolean).join(", ")}) ${problem}`;
  return { seq: entry.seq, message };
}
