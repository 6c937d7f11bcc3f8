import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { type CadSettings, cadSchema } from "./cad-layout.ts";

export type { CadField, CadLayout, CadSettings } from "./cad-layout.ts";

const SHIPPED_FOLDER = new URL("../layouts/", import.meta.url);

let shipped: CadSettings[] | undefined;

/** Each shipped file is written as a profile's `cad` section is. */
export function shippedLayouts(): CadSettings[] {
  shipped ??= readdirSync(SHIPPED_FOLDER)
    .filter((file) => file.endsWith(".yaml"))
    .sort()
    .map((file) => cadSchema.parse(parse(readFileSync(new URL(file, SHIPPED_FOLDER), "utf8"))));
  return shipped;
}
