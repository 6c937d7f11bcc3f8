// The CSV files that name a system's talkgroups, conventional channels and radios.
import { keyOf } from "../name-key.ts";
import { quoted } from "../quoted.ts";
import {
  cellsOf,
  DELIMITERS,
  findHeader,
  type Header,
  headOf,
  linesOf,
  type RejectedLine,
  readLines,
  wholeNumber,
  withBrokenCellsJoined,
} from "./csv-lines.ts";
import { tagOf } from "./fields.ts";
import { RECORDER_LIMITS } from "./limits.ts";

export interface ListedTalkgroup {
  line: number;
  number: string;
  alphaTag?: string;
  description?: string;
  /** Such as "Fire-Tac". */
  service?: string;
  category?: string;
  /** False if the recorder is told to skip it, or it is always encrypted. */
  recorded: boolean;
}

export interface ListedRadio {
  line: number;
  /** A decimal id, or a pattern for the whole id whose groups fill `$1`… in the name. */
  id: string;
  name: string;
  /** When an over-the-air alias was heard. */
  heardSeconds?: number;
}

export type RadioList = { rejected: RejectedLine[] } & (
  | { kind: "talkgroups" | "channels"; talkgroups: ListedTalkgroup[] }
  | { kind: "unit tags" | "over-the-air aliases"; radios: ListedRadio[] }
);

const NUMBER_HEADINGS = ["decimal", "dec", "tgnumber"];
const NAME_HEADINGS = ["alphatag", "description", "frequency"];
/** The columns of trunk-recorder's talkgroup file before it had a header. */
const OLD_COLUMNS = "decimal hex mode alphatag description tag category priority".split(" ");
/** A spreadsheet takes 1e5 for a number and rewrites it. */
const HEX = /^[\da-fx.,+]*$/i;
const MODE = /^(?:[admt]e?|e)$/i;
const RADIO_ID = /^\/?[\d^([\\.][\d^$()[\]{}\\d.*+?|,:-]*\/?$/;

function talkgroupHeader(text: string): Header | undefined {
  const has = (keys: string[], headings: string[]): boolean =>
    headings.some((heading) => keys.includes(heading));
  const named = findHeader(
    text,
    (keys) =>
      has(keys, NUMBER_HEADINGS) &&
      has(keys, NAME_HEADINGS) &&
      !keys.some((key) => /time/.test(key)),
  );
  if (named) return named;
  const [unnamed] = DELIMITERS.flatMap((delimiter) => {
    const isRow = (line: string): boolean => {
      const [decimal = "", hex = "", mode = "", ...names] = readableCells(line, delimiter);
      const isNumbered = wholeNumber(decimal) !== undefined && HEX.test(hex);
      return isNumbered && MODE.test(mode) && names.length >= 2;
    };
    return headOf(text).some(isRow) ? [{ index: -1, delimiter, keys: OLD_COLUMNS }] : [];
  });
  return unnamed;
}

function readableCells(line: string, delimiter: string): string[] {
  try {
    return cellsOf(line, delimiter);
  } catch {
    return [];
  }
}

const kindOf = (header: Header): "talkgroups" | "channels" =>
  header.keys.includes("tgnumber") ? "channels" : "talkgroups";

/** Tells a list of talkgroups or channels from radio traffic. */
export function radioListKind(text: string): "talkgroups" | "channels" | undefined {
  const header = talkgroupHeader(text);
  return header && kindOf(header);
}

/** Throws if the text is no such list, or is past a limit. */
export function readRadioList(text: string): RadioList {
  const { radioListRows } = RECORDER_LIMITS;
  const lines = linesOf(text);
  if (lines.length > radioListRows) throw new Error(`it has over ${radioListRows} lines`);
  const header = talkgroupHeader(text);
  const rows = withBrokenCellsJoined(lines);
  return header ? readTalkgroups(rows, header) : readRadios(rows);
}

/** `#N/A` and `#REF!` are a spreadsheet's errors, not comments. */
const isComment = (line: string): boolean => /^[\s"]*#(?!N\/A|[A-Z/0]+[!?])/.test(line);

function readTalkgroups(lines: string[], header: Header): RadioList {
  const talkgroups: ListedTalkgroup[] = [];
  const numberColumn = header.keys.findIndex((key) => NUMBER_HEADINGS.includes(key));
  const rejected = readLines(lines, header.index + 1, (text, line) => {
    if (isComment(text)) return;
    const cells = cellsOf(text, header.delimiter);
    const cell = (key: string): string => cells[header.keys.indexOf(key)] ?? "";
    const written = cells[numberColumn] ?? "";
    const number = wholeNumber(written);
    const isTitle = header.index < 0 && talkgroups.length === 0 && cells.filter(Boolean).length < 3;
    if (isTitle || NUMBER_HEADINGS.includes(keyOf(written))) return;
    if (!number) throw new Error(`${quoted(written)} is not a decimal talkgroup number`);
    talkgroups.push({
      line,
      number,
      alphaTag: tagOf(cell("alphatag")),
      description: tagOf(cell("description")),
      service: tagOf(cell("tag")),
      category: tagOf(cell("category")),
      recorded:
        !cell("mode").endsWith("E") &&
        cell("priority") !== "-1" &&
        !/^false$/i.test(cell("enable")),
    });
  });
  return { kind: kindOf(header), talkgroups, rejected };
}

function readRadios(lines: string[]): RadioList {
  const isRow = (line: string, delimiter: string): boolean => {
    const [id = "", name] = line.includes(delimiter) ? readableCells(line, delimiter) : [];
    return name !== undefined && RADIO_ID.test(wholeNumber(id) ?? id);
  };
  const counts = DELIMITERS.map((each) => lines.filter((line) => isRow(line, each)).length);
  const delimiter = DELIMITERS[counts.indexOf(Math.max(...counts))];
  if (!delimiter || Math.max(...counts) === 0) {
    throw new Error(
      'expected a header with "Decimal" or "TG Number", or rows of a radio id and a name',
    );
  }

  const radios: ListedRadio[] = [];
  const rejected = readLines(lines, 0, (text, line) => {
    if (isComment(text)) return;
    const [id = "", written, , heard = ""] = cellsOf(text, delimiter);
    const name = tagOf(written);
    const isHeader = radios.length === 0 && /^(?:radio|unit|dec|rid|id)[a-z]*$/.test(keyOf(id));
    if (!name || isHeader) return;
    const heardSeconds = /^\d{9,10}$/.test(heard) ? Number(heard) : undefined;
    radios.push({ line, id: wholeNumber(id) ?? radioPattern(id), name, heardSeconds });
  });
  if (radios.every(({ heardSeconds }) => heardSeconds === undefined)) {
    return { kind: "unit tags", radios, rejected };
  }
  // The first match wins in a profile, and the newest alias should.
  const newestFirst = radios
    .toReversed()
    .sort((a, b) => (b.heardSeconds ?? 0) - (a.heardSeconds ?? 0));
  return { kind: "over-the-air aliases", radios: newestFirst, rejected };
}

/** `/…/` is documented as a partial match, but trunk-recorder matches the whole id all the same. */
function radioPattern(written: string): string {
  const pattern = written.replace(/^\/(.*)\/$/, "$1");
  try {
    if (RADIO_ID.test(pattern) && pattern.length <= 100) return new RegExp(pattern).source;
  } catch {
    // Reported below, like any other cell that is not an id.
  }
  throw new Error(`${quoted(written)} is not a radio id or a pattern for one`);
}
