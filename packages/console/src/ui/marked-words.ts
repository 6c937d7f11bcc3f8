import { isUnproven, type Report } from "@fireground/model";

export interface Stretch {
  start: number;
  text: string;
  /** The reports read from these words; none for words that were passed over. */
  kinds: Report["kind"][];
  /** One of them is a claim that was not proven. */
  unproven?: true;
}

/** Cuts a transcript where the words behind its reports begin and end. Spans may overlap. */
export function stretchesOf(text: string, reports: Report[]): Stretch[] {
  const spans = reports
    .flatMap((report) => Object.values(report.words ?? {}).map((span) => ({ report, span })))
    .sort((a, b) => a.span[0] - b.span[0]);
  const stretches: Stretch[] = [];
  let position = 0;
  for (const { report, span } of spans) {
    const { kind } = report;
    const doubt = isUnproven(report) && { unproven: true as const };
    const [start, end] = [span[0], Math.min(span[1], text.length)];
    if (end <= start) continue;
    const last = stretches.at(-1);
    if (last?.kinds.length && text.slice(position, start).trim() === "") {
      position = Math.max(position, end);
      last.text = text.slice(last.start, position);
      if (!last.kinds.includes(kind)) last.kinds.push(kind);
      Object.assign(last, doubt);
      continue;
    }
    if (start > position) {
      stretches.push({ start: position, text: text.slice(position, start), kinds: [] });
    }
    stretches.push({ start, text: text.slice(start, end), kinds: [kind], ...doubt });
    position = end;
  }
  if (position < text.length) {
    stretches.push({ start: position, text: text.slice(position), kinds: [] });
  }
  return stretches;
}
