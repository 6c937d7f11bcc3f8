/** The sizes past which sound is refused. */
export const SOUND_LIMITS = {
  fileBytes: 4_300_000_000,
  recordingMs: 24 * 3_600_000,
  lowestRateHz: 4_000,
  highestRateHz: 384_000,
  channels: 32,
  /** Calls at one time on one live source. */
  liveCalls: 32,
} as const;
