/** The sizes that the recorder readers enforce. */
export const RECORDER_LIMITS = {
  audioBytes: 20_000_000,
  waitingFiles: 20_000,
  folderDepth: 8,
  callJsonBytes: 1_000_000,
  mqttMessageBytes: 32_000_000,
  transmissionsPerCall: 1_000,
  patchMembers: 31,
  csvLineChars: 10_000,
  radioListBytes: 5_000_000,
  radioListRows: 20_000,
  rememberedRadios: 50_000,
} as const;
