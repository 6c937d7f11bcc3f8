/** How many of the latest event ids are remembered, at least. */
const REMEMBERED_IDS = 10_000;

/** Two generations, so that forgetting the old costs nothing per event. */
export class RecentIds {
  private older: Set<string>;
  private newer: Set<string>;

  constructor([older, newer]: [string[], string[]] = [[], []]) {
    this.older = new Set(older);
    this.newer = new Set(newer);
  }

  has(id: string): boolean {
    return this.newer.has(id) || this.older.has(id);
  }

  add(id: string): void {
    this.newer.add(id);
    if (this.newer.size < REMEMBERED_IDS) return;
    this.older = this.newer;
    this.newer = new Set();
  }

  save(): [string[], string[]] {
    return [[...this.older], [...this.newer]];
  }
}
