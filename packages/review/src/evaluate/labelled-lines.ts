// Single transmissions, each labelled with what it should lead to: JSON Lines, or a table.
import { nameSchema, type Rejection, textSchema } from "@fireground/model";
import Papa from "papaparse";
import { z } from "zod";

export const WANTS = ["mayday", "distress", "evacuation", "none", "safe", "unsafe"] as const;
export type Want = (typeof WANTS)[number];

const oneOf = <const Words extends readonly [string, ...string[]]>(words: Words) =>
  z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.enum(words, `expected one of ${words.join(", ")}`));
const party = z.string().trim().pipe(nameSchema).optional();

const lineSchema = z.object({
  text: textSchema.trim().min(1),
  want: oneOf(WANTS),
  from: party,
  setting: oneOf(["inside", "roll", "mayday"]).default("inside"),
  /** The company inside and the commander, where the words name others than the scene's own. */
  crew: party,
  command: party,
});
export type LabelledLine = z.infer<typeof lineSchema>;

export interface Source {
  file: string;
  line: number;
}

export interface LinesRead {
  lines: (LabelledLine & Source)[];
  rejected: Rejection[];
}

type Fields = Record<string, unknown>;
/** What a row holds, or why that cannot be told. */
type Row = { line: number; fields: unknown } | { line: number; reason: string };

const HEADINGS = new Map([
  ["label", "want"],
  ["line", "text"],
]);
const LABELS = new Set<string>(WANTS);
const PLAIN_COLUMNS = ["want", "text"];
const SEPARATORS = ["\t", ",", ";", "|"];

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function fieldName(heading: string): string {
  const name = heading.trim().toLowerCase();
  return HEADINGS.get(name) ?? name;
}

function checked(fields: unknown): LabelledLine | string {
  if (!isFields(fields)) return "expected an object with text and want";
  const given = Object.fromEntries(
    Object.entries(fields)
      .filter(([, value]) => value !== null && String(value).trim() !== "")
      .map(([key, value]) => [fieldName(key), typeof value === "number" ? `${value}` : value]),
  );
  const result = lineSchema.safeParse(given);
  if (result.success) return result.data;
  const reasons = result.error.issues.map(({ path: [key = ""], message }) =>
    key in given ? `"${String(key)}": ${message}` : `"${String(key)}" is missing`,
  );
  return reasons.join("; ");
}

function jsonRows(rows: string[]): Row[] {
  try {
    // One document: an array, whose items are numbered in place of lines, or a single object.
    const whole: unknown = JSON.parse(rows.filter((row) => !isBlank(row)).join("\n"));
    return [whole].flat().map((fields, index) => ({ line: index + 1, fields }));
  } catch {
    return rows.flatMap((row, index): Row[] => {
      if (isBlank(row)) return [];
      try {
        return [{ line: index + 1, fields: JSON.parse(row) }];
      } catch {
        return [{ line: index + 1, reason: "not valid JSON" }];
      }
    });
  }
}

/** Also a comment, a row of empty cells, or the fence around pasted text. */
const isBlank = (row: string): boolean => /^[\s,;|"]*$|^\s*(?:#|\/\/|```)/.test(row);

/** Undefined for a quote that is left open. Between tabs, quotes may be no more than words. */
function cellsOf(row: string, delimiter: string): string[] | undefined {
  const { data, errors } = Papa.parse<string[]>(row, { delimiter, newline: "\n" });
  if (errors.length === 0) return data[0];
  return delimiter === "\t" && row.split('"').length % 2 === 1 ? row.split("\t") : undefined;
}

interface Layout {
  delimiter: string;
  columns: string[];
  /** The index of the first row of data. */
  start: number;
}

/** The first row that is a header, or that has a label, says how the rest are laid out. */
function layoutOf(rows: string[]): Layout | undefined {
  for (const [index, row] of rows.entries()) {
    for (const delimiter of SEPARATORS.filter((each) => row.includes(each))) {
      const columns = cellsOf(row, delimiter)?.map(fieldName) ?? [];
      if (PLAIN_COLUMNS.every((name) => columns.includes(name)))
        return { delimiter, columns, start: index + 1 };
      const labelAt = columns.findIndex((cell) => LABELS.has(cell));
      if (labelAt === 0) return { delimiter, columns: PLAIN_COLUMNS, start: 0 };
      if (labelAt === 1) return { delimiter, columns: PLAIN_COLUMNS.toReversed(), start: 0 };
    }
  }
  return undefined;
}

function tableRows(rows: string[]): Row[] {
  const layout = layoutOf(rows);
  if (!layout) return [{ line: 0, reason: "it holds no labelled lines and no cases" }];
  const { delimiter, columns, start } = layout;
  return rows.flatMap((row, index): Row[] => {
    const line = index + 1;
    if (index < start || isBlank(row) || row === rows[start - 1]) return [];
    const cells = cellsOf(row, delimiter);
    if (!cells) return [{ line, reason: "a quote is not closed on this line" }];
    if (cells.slice(columns.length).some((cell) => cell.trim()))
      return [
        {
          line,
          reason: `more than ${columns.length} cells: quote the text, or name the columns in a header`,
        },
      ];
    return [
      { line, fields: Object.fromEntries(columns.map((name, at) => [name, cells[at] ?? ""])) },
    ];
  });
}

export function readLines(file: string, rows: string[]): LinesRead {
  const isJson = /^\s*[[{]/.test(rows.find((row) => !isBlank(row)) ?? "");
  const read: LinesRead = { lines: [], rejected: [] };
  for (const row of isJson ? jsonRows(rows) : tableRows(rows)) {
    const result = "reason" in row ? row.reason : checked(row.fields);
    if (typeof result === "string") read.rejected.push({ file, line: row.line, reason: result });
    else read.lines.push({ ...result, file, line: row.line });
  }
  return read;
}
