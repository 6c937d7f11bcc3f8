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

type Schema = z.core.JSONSchema.JSONSchema;

/** The JSON Schema (draft 2020-12) of a format. */
export function jsonSchema(name: SchemaName): Record<string, unknown> {
  // The input form allows unknown fields, so a field added later breaks nobody's validator.
  const schema = z.toJSONSchema(FORMATS[name], { io: "input" });
  return { title: `fireground ${name}`, ...(name === "profile" ? asProfileFile(schema) : schema) };
}

/** Editors check a file as it is written: only its differences from the profile it extends. */
function asProfileFile(resolved: Schema): Schema {
  const file = asOverride(resolved);
  const sections = Object.keys(profileSchema.shape);
  const rules = (file.properties?.rules as Schema | undefined)?.anyOf?.[0];
  (rules?.additionalProperties as Schema | undefined)?.anyOf?.push({
    enum: [true, false, "on", "off"],
  });
  return {
    ...file,
    properties: {
      ...file.properties,
      extends: { type: "string" },
      replaces: { type: "array", items: { enum: sections } },
    },
  };
}

/** Any key of a map may be left to inherit, or dropped with null. A list is given whole. */
function asOverride({ required: _, default: __, ...schema }: Schema): Schema {
  const orNull = (value: Schema | boolean): Schema | boolean =>
    typeof value === "boolean" ? value : { anyOf: [asOverride(value), { type: "null" }] };
  const { properties, additionalProperties } = schema;
  if (additionalProperties) schema.additionalProperties = orNull(additionalProperties);
  if (properties) {
    const entries = Object.entries(properties).map(([key, value]) => [key, orNull(value)]);
    schema.properties = Object.fromEntries(entries);
  }
  return schema;
}
