/** The sizes that every boundary enforces. */
export const LIMITS = {
  textChars: 10_000,
  nameChars: 200,
  pathChars: 1_000,
  unitsPerEvent: 200,
  reportsPerEvent: 100,
  personnel: 200,
  transmissionMs: 3_600_000,
  shelveMs: 3_600_000,
  latenessMs: 600_000,
  profileBytes: 2_000_000,
  profileExtendsDepth: 8,
} as const;
