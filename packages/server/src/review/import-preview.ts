// Shows how uploaded tables would be read, and keeps nothing.
import { randomUUID } from "node:crypto";
import { rm } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { join, relative } from "node:path";
import { createEngine } from "@fireground/engine";
import type { ReadOptions } from "@fireground/feeds/files";
import { type ImportPreview, noticesOf } from "@fireground/review";
import type { ImportShelf } from "./import-shelf.ts";
import { readFolder, STAGING_FOLDER } from "./importer.ts";
import { receiveFiles } from "./upload.ts";

const SHOWN = { tables: 20, columns: 100, cellChars: 200, events: 8 };

export async function previewFiles(
  shelf: ImportShelf,
  upload: IncomingMessage,
  options: ReadOptions,
): Promise<ImportPreview> {
  const folder = join(shelf.root, STAGING_FOLDER, randomUUID());
  try {
    await receiveFiles(upload, folder);
    return await shelf.inTurn(() => previewOf(folder, options));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function previewOf(folder: string, options: ReadOptions): Promise<ImportPreview> {
  const nameOf = (file: string): string => relative(folder, file);
  const tables: ImportPreview["tables"] = [];
  const onTable: ReadOptions["onTable"] = ({ file, sheet, columns, rows }) => {
    if (tables.length >= SHOWN.tables) return;
    tables.push({
      file: nameOf(file),
      sheet,
      columns: columns.slice(0, SHOWN.columns),
      rows: rows.map((cells) =>
        cells.slice(0, SHOWN.columns).map((cell) => cell.slice(0, SHOWN.cellChars)),
      ),
    });
  };
  const traffic = await readFolder(folder, { ...options, onTable });
  const events = [...traffic.events];
  const engine = createEngine(options.profile);
  return {
    tables,
    events: events.length,
    lines: events.slice(0, SHOWN.events).flatMap((event) => engine.apply(event).line ?? []),
    timezone: options.timezone ?? options.profile.timezone,
    notices: noticesOf(traffic, events, nameOf),
  };
}
