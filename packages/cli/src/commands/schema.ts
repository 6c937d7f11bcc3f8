import { Argument, type Command } from "commander";
import { SCHEMA_NAMES, type SchemaName } from "../schema-names.ts";

export function register(program: Command): void {
  program
    .command("schema")
    .description("print the JSON Schema of a format")
    .addArgument(new Argument("<name>", "the format").choices(SCHEMA_NAMES))
    .action(async (name: SchemaName) => {
      const { jsonSchema } = await import("../json-schema.ts");
      console.log(JSON.stringify(jsonSchema(name), null, 2));
    });
}
