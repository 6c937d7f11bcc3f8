import { existsSync, realpathSync, statSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, extname, resolve, sep } from "node:path";
import { messageOf } from "@fireground/model";
import {
  AUDIO_FILE,
  annotationsOn,
  type CaseFile,
  EXPORTS,
  isolate,
  MASKING_LIMITS,
  noticesOf,
  reviewOf,
  runOf,
} from "@fireground/review";
import { type Bundle, writeBundle } from "@fireground/review/bundle";
import { printable } from "../terminal.ts";
import { type ReadTraffic, readTraffic } from "../traffic-options.ts";
import type { ReportFormat, ReportOptions } from "./options.ts";

const BY_EXTENSION: Record<string, ReportFormat> = {
  ".json": "json",
  ".csv": "findings",
  ".zip": "bundle",
};
const INCIDENTS_NAMED = 20;

export async function writeReport(paths: string[], options: ReportOptions): Promise<void> {
  const { out, reparse, brief, maskWord: maskWords } = options;
  const mask = options.mask || maskWords !== undefined;
  const format = options.format ?? BY_EXTENSION[extname(out ?? "").toLowerCase()] ?? "html";
  checkDestination(paths, out, format);
  if (mask && format === "bundle")
    throw new Error("a bundle is the whole record, and cannot be masked");

  const read = await readTraffic(paths, options);
  const file = await caseFileOf(paths, read, options.incident);
  const madeAt = new Date().toISOString();
  const content =
    format === "bundle"
      ? await writeBundle(isolate(file), {
          madeAt,
          audioOf: audioFinder(paths, read.traffic.bundles),
        })
      : EXPORTS[format].write(await reviewOf(file, { madeAt, reparse, mask, maskWords }), {
          brief,
        });
  if (mask) console.error(`note: ${MASKING_LIMITS}`);
  if (out === undefined || out === "-") process.stdout.write(content);
  else await save(out, content);
}

function checkDestination(paths: string[], out: string | undefined, format: ReportFormat): void {
  if (out === undefined) {
    if (format === "bundle" && process.stdout.isTTY)
      throw new Error("a bundle needs --out FILE.zip");
  } else if (/\.(?:pdf|docx?|xlsx?)$/i.test(out)) {
    throw new Error(
      `cannot write ${extname(out)}: use .html and print it, or .csv for a spreadsheet`,
    );
  } else if (existsSync(out) && realPaths(paths).includes(realpathSync(out))) {
    throw new Error(`--out ${printable(out)} is one of the files to read`);
  }
}

function realPaths(paths: string[]): string[] {
  // A pipe exists, but has no real path.
  const isStored = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isFIFO() === false;
  return paths.filter(isStored).map((path) => realpathSync(path));
}

async function caseFileOf(
  paths: string[],
  read: ReadTraffic,
  incident: string | undefined,
): Promise<CaseFile> {
  const { profile, timezone, traffic } = read;
  const events = [...traffic.events];
  const only = traffic.bundles.find((bundle) => bundle.events.length === events.length);
  if (incident !== undefined) {
    const ids = (await runOf(events, profile)).incidents.map(({ view }) => view.id);
    const known =
      ids.slice(0, INCIDENTS_NAMED).join(", ") + (ids.length > INCIDENTS_NAMED ? "…" : "");
    if (!ids.includes(incident)) {
      throw new Error(
        printable(`there is no incident ${incident}; the traffic holds ${known || "none"}`),
      );
    }
  }
  const annotations = traffic.bundles.flatMap((bundle) => bundle.annotations);
  const focus = incident ?? only?.incident ?? null;
  return {
    profile,
    timezone,
    events,
    incident: focus,
    source: paths
      .map((path) => (path === "-" ? "standard input" : basename(resolve(path))))
      .join(", "),
    annotations: annotationsOn({ incident: focus, events }, annotations),
    shown: only?.profile === profile && only.incident === focus ? only.shown : null,
    notices: noticesOf(traffic, events, basename),
  };
}

/** A file may name any path as its audio, so only recordings beside what was read are taken. */
function audioFinder(
  paths: string[],
  bundles: Bundle[],
): (name: string) => Promise<Uint8Array | undefined> {
  const folders = realPaths(paths).map((path) =>
    statSync(path).isDirectory() ? path : dirname(path),
  );
  return async (name) => {
    const bundled = bundles.find(({ audio }) => audio.has(name));
    if (bundled) return bundled.audio.get(name);
    const path = realPaths(folders.map((folder) => resolve(folder, name))).find(
      (each) => AUDIO_FILE.test(each) && folders.some((folder) => each.startsWith(folder + sep)),
    );
    return path === undefined ? undefined : readFile(path).catch(() => undefined);
  };
}

async function save(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
  } catch (cause) {
    throw new Error(printable(`cannot write ${path}: ${messageOf(cause)}`), { cause });
  }
  console.error(`wrote ${printable(path)}`);
}
