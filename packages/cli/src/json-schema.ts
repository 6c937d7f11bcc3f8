import {
  eventSchema,
  findingSchema,
  profileSchema,
  reportSchema,
  stateViewSchema,
  streamMessageSchema,
} from "@fireground/model";
import { z } from "zod";
import type { SchemaName } from "./schema-names.ts";

const FORMATS: Record<SchemaName, z.ZodType> = {
  event: eventSchema,
  report: reportSchema,
  finding: findingSchema,
  state: stateViewSchema,
  stream: streamMessageSchema,
  profile: profileSchema,
};

/** The JSON Schema (draft 2020-12) of a format. */
export function jsonSchema(name: SchemaName): Record<string, unknown> {
  // The input form allows unknown fields, so a field added later breaks nobody's validator.
  return { title: `fireground ${name}`, ...z.toJSONSchema(FORMATS[name], { io: "input" }) };
}
