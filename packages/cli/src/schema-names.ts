export const SCHEMA_NAMES = ["event", "report", "finding", "state", "stream", "profile"] as const;
export type SchemaName = (typeof SCHEMA_NAMES)[number];
