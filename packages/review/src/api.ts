// What passes between the server's review routes and the review page.
import { logLineSchema, nameSchema, severitySchema, timeSchema } from "@fireground/model";
import { z } from "zod";
import { caseFileSchema } from "./case-file.ts";
import { trendsSchema } from "./trends.ts";

export const IMPORT_LIMITS = {
  bytes: 1_000_000_000,
  files: 20_000,
  events: 50_000,
  /** The imports kept at one time. */
  imports: 500,
  /** Those whose recordings have not yet been listened to. */
  unfinished: 20,
} as const;

/** Names an incident in the log, traffic around one event, or all or part of an import. */
export const caseKeySchema = z.string().min(1).max(500);

const words = z.string().trim().max(200).optional();
const day = z.iso.date({ error: "expected a date such as 2025-10-04" }).optional();

/** Every field that is given must match. Days are the department's, and both ends count. */
export const searchSchema = z.object({
  /** Tried as an incident number, an address, a unit and spoken words. */
  q: words,
  from: day,
  to: day,
  address: words,
  unit: words,
  /** A rule, its subject (`mayday`) or a severity. */
  rule: words,
  /** Only incidents that were working, or on which a crew went inside. */
  working: z.stringbool().optional(),
  /** Only the incidents of this import. */
  import: words,
  limit: z.coerce.number().int().min(1).max(500).default(50),
});
export type Search = z.infer<typeof searchSchema>;

export const listingSchema = z.object({
  key: caseKeySchema,
  /** The import that holds it; null for the log. */
  imported: z.string().nullable(),
  /** Null for an emergency that belonged to no incident. */
  incident: z.string().nullable(),
  openedAt: timeSchema,
  timezone: z.string(),
  title: z.string(),
  units: z.array(z.string()),
  held: z.boolean(),
  counts: z.partialRecord(severitySchema, z.int()),
  emergencies: z.array(z.object({ label: z.string(), at: timeSchema })),
  /** The first few transmissions in which the words were said. */
  matches: z.array(logLineSchema),
});
export type Listing = z.infer<typeof listingSchema>;

export const searchResultSchema = z.object({ listings: z.array(listingSchema), more: z.boolean() });
export type SearchResult = z.infer<typeof searchResultSchema>;

export const importSummarySchema = z.object({
  id: z.string(),
  /** The case that holds all of it. */
  key: caseKeySchema,
  /** The review page's address for it. */
  link: z.string(),
  name: z.string(),
  user: nameSchema,
  importedAt: timeSchema,
  events: z.int(),
  incidents: z.int(),
  notices: z.array(z.string()),
});
export type ImportSummary = z.infer<typeof importSummarySchema>;

/** The fields whose column a person may choose, with what the page calls them. */
export const COLUMN_FIELDS = {
  time: "Time",
  date: "Date",
  elapsed: "Time from the start",
  text: "Words",
  from: "Sender or unit",
  to: "Receiver",
  radioId: "Radio id",
  talkgroup: "Talkgroup",
  duration: "Duration",
  emergency: "Emergency flag",
  audio: "Recording",
  type: "Kind of event",
  incident: "Incident",
  callType: "Call type",
  units: "Units dispatched",
  address: "Address",
  status: "Unit status",
  staffing: "Staffing",
  dispatched: "Time dispatched",
  responded: "Time en route",
  arrived: "Time arrived",
  cleared: "Time cleared",
} as const;

export const importPreviewSchema = z.object({
  tables: z.array(
    z.object({
      file: z.string(),
      sheet: z.string().optional(),
      /** With no `field`, a column is not used. */
      columns: z.array(z.object({ heading: z.string(), field: z.string().optional() })),
      rows: z.array(z.array(z.string())),
    }),
  ),
  events: z.int(),
  /** The first lines of the log that an import would give. */
  lines: z.array(logLineSchema),
  timezone: z.string(),
  notices: z.array(z.string()),
});
export type ImportPreview = z.infer<typeof importPreviewSchema>;

export const recordingAnswersSchema = z
  .object({
    start: nameSchema.describe("When the recording starts"),
    talkgroup: nameSchema,
  })
  .partial();

/** An import that holds sound, from its upload until it is on the shelf. */
export const recordingImportSchema = z.object({
  /** The finished import keeps it. */
  id: z.string(),
  name: z.string(),
  /** `waiting`: behind another. `asking`: for the answers to `questions`. */
  state: z.enum(["waiting", "listening", "asking", "stopped", "failed"]),
  questions: z.array(recordingAnswersSchema.keyof()),
  /** From 0 to 1. */
  share: z.number(),
  transmissions: z.int(),
  problem: z.string().optional(),
});
export type RecordingImport = z.infer<typeof recordingImportSchema>;

export const recordingImportsSchema = z.object({
  hasRecogniser: z.boolean(),
  imports: z.array(recordingImportSchema),
});

export const holdResultSchema = z.object({
  hold: z.object({ reason: z.string(), user: z.string(), at: timeSchema }).nullable(),
});

export const openedCaseSchema = z.object({
  file: caseFileSchema,
  /** Null for the log. An import's recordings are served from under its id. */
  importId: z.string().nullable(),
  ...holdResultSchema.shape,
  /** For a whole import, its incidents. */
  parts: z.array(z.object({ key: caseKeySchema, title: z.string() })),
});
export type OpenedCase = z.infer<typeof openedCaseSchema>;

export function caseLink(key: string, at?: string): string {
  return `/review?${new URLSearchParams({ case: key, ...(at && { t: at }) })}`;
}

export const trendsResultSchema = z.object({
  trends: trendsSchema,
  timezone: z.string(),
  /** The span holds more incidents than are counted at once; these are the newest. */
  truncated: z.boolean(),
});
export type TrendsResult = z.infer<typeof trendsResultSchema>;
