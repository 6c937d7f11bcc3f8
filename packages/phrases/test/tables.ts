// Tables of wordings. Every row is read twice: as written, and without capitals or punctuation.
import { type Report, type ReportKind, readingSchema } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { expect, it } from "vitest";
import { createParser, type ParseContext } from "../src/index.ts";

export const parser = createParser(loadProfile("carroll-2025"));

export const AT_A_FIRE = { units: ["E91", "E31", "E61", "T2", "TW3", "BC101"], commander: "BC101" };
export const COMMAND: ParseContext = { ...AT_A_FIRE, from: "BC101" };
export const DISPATCH: ParseContext = { ...AT_A_FIRE, from: "ECC" };
export const OUTSIDE: ParseContext = { ...AT_A_FIRE, from: "E31-A", senderInside: false };
export const INSIDE: ParseContext = { ...AT_A_FIRE, from: "E91-A", senderInside: true };

export function roughen(text: string): string {
  return text.toLowerCase().replace(/[,.!?;:](?!\d)/g, "");
}

function rowsOf(table: string): string[] {
  return table.trim().split(/\s*\n\s*/);
}

/** `floor=2 side=A`; `-` stands for absent, `*` for present and `_` for a space. */
function mismatches(report: Report, wanted: string): string[] {
  const fields: Record<string, unknown> = report;
  return wanted.split(" ").filter((pair) => {
    const [name = "", value] = pair.split("=");
    if (value === undefined) return false;
    if (value === "-" || value === "*") return (fields[name] === undefined) !== (value === "-");
    const plain = (text: string): string => text.toLowerCase().replaceAll("_", " ");
    return plain(String(fields[name])) !== plain(value);
  });
}

function shown(reports: Report[]): string {
  return JSON.stringify(reports.map(({ words: _, ...report }) => report));
}

/** Each row, `words | fields`, gives a report of this kind with those fields. */
export function reads(kind: ReportKind, context: ParseContext, table: string): void {
  it.each(rowsOf(table))(`reads ${kind}: %s`, (row) => {
    const [text = "", wanted = ""] = row.split(" | ");
    for (const form of [text, roughen(text)]) {
      const { reports } = readingSchema.parse(parser.read(form, context));
      const fits = reports.some(
        (report) => report.kind === kind && mismatches(report, wanted).length === 0,
      );
      expect(fits, `"${form}" gave ${shown(reports)}`).toBe(true);
    }
  });
}

/** No row gives a report of any of these kinds, save a claim marked as unproven. */
export function refuses(kinds: ReportKind[], context: ParseContext, table: string): void {
  it.each(rowsOf(table))(`finds no ${kinds.join(" or ")}: %s`, (text) => {
    for (const form of [text, roughen(text)]) {
      const wrong = parser
        .read(form, context)
        .reports.filter(
          (report) => kinds.includes(report.kind) && !("proven" in report && !report.proven),
        );
      expect(wrong.length, `"${form}" gave ${shown(wrong)}`).toBe(0);
    }
  });
}

/** Hard near misses of a call for help: none fools the grammar, and few the learned reader. */
export function seldomAlarms(context: ParseContext, table: string): void {
  it("seldom takes a near miss for a call for help", () => {
    const forms = rowsOf(table).flatMap((text) => [text, roughen(text)]);
    const alarms = forms.flatMap((text) =>
      parser
        .read(text, context)
        .reports.flatMap((report) =>
          report.kind === "mayday_possible" ? { text, ...report } : [],
        ),
    );
    expect(alarms.filter(({ score }) => score === undefined)).toEqual([]);
    expect(alarms.length, shown(alarms)).toBeLessThanOrEqual(0.15 * forms.length);
  });
}
