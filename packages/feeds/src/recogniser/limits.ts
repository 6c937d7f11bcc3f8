/** The sizes past which a model, or a clip for it, is refused. */
export const MODEL_LIMITS = {
  archiveBytes: 4_000_000_000,
  unpackedBytes: 8_000_000_000,
  entries: 10_000,
  /** A download that brings nothing for this long has failed. */
  stallMs: 60_000,
  clipMs: 600_000,
} as const;
