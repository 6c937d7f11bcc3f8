/** Training shares a process with the live monitor, so all that it holds and does is bounded. */
export const ROOM_LIMITS = {
  sessions: 40,
  /** A session that nobody has open is dropped after this long. */
  unattendedMs: 30 * 60_000,
  messagesPerTenSeconds: 300,
  /** Going back and marking each work through a whole drill. */
  replaysPerTenSeconds: 10,
  /** New sessions and practice scenes. */
  openingsPerTenSeconds: 60,
  backlogBytes: 2_000_000,
  /** The clock stands for a typist, and for the transcriber, no longer than this at a time. */
  holdMs: 60_000,
  ownDrills: 100,
  practicesKept: 16,
  clipsKept: 64,
  clipsAtOnce: 8,
  transcriptionsAtOnce: 4,
  records: 5_000,
} as const;
