// Which column of a table holds which field: by flag, by heading, or else by what is in it.
import { AUDIO_FILE } from "@fireground/review";
import { keyOf } from "../../name-key.ts";
import { quoted } from "../../quoted.ts";
import { isSender } from "../formats/labels.ts";
import type { Settings } from "../settings.ts";
import type { FileSink } from "../sink.ts";
import { parseStamp, type Stamp } from "../time/stamps.ts";
import { NotATable } from "../unreadable.ts";
import { type Field, fieldNamed, type Heading, MILESTONES, TIME_FIELDS } from "./fields.ts";
import { clockMsOf, hasNoYear } from "./milestones.ts";
import { LONGEST_SECONDS } from "./row-events.ts";

export interface Column extends Heading {
  index: number;
}

/** A table with none of these has nothing to replay. */
const CONTENT: Field[] = ["text", "status", "callType", "units", "type", "talkgroup", "radioId"];
/** A second column of these is something else, not a stand-in for an empty first. */
const SINGLE: Field[] = ["time", "date", "text", "duration", "id", ...MILESTONES];
/** Headings that people also give to what is written about a call. */
const ASIDE = /^(?:comments?|remarks?|notes?|details|description)$/;

/** `--column to=0` leaves a field out, whatever the headings suggest. */
const NO_COLUMN = "0";

/** The heading's field, going by `--column` first. */
export function headingOf(name: string, { columns }: Settings): Heading | undefined {
  const known = fieldNamed(name);
  for (const [field, heading] of columns) {
    if (keyOf(heading) === keyOf(name)) return { ...known, field, rank: -1 };
  }
  return known;
}

export function isHeader(cells: string[], settings: Settings): boolean {
  if (cells.some(hasTime)) return false;
  const fields = new Set(cells.flatMap((cell) => headingOf(cell, settings)?.field ?? []));
  return fields.size >= 2;
}

export function hasTime(cell: string): boolean {
  const stamp = /\d/.test(cell) ? parseStamp(cell) : undefined;
  return stamp?.clock !== undefined || stamp?.elapsedMs !== undefined;
}

