import {
  AUDIO_FILE,
  IMPORT_LIMITS,
  type ImportPreview,
  type ImportSummary,
  importPreviewSchema,
  importSummarySchema,
  type RecordingImport,
  recordingImportSchema,
} from "@fireground/review";
import { z } from "zod";
import { request } from "../../live/api.ts";
import type { NamedFile } from "./dropped-files.ts";
import { RECORDINGS_ROUTE } from "./unfinished-imports.tsx";

/** The query of an import. An empty value is not sent. */
export type ImportSettings = Record<string, string>;

export const IMPORTS_ROUTE = "/api/review/imports";
const UPLOAD_MS = 600_000;
const MAY_HOLD_TABLE = /\.(?:[ct]sv|txt|xls[xm]|docx|pdf)$/i;
const uploadedSchema = z.union([importSummarySchema, recordingImportSchema]);

/** Files with sound among them are finished in the background. */
export function upload(
  files: NamedFile[],
  settings: ImportSettings,
): Promise<ImportSummary | RecordingImport> {
  const route = files.some(({ path }) => AUDIO_FILE.test(path)) ? RECORDINGS_ROUTE : IMPORTS_ROUTE;
  return send(route, uploadedSchema, files, settings);
}

/** Undefined if none of the files could be a table. */
export async function preview(
  files: NamedFile[],
  settings: ImportSettings,
): Promise<ImportPreview | undefined> {
  const tables = files.filter(({ path }) => MAY_HOLD_TABLE.test(path));
  if (tables.length === 0) return undefined;
  return send("/api/review/previews", importPreviewSchema, tables, settings);
}

function send<Value>(
  route: string,
  schema: z.ZodType<Value>,
  files: NamedFile[],
  settings: ImportSettings,
): Promise<Value> {
  const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
  if (bytes > IMPORT_LIMITS.bytes || files.length > IMPORT_LIMITS.files) {
    throw new Error(
      `An import may hold ${IMPORT_LIMITS.files} files and ${IMPORT_LIMITS.bytes / 1e6} MB.`,
    );
  }
  const body = new FormData();
  for (const { file, path } of files) body.append("file", file, path);
  const query = new URLSearchParams(Object.entries(settings).filter(([, value]) => value));
  const signal = AbortSignal.timeout(UPLOAD_MS);
  return request(`${route}?${query}`, schema, { method: "POST", body, signal });
}
