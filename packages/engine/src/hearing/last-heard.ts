// What was last heard on each talkgroup, and whose each radio is.
import type { Reading } from "@fireground/model";

const MAX_TALKGROUPS = 2_000;
const MAX_RADIOS = 10_000;

export interface LastCall {
  atMs: number;
  endMs: number;
  from: string | null;
  /** Whom it addressed, and so who is likely to speak next. */
  to: string | null;
  incident: string | null;
  cutOff: boolean;
}

/** A call of names alone, which asks for the air. */
export interface Hail extends Pick<Reading, "to" | "command"> {
  from: string;
  atMs: number;
  endMs: number;
  answered: boolean;
}

export interface SavedLastHeard {
  hails: [string, Hail][];
  calls: [string, LastCall][];
  radios: [string, string][];
}

function keep<Value>(map: Map<string, Value>, limit: number, key: string, value: Value): void {
  map.set(key, value);
  const [oldest] = map.size > limit ? map.keys() : [];
  if (oldest !== undefined) map.delete(oldest);
}

export class LastHeard {
  private readonly calls: Map<string, LastCall>;
  private readonly hails: Map<string, Hail>;
  private readonly radios: Map<string, string>;

  constructor(saved: SavedLastHeard = { calls: [], radios: [], hails: [] }) {
    this.hails = new Map(saved.hails);
    this.calls = new Map(saved.calls);
    this.radios = new Map(saved.radios);
  }

  lastOn(talkgroup: string | undefined): LastCall | undefined {
    return talkgroup === undefined ? undefined : this.calls.get(talkgroup);
  }

  noteCall(talkgroup: string, call: LastCall): void {
    if (call.atMs >= (this.calls.get(talkgroup)?.atMs ?? call.atMs))
      keep(this.calls, MAX_TALKGROUPS, talkgroup, call);
  }

  hailOn(talkgroup: string | undefined): Hail | undefined {
    return this.hails.get(talkgroup ?? "");
  }

  noteHail(talkgroup: string, hail: Hail | undefined): void {
    if (hail) keep(this.hails, MAX_TALKGROUPS, talkgroup, hail);
    else this.hails.delete(talkgroup);
  }

  /** Who last gave their name on this radio. */
  ownerOf(radioId: string | undefined): string | undefined {
    return radioId === undefined ? undefined : this.radios.get(radioId);
  }

  noteOwner(radioId: string, owner: string): void {
    keep(this.radios, MAX_RADIOS, radioId, owner);
  }

  save(): SavedLastHeard {
    return { calls: [...this.calls], radios: [...this.radios], hails: [...this.hails] };
  }
}
