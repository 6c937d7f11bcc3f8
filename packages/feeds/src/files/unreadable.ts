/** A file that cannot be read on from here. What was read before it is kept. */
export class UnreadableFile extends Error {
  readonly line: number;

  constructor(reason: string, line = 0) {
    super(reason);
    this.line = line;
  }
}

/** Rows that are not traffic. In a workbook, another sheet may be. */
export class NotATable extends UnreadableFile {}