/** `header` is empty for a table that has none. */
export function columnsOf(header: string[], sample: string[][], sink: FileSink): Column[] {
  const { settings } = sink;
  const width = Math.max(header.length, ...sample.map((cells) => cells.length));
  const nameOf = (index: number): string =>
    header[index] ? quoted(header[index]) : `${index + 1}`;
  const valuesOf = (index: number): string[] =>
    sample.flatMap((cells) => cells[index]?.trim() || []);
  let columns = [...numberedColumns(header, sink), ...namedColumns(header, settings)]
    .map((column, _, all) =>
      isChannel(column, all, header) ? asOther(column, "talkgroup") : column,
    )
    .flatMap(
      (column) =>
        byContent(column, header[column.index] ?? "", valuesOf(column.index), settings) ?? [],
    )
    .map((column) => withUnit(column, valuesOf(column.index), sink))
    .filter(({ field }) => settings.columns.get(field) !== NO_COLUMN)
    .sort((a, b) => a.rank - b.rank);
  columns = columns.filter(({ field, index }, position) =>
    columns
      .slice(0, position)
      .every(
        (other) => other.index !== index && (other.field !== field || !SINGLE.includes(field)),
      ),
  );
  const has = (...fields: Field[]): boolean => columns.some(({ field }) => fields.includes(field));
  const unused = (): number[] =>
    Array.from({ length: width }, (_, index) => index).filter(
      (index) => valuesOf(index).length > 0 && !columns.some((column) => column.index === index),
    );

  const wordier = (column: Column): boolean =>
    unused().some(
      (index) => sentencesIn(valuesOf(index)) >= 2 * new Set(valuesOf(column.index)).size,
    );
  // "Description" may be the talkgroup's, with the words under a heading that is not known.
  if (!has("status", "callType", "units")) {
    columns = columns.filter((column) => !(mayNotBeSpeech(column, header) && wordier(column)));
  }
  for (const [field, fits] of guesses(settings)) {
    if (settings.columns.get(field) === NO_COLUMN) continue;
    if (has(field) || (field === "time" && has(...TIME_FIELDS.slice(2)))) continue;
    // A unit's row has a battalion and a station, which may be named like talkgroups.
    if (field === "talkgroup" && has(...MILESTONES)) continue;
    const [best] = unused()
      .map((index) => ({ index, values: valuesOf(index) }))
      .filter(({ values }) => values.filter(fits).length > values.length / 2)
      .sort((a, b) => (field === "text" ? byWords(a.values, b.values) : 0));
    if (!best || (field === "text" && has("status", "callType", "units"))) continue;
    columns.push({ field, index: best.index, rank: 0 });
    sink.assume(`column ${nameOf(best.index)} is taken as ${field} (--column ${field}=…)`);
  }

  const found = header.length
    ? `; its columns are ${header.slice(0, 20).map(quoted).join(", ")}`
    : "";
  if (!has(...TIME_FIELDS)) {
    throw new NotATable(`no column of times was found (--column time=HEADING)${found}`);
  }
  if (!has(...CONTENT, "dispatched", "responded", "arrived")) {
    throw new NotATable(`no column of words was found (--column text=HEADING)${found}`);
  }
  if (!has("text", "status", "callType", "units", "dispatched", "responded", "arrived")) {
    sink.assume("no column holds words, so calls are untranscribed (--column text=…)");
  }
  const times = unused().filter((index) => holdsTimes(header[index] ?? "", valuesOf(index)));
  const others = unused().filter((index) => !times.includes(index));
  const listed = (indexes: number[]): string => indexes.slice(0, 20).map(nameOf).join(", ");
  if (times.length > 0) {
    const flag = `--column ${has(...MILESTONES) ? MILESTONES.join("|") : "time"}=HEADING`;
    sink.warn(`columns that hold times are not used: ${listed(times)} (${flag})`);
  }
  if (others.length > 0) sink.assume(`columns not used: ${listed(others)} (--column)`);
  return columns;
}

function numberedColumns(header: string[], sink: FileSink): Column[] {
  return [...sink.settings.columns].flatMap(([field, heading]) => {
    if (header.some((name) => keyOf(name) === keyOf(heading))) return [];
    if (heading === NO_COLUMN) return [];
    if (/^[1-9]\d*$/.test(heading)) return [{ field, index: Number(heading) - 1, rank: -1 }];
    // The flag may be meant for another of the files.
    sink.assume(`there is no column ${quoted(heading)} to take as ${field} (--column)`);
    return [];
  });
}

function namedColumns(header: string[], settings: Settings): Column[] {
  return header.flatMap((name, index) => {
    const heading = headingOf(name, settings);
    return heading ? [{ ...heading, index }] : [];
  });
}

/** A column that stands in for a field only if no heading names it. */
const asOther = (column: Column, field: Field): Column => ({ ...column, field, rank: 100 });

/** To CAD a resource is a unit. To a logging recorder it is the channel that it records. */
function isChannel({ index, rank }: Column, all: Column[], header: string[]): boolean {
  const isLogger = all.some(({ field }) => ["duration", "audio", "radioId"].includes(field));
  const isCad = all.some(({ field }) => ["status", ...MILESTONES].includes(field));
  return rank >= 0 && isLogger && !isCad && keyOf(header[index] ?? "").startsWith("resource");
}

function holdsTimes(heading: string, values: string[]): boolean {
  const isNamedSo = /time|tm\b/i.test(heading);
  const isTime = (value: string): unknown =>
    clockMsOf(value) && (hasTime(value) || (isNamedSo && /^\d{4}(?:\d\d)?$/.test(value)));
  return values.filter(isTime).length > values.filter((value) => clockMsOf(value) !== 0).length / 2;
}

