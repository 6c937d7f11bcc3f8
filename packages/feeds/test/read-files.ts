import type { FiregroundEvent } from "@fireground/model";
import { loadProfile } from "@fireground/model/profiles";
import { strToU8, zipSync } from "fflate";
import { readSources, type Traffic } from "../src/files/read-traffic.ts";
import { type ReadOptions, settingsOf } from "../src/files/settings.ts";
import type { Source } from "../src/files/sources.ts";

export const profile = loadProfile("carroll-2025");

export interface Read extends Omit<Traffic, "events"> {
  events: FiregroundEvent[];
  /** Each event's time of day in UTC. */
  times: string[];
  notes: string;
}

export function summarise(traffic: Traffic): Read {
  const events = [...traffic.events];
  return {
    ...traffic,
    events,
    times: events.map(({ at }) => new Date(at).toISOString().slice(11, 19)),
    notes: traffic.assumptions.map(({ message }) => message).join("\n"),
  };
}

type Content = string | Uint8Array;

const CHUNK_BYTES = 1 << 18;

/** Reads one file, named "log", or several by name. */
export async function read(
  content: Content | Record<string, Content>,
  options: Partial<ReadOptions> = {},
): Promise<Read> {
  const files =
    typeof content === "string" || content instanceof Uint8Array ? { log: content } : content;
  const sources = Object.entries(files).map(([name, each]): Source => {
    const bytes = typeof each === "string" ? strToU8(each) : each;
    return {
      name,
      path: name,
      sizeBytes: bytes.length,
      *open() {
        for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
          yield bytes.subarray(start, start + CHUNK_BYTES);
        }
      },
      exists: (path) => path in files,
    };
  });
  return summarise(await readSources(sources, settingsOf({ profile, ...options }), []));
}

/** A number is a plain cell; `{ serial }` is one formatted as a date. */
type SheetCell = string | number | { serial: number };

export function workbook(
  sheets: Record<string, SheetCell[][]>,
  date1904 = false,
  merged: string[] = [],
): Uint8Array {
  const strings: string[] = [];
  const cell = (value: SheetCell): string => {
    if (typeof value === "string") return `<c t="s"><v>${strings.push(value) - 1}</v></c>`;
    return typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : `<c s="1"><v>${value.serial}</v></c>`;
  };
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
  const names = Object.keys(sheets);
  const parts: Record<string, string> = {
    "xl/workbook.xml": `<workbook><workbookPr date1904="${date1904}"/><sheets>${names
      .map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`)
      .join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names
      .map((_, index) => `<Relationship Id="r${index}" Target="worksheets/${index}.xml"/>`)
      .join("")}</Relationships>`,
    "xl/styles.xml": '<s><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></s>',
  };
  for (const [index, rows] of Object.values(sheets).entries()) {
    const xml = rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
    parts[`xl/worksheets/${index}.xml`] =
      `<worksheet><sheetData>${xml}</sheetData>${merges}</worksheet>`;
  }
  parts["xl/sharedStrings.xml"] =
    `<sst>${strings.map((text) => `<si><t>${text.replaceAll("&", "&amp;")}</t></si>`).join("")}</sst>`;
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
