// Reads uploaded files with an engine of their own, and shelves the result.
import { randomBytes } from "node:crypto";
import { copyFile, link, mkdir, rm, writeFile } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { extname, join, relative, sep } from "node:path";
import { setImmediate as giveWay } from "node:timers/promises";
import { createEngine } from "@fireground/engine";
import { type ReadOptions, readPaths, type Traffic } from "@fireground/feeds/files";
import { type FiregroundEvent, messageOf, nameSchema, type Profile } from "@fireground/model";
import { loadProfile, shippedProfiles } from "@fireground/model/profiles";
import {
  type Annotation,
  AUDIO_FILE,
  COLUMN_FIELDS,
  caseLink,
  createLedger,
  IMPORT_LIMITS,
  type ImportSummary,
  type IncidentRun,
  leafOf,
  noticesOf,
  type Run,
  withTalkgroup,
} from "@fireground/review";
import { z } from "zod";
import { HttpError } from "../errors.ts";
import { AUDIO_FOLDER, INDEX_FILE } from "../store/imports.ts";
import {
  EVENTS_FILE,
  type EventRow,
  type ImportIndex,
  type ImportPart,
  type ImportShelf,
  LINES_FILE,
  type LineRow,
} from "./import-shelf.ts";
import { keyOf } from "./keys.ts";
import { outlineOf, wasWorking } from "./listings.ts";
import { receiveFiles } from "./upload.ts";

export const STAGING_FOLDER = "staging";
/** The live pane is served from this same thread, and must never wait longer than this. */
const TURN_MS = 5;
/** An import with more incidents than this opens as a list of them. */
const MOST_PLAYED_TOGETHER = 20;

interface Reading {
  user: string;
  options: ReadOptions;
  /** A profile that was asked for outranks the one in a bundle. */
  profileGiven: boolean;
}

interface Folders {
  files: string;
  shelved: string;
}

export interface Imported {
  summary: ImportSummary;
  annotations: Annotation[];
}

type ImportSettings = Partial<Record<string, string>>;

const COLUMN = "column.";

export function importSettingsSchema({ name }: Profile): z.ZodType<ImportSettings, ImportSettings> {
  const column = nameSchema.describe("Its heading, or its number from 1, or 0 for none");
  const settings = z.object({
    profile: z.enum([name, ...shippedProfiles()]),
    start: nameSchema.describe("The date, or date and time, for files that give none"),
    timezone: nameSchema,
    talkgroup: nameSchema,
    sheet: nameSchema.describe("The one worksheet to read"),
    ...Object.fromEntries(Object.keys(COLUMN_FIELDS).map((field) => [COLUMN + field, column])),
  });
  return settings.partial();
}

/** `own` is the server's profile. */
export function readingOf(settings: ImportSettings, own: Profile): Omit<Reading, "user"> {
  const name = settings.profile ?? own.name;
  const profile = name === own.name ? own : loadProfile(name);
  const columns = Object.entries(settings).flatMap(([key, heading]) =>
    key.startsWith(COLUMN) && heading ? [[key.slice(COLUMN.length), heading]] : [],
  );
  const { start, timezone, talkgroup, sheet } = settings;
  const options = {
    profile,
    start,
    timezone,
    talkgroup,
    sheet,
    columns: Object.fromEntries(columns),
  };
  return { options, profileGiven: "profile" in settings };
}

/** Throws if the shelf is full. */
export async function newImportId(shelf: ImportShelf): Promise<string> {
  if ((await shelf.list()).length < IMPORT_LIMITS.imports) return randomBytes(8).toString("hex");
  throw new HttpError(409, `${IMPORT_LIMITS.imports} imports are kept already. Remove some first.`);
}

export function foldersIn(staging: string): Folders {
  return { files: join(staging, "files"), shelved: join(staging, "shelved") };
}

