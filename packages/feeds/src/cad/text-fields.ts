// Cuts a page of text into its fields, by position or by label.
import type { CadField } from "@fireground/model/cad";
import type { Layout } from "./layouts.ts";
import { CAD_LIMITS } from "./limits.ts";
import { INCIDENT_NUMBER, NEIGHBOURS_BOX } from "./values.ts";

/** Each field as the page has it. */
export type Written = Partial<Record<CadField, string>>;

/** Any label at all ends the value before it, so that "Phone: …" is no part of an address. */
const NEXT_LABEL = /(?:^|\t| {2})[a-z][a-z #/.]{0,24}:(?!\d\d\b)|(?<![a-z])[a-z][a-z#/.]{0,24} ?:/i;
const SHAPES: Partial<Record<CadField, RegExp>> = {
  incident: new RegExp(`^${INCIDENT_NUMBER.source}$`, "i"),
  time: /^\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?$/i,
  date: /^\d{1,4}([/-])\d\d?\1\d{1,4}$/,
  box: /^[a-z]{0,2}\d[\da-z-]*$/i,
  alarm: /^\d\d?$/,
};
/** A number after one of these names a road, not a house. */
const BEFORE_ROAD_NUMBER = /^(?:[A-Z]{1,2}|RTE|ROUTE|HWY|HIGHWAY|[/&@])$/i;
const LONGEST_CODE_WORDS = 4;

const oneLine = (text: string): string =>
  text.slice(0, CAD_LIMITS.fieldChars).replace(/\s+/g, " ").trim();

export function delimitedFields(
  text: string,
  { separator, prefix, fields, leastFields = fields.length }: NonNullable<Layout["delimited"]>,
): Written | undefined {
  const start = prefix ? `\n${text}`.toUpperCase().indexOf(`\n${prefix.toUpperCase()}`) : 0;
  if (start < 0) return undefined;
  const all = text.slice(start + (prefix?.length ?? 0)).split(separator);
  const cells = separator === "\n" ? all.filter((line) => line.trim()) : all;
  if (cells.length < leastFields) return undefined;
  // A mail system may have put a banner above the page, and a footer below it.
  cells[0] = cells[0]?.split("\n").at(-1) ?? "";
  cells.push(cells.pop()?.split("\n")[0] ?? "");
  const notesAt = fields.indexOf("notes");
  if (notesAt >= 0) cells.splice(notesAt, cells.length - fields.length);
  const written: Written = {};
  for (const [index, field] of fields.entries()) {
    if (field !== "skip" && field !== "notes") written[field] ||= oneLine(cells[index] ?? "");
  }
  return written;
}

export function labelledFields(text: string, layout: Layout): Written {
  const labels = Object.entries(layout.labelled ?? {}).flatMap(([label, fields]) => {
    const match = findLabel(text, label);
    return match ? [{ fields, start: match.index, end: match.index + match[0].length }] : [];
  });
  const written: Written = {};
  for (const { fields, end } of labels) {
    const next = Math.min(...labels.map(({ start }) => (start >= end ? start : text.length)));
    const value = valueIn(text.slice(end, next), fields.includes("units"));
    for (const [field, part] of shareOut(value, fields, layout)) written[field] ||= part;
  }
  return written;
}

/** One that starts a line is preferred: "Address:" is also the end of "Caller Address:". */
function findLabel(text: string, label: string): RegExpExecArray | null {
  const pattern = label
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/ +|(?=:)/g, "[ \\t]{0,20}")
    .concat(":?");
  const find = (before: string): RegExpExecArray | null =>
    new RegExp(`${before}${pattern}`, "im").exec(text);
  return find("^[ \\t]{0,40}") ?? find("(?<![a-z])");
}

/** The rest of the label's line. A list of units may go on below it. */
function valueIn(text: string, isList: boolean): string {
  const [first = "", ...below] = text.split("\n");
  const isListed = (line: string): boolean =>
    line
      .trim()
      .split(/\s+/)
      .every((word) => /\d/.test(word));
  const end = isList ? [...below, ""].findIndex((line) => !isListed(line)) : 0;
  return oneLine([first.split(NEXT_LABEL)[0], ...below.slice(0, end)].join(" "));
}

/**
 * Where one label has several fields, each is known by its shape and taken from its end of the
 * value. The address or the units are what is left.
 */
function shareOut(value: string, fields: CadField[], layout: Layout): [CadField, string][] {
  const words = value.split(" ");
  const freeAt = Math.max(0, fields.indexOf("address"), fields.indexOf("units"));
  function take(field: CadField, fromEnd: boolean): [CadField, string] {
    const edge = (count: number): number => (fromEnd ? words.length - count : 0);
    const fits = (count: number): boolean => {
      const part = words
        .slice(edge(count), edge(count) + count)
        .join(" ")
        .toUpperCase();
      if (field === "call_type") return layout.callTypes.has(part);
      return field === "town" ? layout.towns.has(part) : (SHAPES[field]?.test(part) ?? count === 1);
    };
    let count = Math.min(LONGEST_CODE_WORDS, words.length);
    while (count > 0 && !fits(count)) count--;
    if (field === "call_type") count = Math.max(count, fromEnd ? 0 : wordsBeforeAddress(words), 1);
    return [field, words.splice(edge(count), count).join(" ")];
  }
  const parts = [
    ...fields.slice(0, freeAt).map((field) => take(field, false)),
    ...fields
      .slice(freeAt + 1)
      .reverse()
      .map((field) => take(field, true)),
  ];
  const free = fields[freeAt];
  return free ? [...parts, [free, words.join(" ")]] : parts;
}

/** A call type that the layout does not list runs up to the house number. */
function wordsBeforeAddress(words: string[]): number {
  const at = words.findIndex(
    (word, index) => /^\d/.test(word) || NEIGHBOURS_BOX.test(words.slice(index).join(" ")),
  );
  const isHouse = /^\d+[A-Z]?$|,/i.test(words[at] ?? "") && at < words.length - 1;
  const isRoad = words.slice(1, at).some((word) => BEFORE_ROAD_NUMBER.test(word));
  return isHouse && !isRoad && at <= LONGEST_CODE_WORDS ? at : 0;
}
