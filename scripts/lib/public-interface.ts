// Everything that users may depend on, by name, as the code offers it now.
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { jsonSchema } from "../../packages/cli/src/json-schema.ts";
import * as library from "../../packages/cli/src/library.ts";
import { createProgram } from "../../packages/cli/src/program.ts";
import { shippedProfiles } from "../../packages/model/src/load-profile.ts";
import { MQTT_TOPICS } from "../../packages/server/src/index.ts";
import { withServer } from "../../packages/server/test/with-server.ts";
import { ROOT } from "./workspace.ts";

type Command = ReturnType<typeof createProgram>;

export const SNAPSHOT = "fixtures/interface.json";
const SERVE_FROM_SOURCE = ["--import", "tsx", join(ROOT, "packages/cli/src/cli.ts"), "serve"];

export type PublicInterface = Record<string, string[]>;

export function promisedInterface(): PublicInterface {
  return JSON.parse(readFileSync(join(ROOT, SNAPSHOT), "utf8"));
}

export async function currentInterface(): Promise<PublicInterface> {
  const source = readFileSync(join(ROOT, "packages/cli/src/library.ts"), "utf8");
  return {
    exports: Object.keys(library),
    types: source.match(/(?<=[{,]\s+type )\w+/g) ?? [],
    commands: usages(createProgram(), "fireground"),
    routes: await withServer(({ url }) => routesOf(url), SERVE_FROM_SOURCE),
    topics: MQTT_TOPICS,
    rules: [...library.RULE_IDS],
    profiles: shippedProfiles(),
    profileKeys: fieldsOf(jsonSchema("profile")),
    events: fieldsOf(jsonSchema("event")),
    reports: fieldsOf(jsonSchema("report")),
    state: fieldsOf(jsonSchema("state")),
  };
}

/** The names in `promised` that `current` lacks, as "section: name". */
export function removals(promised: PublicInterface, current: PublicInterface): string[] {
  return Object.entries(promised).flatMap(([section, names]) =>
    names.filter((name) => !current[section]?.includes(name)).map((name) => `${section}: ${name}`),
  );
}

function usages(command: Command, path: string): string[] {
  const flags = command.options.flatMap(({ long, short }) => [long, short]).filter(Boolean);
  return [
    path,
    ...flags.map((flag) => `${path} ${flag}`),
    ...command.commands.flatMap((child) => usages(child, `${path} ${child.name()}`)),
  ];
}

async function routesOf(url: string): Promise<string[]> {
  const { paths } = await (await fetch(`${url}/api/openapi.json`)).json();
  return Object.entries<object>(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
}

interface Schema {
  const?: unknown;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema | boolean;
  anyOf?: Schema[];
  oneOf?: Schema[];
}

/** Dotted paths; a member of a union goes under its `type` or `kind`: "voice.text". */
function fieldsOf(schema: Schema | boolean | undefined, path: string[] = []): string[] {
  // Reports have a section of their own.
  if (typeof schema !== "object" || path.at(-1) === "reports") return [];
  const { properties = {}, items, additionalProperties, anyOf = [], oneOf = [] } = schema;
  const tag = (properties.type ?? properties.kind)?.const;
  const here = typeof tag === "string" ? [...path, tag] : path;
  return [
    ...Object.entries(properties).flatMap(([key, field]) => [
      [...here, key].join("."),
      ...fieldsOf(field, [...here, key]),
    ]),
    ...[items, ...anyOf, ...oneOf].flatMap((part) => fieldsOf(part, here)),
    ...fieldsOf(additionalProperties, [...here, "*"]),
  ];
}
