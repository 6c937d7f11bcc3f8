// One incident as one zip file, with a SHA-256 of every part. This entry is for Node only.
import { setImmediate as giveWay } from "node:timers/promises";
import { type FiregroundEvent, isTimeZone, nameSchema, timeSchema } from "@fireground/model";
import { radioPatternFault } from "@fireground/model/profiles";
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { z } from "zod";
import { type CaseFile, caseFileSchema } from "./case-file.ts";

export const BUNDLE_LIMITS = {
  bytes: 1_000_000_000,
  textBytes: 64_000_000,
  parts: 20_000,
} as const;

const FORMAT = 1;
/** Always the first part, so that the head of the file tells a bundle from any other zip. */
const MANIFEST = "fireground-bundle.json";
const EVENTS = "events.jsonl";
const AUDIO = "audio/";
const FIRST_NAME_OFFSET = 30;
const SLICE_BYTES = 1 << 18;

const manifestSchema = z.object({
  format: z.literal(FORMAT),
  madeAt: timeSchema,
  madeBy: nameSchema.optional(),
  ...caseFileSchema.pick({ source: true, incident: true, timezone: true, notices: true }).shape,
  sha256: z.record(z.string(), z.string()),
});

export interface Bundle extends CaseFile {
  /** Each recording, under the name that the events give it. */
  audio: Map<string, Uint8Array>;
}

export interface BundleOptions {
  madeAt: string;
  madeBy?: string;
  /** The recording that an event's `audio` names, if it can be had. */
  audioOf(name: string): Promise<Uint8Array | undefined>;
}

type Parts = Map<string, Uint8Array>;

export function isBundle(head: Uint8Array): boolean {
  const text = (start: number, length: number): string =>
    strFromU8(head.subarray(start, start + length), true);
  return text(0, 2) === "PK" && text(FIRST_NAME_OFFSET, MANIFEST.length) === MANIFEST;
}

async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>);
  return Buffer.from(digest).toString("hex");
}

const asJson = (value: unknown): Uint8Array => strToU8(`${JSON.stringify(value, null, 1)}\n`);

export async function writeBundle(file: CaseFile, options: BundleOptions): Promise<Uint8Array> {
  const { events, audio, missing } = await gatherAudio(file.events, options);
  const parts: Parts = new Map([
    [EVENTS, strToU8(events.map((event) => `${JSON.stringify(event)}\n`).join(""))],
    ["profile.json", asJson(file.profile)],
    ["annotations.json", asJson(file.annotations)],
    ["shown.json", asJson(file.shown)],
    ...audio,
  ]);
  const { source, incident, timezone, notices } = file;
  const manifest: z.infer<typeof manifestSchema> = {
    format: FORMAT,
    madeAt: options.madeAt,
    madeBy: options.madeBy,
    source,
    incident,
    timezone,
    notices: missing > 0 ? [...notices, `Recordings that were not found: ${missing}`] : notices,
    sha256: {},
  };
  for (const [name, bytes] of parts) manifest.sha256[name] = await sha256(bytes);
  return pack(new Map([[MANIFEST, asJson(manifest)], ...parts]));
}

/** A slice at a time, since the server that packs it may have a MAYDAY to pass on. */
async function pack(parts: Parts): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [name, bytes] of parts) {
    const entry = name.startsWith(AUDIO) ? new ZipPassThrough(name) : new ZipDeflate(name);
    zip.add(entry);
    for (let start = 0; start <= bytes.length; start += SLICE_BYTES) {
      entry.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES > bytes.length);
      await giveWay();
    }
  }
  zip.end();
  return Buffer.concat(chunks);
}

/** Recordings are named by their hash, so that no path of the sender's machine travels. */
async function gatherAudio(
  given: FiregroundEvent[],
  { audioOf }: BundleOptions,
): Promise<{ events: FiregroundEvent[]; audio: Parts; missing: number }> {
  const names = new Map<string, string | undefined>();
  const audio: Parts = new Map();
  let totalBytes = BUNDLE_LIMITS.textBytes;
  for (const event of given) {
    if (event.type !== "voice" || !event.audio || names.has(event.audio)) continue;
    const extension = /\.[a-z\d]{1,5}$/i.exec(event.audio)?.[0].toLowerCase() ?? ".wav";
    const bytes = await audioOf(event.audio);
    const name = bytes && `${AUDIO}${await sha256(bytes)}${extension}`;
    names.set(event.audio, name);
    if (bytes && name) audio.set(name, bytes);
    totalBytes += bytes?.length ?? 0;
    if (totalBytes > BUNDLE_LIMITS.bytes || audio.size >= BUNDLE_LIMITS.parts - 10)
      throw tooLarge();
  }
  const events = given.map((event) =>
    event.type === "voice" && event.audio ? { ...event, audio: names.get(event.audio) } : event,
  );
  return { events, audio, missing: [...names.values()].filter((name) => !name).length };
}

