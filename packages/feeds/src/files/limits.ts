/** The sizes past which a file, or a part of one, is refused. */
export const FILE_LIMITS = {
  /** One line of a table, typed log or subtitle file. */
  lineChars: 100_000,
  /** One JSON value, on one line or many, and any file that must be read whole. */
  documentChars: 64_000_000,
  jsonDepth: 32,
  /** The lines that one quoted cell may span. */
  cellLines: 200,
  columns: 1_000,
  /** The rows searched for a table's header. */
  headerRows: 50,
  /** Also a Word file or a PDF. */
  workbookBytes: 50_000_000,
  workbookUnpackedBytes: 200_000_000,
  workbookParts: 2_000,
  mergedCells: 200_000,
  pdfPages: 2_000,
  folderFiles: 200_000,
  folderDepth: 16,
  /** A file is given up after this many bad lines in a row. */
  badLinesInARow: 10_000,
  /** Rejections listed for one file; the rest are counted. */
  listedRejections: 1_000,
  /** Lines held back while their date is unknown. */
  heldLines: 100_000,
  /** Events remembered so as to find them again in a later file. */
  comparedEvents: 200_000,
  /** Events sorted in memory; more go through a temporary file. */
  sortedInMemory: 200_000,
} as const;