export async function importFiles(
  shelf: ImportShelf,
  upload: IncomingMessage,
  reading: Reading,
): Promise<Imported> {
  const id = await newImportId(shelf);
  const staging = join(shelf.root, STAGING_FOLDER, id);
  try {
    const paths = await receiveFiles(upload, foldersIn(staging).files);
    return await shelf.inTurn(() => shelveFiles(shelf, id, paths, staging, reading));
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

/** The import appears on the shelf whole, or not at all. The files in `staging` stay as they are. */
export async function shelveFiles(
  shelf: ImportShelf,
  id: string,
  paths: string[],
  staging: string,
  reading: Reading,
): Promise<Imported> {
  const folders = foldersIn(staging);
  await rm(folders.shelved, { recursive: true, force: true });
  await mkdir(join(folders.shelved, AUDIO_FOLDER), { recursive: true });
  const { index, annotations } = await shelve(id, paths, folders, reading);
  await writeFile(join(folders.shelved, INDEX_FILE), JSON.stringify(index));
  await shelf.stored.add(id, folders.shelved);
  return { summary: index.summary, annotations };
}

export async function readFolder(folder: string, options: ReadOptions): Promise<Traffic> {
  const traffic = await readPaths([folder], options).catch((error) => {
    throw new HttpError(400, messageOf(error));
  });
  if (traffic.count <= IMPORT_LIMITS.events) return traffic;
  const limit = `An import may hold ${IMPORT_LIMITS.events} events, and this has ${traffic.count}.`;
  throw new HttpError(413, `${limit} Split it, or use the report command.`);
}

async function shelve(
  id: string,
  paths: string[],
  folders: Folders,
  { user, options, profileGiven }: Reading,
): Promise<{ index: ImportIndex; annotations: Annotation[] }> {
  const traffic = await readFolder(folders.files, options);
  const events = [...traffic.events];
  const notices = noticesOf(traffic, events, (file) => relative(folders.files, file));
  if (events.length === 0) {
    throw new HttpError(
      422,
      ["No radio traffic could be read.", ...notices.slice(0, 3)].join("\n"),
    );
  }
  const [bundle] = traffic.bundles;
  const profile = (!profileGiven && bundle?.profile) || options.profile;
  const missing = await keepAudio(events, paths, traffic, folders);
  if (missing > 0) notices.push(`Recordings that the traffic names but were not sent: ${missing}`);
  const { rows, run } = await fold(events, profile);
  const lines = run.incidents.flatMap((each, part) =>
    each.lines.map((line): LineRow => [part, line]),
  );
  await writeFile(join(folders.shelved, EVENTS_FILE), asLines(rows));
  await writeFile(join(folders.shelved, LINES_FILE), asLines(lines));

  const isBundleAlone = bundle?.profile === profile && bundle.events.length === events.length;
  const index: ImportIndex = {
    format: 1,
    summary: {
      id,
      user,
      notices,
      key: keyOf({ kind: "import", id }),
      link: linkTo(id, run),
      name: nameFor(paths),
      importedAt: new Date().toISOString(),
      events: rows.length,
      incidents: run.incidents.length,
    },
    profile,
    timezone: options.timezone ?? bundle?.timezone ?? profile.timezone,
    shown: isBundleAlone ? bundle.shown : null,
    parts: run.incidents.map(partOf),
  };
  return { index, annotations: traffic.bundles.flatMap(({ annotations }) => annotations) };
}

async function fold(
  events: FiregroundEvent[],
  profile: Profile,
): Promise<{ rows: EventRow[]; run: Run }> {
  const ledger = createLedger(createEngine(profile));
  const rows: EventRow[] = [];
  let turnEndsMs = 0;
  for (const given of events) {
    if (performance.now() > turnEndsMs) {
      await giveWay();
      turnEndsMs = performance.now() + TURN_MS;
    }
    const { event, line, duplicate } = ledger.apply(given);
    if (!duplicate) rows.push([line?.incident ?? null, withTalkgroup(event, line)]);
  }
  return { rows, run: ledger.run() };
}

function* asLines(rows: unknown[]): Generator<string> {
  for (let start = 0; start < rows.length; start += 200) {
    yield rows
      .slice(start, start + 200)
      .map((row) => `${JSON.stringify(row)}\n`)
      .join("");
  }
}

/**
 * Shelves the recordings and points the events at them. An event may name any path at all, so a
 * name is only ever looked up among the files that were sent. Resolves with the number not found.
 */
async function keepAudio(
  events: FiregroundEvent[],
  paths: string[],
  { bundles }: Traffic,
  { files, shelved }: Folders,
): Promise<number> {
  const sent = new Set(paths.filter((path) => AUDIO_FILE.test(path)));
  const byLeaf = new Map<string, string | undefined>();
  // Two recordings of one name cannot be told apart by it.
  for (const path of sent) byLeaf.set(leafOf(path), byLeaf.has(leafOf(path)) ? undefined : path);
  const kept = new Map<string, string>();
  const missing = new Set<string>();
  for (const event of events) {
    if (event.type !== "voice" || !event.audio) continue;
    const given = event.audio;
    const bytes =
      AUDIO_FILE.test(given) && bundles.find(({ audio }) => audio.has(given))?.audio.get(given);
    const within = [given, relative(files, given).replaceAll(sep, "/")].find((path) =>
      sent.has(path),
    );
    const source = bytes ? given : (within ?? byLeaf.get(leafOf(given)));
    if (source === undefined) missing.add(given);
    else if (!kept.has(source)) {
      const name = `${kept.size}${extname(source).toLowerCase()}`;
      const target = join(shelved, AUDIO_FOLDER, name);
      await (bytes ? writeFile(target, bytes) : linkOrCopy(join(files, source), target));
      kept.set(source, name);
    }
    event.audio = source && kept.get(source);
  }
  return missing.size;
}

const linkOrCopy = (from: string, to: string): Promise<void> =>
  link(from, to).catch(() => copyFile(from, to));

function partOf({ view, findings, first, last }: IncidentRun): ImportPart {
  const standing = findings.filter(({ withdrawn }) => !withdrawn);
  return {
    first,
    last,
    outline: outlineOf(view, findings),
    working: wasWorking(view),
    place: [view.address, view.box, view.commandName].join(" "),
    rules: [...new Set(standing.flatMap(({ rule, severity }) => [rule, severity]))],
  };
}

function linkTo(id: string, { incidents, unassigned }: Run): string {
  if (incidents.length > MOST_PLAYED_TOGETHER) return `/review?import=${id}`;
  const isOneIncident = incidents.length === 1 && unassigned.findings.length === 0;
  return caseLink(keyOf({ kind: "import", id, part: isOneIncident ? 0 : undefined }));
}

/** The folder that was dropped, or else the first file that is not a recording. */
export function nameFor(paths: string[]): string {
  const tops = [...new Set(paths.map((path) => path.split("/")[0] ?? path))];
  const name = tops.find((top) => !AUDIO_FILE.test(top)) ?? tops[0];
  return tops.length > 1 ? `${name} and ${tops.length - 1} more` : `${name}`;
}
