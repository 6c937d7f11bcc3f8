import type { ExportName } from "@fireground/review";
import type { TrafficOptions } from "../traffic-options.ts";

export const REPORT_FORMATS = [
  "html",
  "json",
  "findings",
  "intervals",
  "ics309",
  "neris",
  "rules",
  "companies",
  "buttons",
  "labels",
  "bundle",
] as const satisfies (ExportName | "bundle")[];
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export interface ReportOptions extends TrafficOptions {
  out?: string;
  format?: ReportFormat;
  incident?: string;
  brief?: boolean;
  mask?: boolean;
  maskWord?: string[];
}