/** "Dispatch Date" may stand beside "Dispatch Time", and "On Scene (min)" is no time at all. */
function asMilestone(column: Column, heading: string, values: string[]): Column | undefined {
  const stamps = values.flatMap((value) => (hasNoYear(value) ? [] : (parseStamp(value) ?? [])));
  if (column.unitMs || (stamps.length === 0 && values.some((value) => /^\p{L}+ ?\d/u.test(value))))
    return undefined;
  // A spreadsheet saves a date as its midnight.
  const saysDate = /date|dt/i.test(heading) && !/time|tm/i.test(heading);
  const isDate = ({ date, clock }: Stamp): unknown => date && (saysDate ? !clock?.ms : !clock);
  const areDates = stamps.length > 0 && stamps.every(isDate);
  return areDates ? asOther(column, "date") : column;
}

/** Some headings mean different things in different exports. */
function byContent(
  column: Column,
  heading: string,
  values: string[],
  settings: Settings,
): Column | undefined {
  const most = (fits: (value: string) => unknown): boolean =>
    values.filter(fits).length > values.length / 2;
  const as = (field: Field): Column => asOther(column, field);
  const { field, rank } = column;
  if (rank < 0) return column;
  if (values.length === 0) return as(field);

  if (MILESTONES.some((milestone) => milestone === field))
    return asMilestone(column, heading, values);
  if (field === "time" && values.every((value) => parseStamp(value)?.date && !hasTime(value)))
    return as("date");
  if (field === "source" && most((value) => /^\d+$/.test(value))) return as("radioId");
  if (["source", "radioId"].includes(field) && most((value) => isSender(value, settings))) {
    return as("from");
  }
  if (field === "to" && most((value) => /^\d+$/.test(value) || settings.talkgroupId(value))) {
    return as("talkgroup");
  }
  if (field === "type" && most((value) => value.split(" ").length > 3)) return as("text");
  return column;
}

/** One unit holds for a whole column, whatever a short call or a stuck microphone suggests. */
function withUnit(column: Column, values: string[], sink: FileSink): Column {
  const numbers = values.map(Number).filter((number) => number > 0);
  if (column.field !== "duration" || column.unitMs || numbers.length === 0) return column;
  const inMs = numbers.filter((number) => number >= LONGEST_SECONDS).length >= numbers.length / 2;
  if (inMs) sink.assume("durations are read as milliseconds, since they are too long for seconds");
  return { ...column, unitMs: inMs ? 1 : 1000 };
}

function guesses(settings: Settings): [Field, (value: string) => unknown][] {
  return [
    ["time", hasTime],
    ["date", (value) => parseStamp(value)?.date && !hasTime(value)],
    ["talkgroup", (value) => !/^\d\d?$/.test(value) && settings.talkgroupId(value)],
    ["from", (value) => isSender(value, settings)],
    ["audio", (value) => AUDIO_FILE.test(value)],
    ["text", isSentence],
  ];
}

export function isSentence(value: string): boolean {
  return /\p{L}{2}.* .*\p{L}/u.test(value.slice(0, 200));
}

/** How many different sentences a column of words holds; 0 for any other column. */
function sentencesIn(values: string[]): number {
  const sentences = values.filter(isSentence);
  return sentences.length > values.length / 2 ? new Set(sentences).size : 0;
}

function mayNotBeSpeech({ field, rank, index }: Column, header: string[]): boolean {
  return field === "text" && rank >= 0 && ASIDE.test(keyOf(header[index] ?? ""));
}

/** Speech varies more than a label does, and is longer than a name. */
function byWords(a: string[], b: string[]): number {
  const isFarMore = (many: string[], few: string[]): number =>
    Number(sentencesIn(many) >= 2 * sentencesIn(few));
  return isFarMore(b, a) - isFarMore(a, b) || b.join().length - a.join().length;
}
