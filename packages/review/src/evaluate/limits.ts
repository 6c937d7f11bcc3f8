/** The sizes past which a labelled set, or a part of one, is refused. */
export const SET_LIMITS = {
  fileBytes: 20_000_000,
  folderFiles: 1_000,
  /** The lines of one case, with those that it takes from others. */
  caseLines: 10_000,
} as const;
