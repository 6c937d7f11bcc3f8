// Uploads and folders have no pulse, so the only sign of a dead recorder is that nothing comes.

export class Silence {
  readonly #heardMs = new Map<string, number>();

  /** With no limit, no silence is a fault. */
  constructor(private readonly limitMs = Infinity) {}

  hear(source: string, nowMs: number): void {
    this.#heardMs.set(source, nowMs);
  }

  knows(source: string): boolean {
    return this.#heardMs.has(source);
  }

  /** A source that was never heard is timed from when it is first asked about. */
  faultOf(source: string, nowMs: number): string | undefined {
    if (!this.knows(source)) this.hear(source, nowMs);
    if (nowMs - (this.#heardMs.get(source) ?? nowMs) <= this.limitMs) return undefined;
    const seconds = this.limitMs / 1000;
    const limit = seconds % 60 === 0 ? `${seconds / 60} min` : `${seconds} s`;
    return `Nothing has come from it for over ${limit}. Check the recorder.`;
  }

  forget(): void {
    this.#heardMs.clear();
  }
}
