/** Deadlines are data, so that they survive a restart; a machine's own timers would not. */
export interface Deadline {
  /** When it fires: the time it was due, plus any allowance for a late feed. */
  fireMs: number;
  /** Breaks ties in the order that they were set. */
  order: number;
}

const before = (a: Deadline, b: Deadline): boolean =>
  a.fireMs < b.fireMs || (a.fireMs === b.fireMs && a.order < b.order);

/** One ordered queue: a binary heap from which any entry can be taken back. */
export class DeadlineQueue<Entry extends Deadline> {
  private readonly heap: Entry[] = [];
  private readonly places = new Map<Entry, number>();

  peek(): Entry | undefined {
    return this.heap[0];
  }

  add(entry: Entry): void {
    this.sift(entry, this.heap.push(entry) - 1);
  }

  remove(entry: Entry): void {
    const place = this.places.get(entry);
    if (place === undefined) return;
    this.places.delete(entry);
    const last = this.heap.pop();
    if (last && last !== entry) this.sift(last, place);
  }

  /** Moves `entry` up or down from the gap at `from` until the heap is in order. */
  private sift(entry: Entry, from: number): void {
    const { heap } = this;
    let place = from;
    for (;;) {
      const above = (place - 1) >> 1;
      const [left, right] = [heap[2 * place + 1], heap[2 * place + 2]];
      const below = left && right && before(right, left) ? 2 * place + 2 : 2 * place + 1;
      const [parent, child] = [place > 0 ? heap[above] : undefined, heap[below]];
      const swap =
        parent && before(entry, parent)
          ? parent
          : child && before(child, entry)
            ? child
            : undefined;
      if (!swap) break;
      this.put(swap, place);
      place = swap === parent ? above : below;
    }
    this.put(entry, place);
  }

  private put(entry: Entry, place: number): void {
    this.heap[place] = entry;
    this.places.set(entry, place);
  }
}