class BundleError extends Error {}

function tooLarge(): BundleError {
  const { bytes, parts, textBytes } = BUNDLE_LIMITS;
  return new BundleError(
    `a bundle may hold ${parts} parts and ${bytes / 1e6} MB, of which ${textBytes / 1e6} MB is text`,
  );
}

/** Throws if any part is altered, missing or malformed. */
export async function readBundle(bytes: Uint8Array): Promise<Bundle> {
  const parts = unpack(bytes);
  const manifest = manifestOf(parts);
  for (const [name, hash] of Object.entries(manifest.sha256)) {
    if ((await sha256(partOf(parts, name))) !== hash) {
      throw new BundleError(`the bundle has been altered: ${name} does not match its hash`);
    }
  }
  for (const name of parts.keys()) {
    if (name === MANIFEST || Object.hasOwn(manifest.sha256, name)) continue;
    throw new BundleError(`the bundle has been altered: ${name} was added`);
  }
  const lines = strFromU8(partOf(parts, EVENTS)).split("\n").filter(Boolean);
  const file = checked(caseFileSchema, {
    ...manifest,
    events: lines.map((line, index) => parsed(line, `${EVENTS} line ${index + 1}`)),
    profile: jsonOf(parts, "profile.json"),
    annotations: jsonOf(parts, "annotations.json"),
    shown: jsonOf(parts, "shown.json"),
  });
  checkUsable(file);
  return { ...file, audio: new Map([...parts].filter(([name]) => name.startsWith(AUDIO))) };
}

/** A part is unpacked into the size that it declares, so the declared sizes bound the memory. */
function unpack(bytes: Uint8Array): Parts {
  const left: Record<keyof typeof BUNDLE_LIMITS, number> = { ...BUNDLE_LIMITS };
  try {
    const files = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        const partBytes = Math.max(size, originalSize);
        left.parts -= 1;
        left.bytes -= partBytes;
        if (!name.startsWith(AUDIO)) left.textBytes -= partBytes;
        if (Math.min(...Object.values(left)) < 0) throw tooLarge();
        return !name.endsWith("/");
      },
    });
    return new Map(Object.entries(files));
  } catch (cause) {
    if (cause instanceof BundleError) throw cause;
    throw new BundleError("the bundle is damaged or cut short", { cause });
  }
}

function manifestOf(parts: Parts): z.infer<typeof manifestSchema> {
  const manifest = jsonOf(parts, MANIFEST);
  const { format } = checked(z.object({ format: z.int() }), manifest);
  if (format > FORMAT)
    throw new BundleError(`this bundle (format ${format}) needs a newer fireground`);
  return checked(manifestSchema, manifest);
}

function partOf(parts: Parts, name: string): Uint8Array {
  const part = parts.get(name);
  if (!part) throw new BundleError(`the bundle has been altered: ${name} is missing`);
  return part;
}

function jsonOf(parts: Parts, name: string): unknown {
  return parsed(strFromU8(partOf(parts, name)), name);
}

function parsed(json: string, place: string): unknown {
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new BundleError(`the bundle's ${place} is not JSON`, { cause });
  }
}

function checked<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [issue] = error.issues;
  throw new BundleError(`the bundle is malformed at ${issue?.path.join(".")}: ${issue?.message}`);
}

/** The profile comes from elsewhere, and its radio patterns are about to be run here. */
function checkUsable({ profile, timezone }: CaseFile): void {
  for (const { id, unit } of profile.radios) {
    const fault = radioPatternFault(id, unit);
    if (fault) throw new BundleError(`the bundle's profile has a bad radio id: ${fault}`);
  }
  for (const timeZone of [timezone, profile.timezone]) {
    if (!isTimeZone(timeZone))
      throw new BundleError(`the bundle's time zone ${timeZone} is not known`);
  }
}
