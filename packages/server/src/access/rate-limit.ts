/** Counts by key within fixed windows. All counts go at each window's end, which bounds memory. */
export class RateLimit {
  private readonly counts = new Map<string, number>();
  private endsMs = 0;

  constructor(
    private readonly most: number,
    private readonly windowMs: number,
  ) {}

  /** Counts `amount` more, and says whether that is within the limit. */
  take(key: string, amount = 1): boolean {
    if (performance.now() >= this.endsMs) {
      this.counts.clear();
      this.endsMs = performance.now() + this.windowMs;
    }
    const count = (this.counts.get(key) ?? 0) + amount;
    this.counts.set(key, count);
    return count <= this.most;
  }

  /** Takes back one that turned out not to count. */
  refund(key: string): void {
    this.counts.set(key, Math.max(0, (this.counts.get(key) ?? 0) - 1));
  }
}
