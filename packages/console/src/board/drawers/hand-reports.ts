// The reports a dispatcher can enter without relying on the parser to understand a wording.
import {
  benchmarkSchema,
  COMMAND,
  type Finding,
  type Report,
  reportSchema,
  strategySchema,
  toneSchema,
} from "@fireground/model";
import { joined, words } from "@fireground/model/format";
import type { FormValues } from "../../ui/form.tsx";
import type { DeskEvent } from "../actions.ts";

export type ReportField = "unit" | "what" | "where" | "personnel" | "floor" | "side" | "strategy";

export interface HandReport {
  label: string;
  report: Report;
  fields?: ReportField[];
  /** Who usually says it. */
  from?: string;
}

/** How the report form opens when it is reached from an emergency. */
export interface ReportDraft {
  report: string;
  about: Finding;
}

const byCommand = (label: string, report: Report, ...fields: ReportField[]): HandReport => ({
  label,
  report,
  fields,
  from: COMMAND,
});

const crewFields: ReportField[] = ["personnel", "floor", "side"];

export const HAND_REPORT_GROUPS: Record<string, Record<string, HandReport>> = {
  Emergencies: {
    mayday: { label: "MAYDAY", report: { kind: "mayday" }, fields: ["what", "where"] },
    mayday_readback: byCommand("MAYDAY answered", { kind: "mayday_readback" }, "unit"),
    deployed: byCommand("RIC deployed", { kind: "rescue_progress", stage: "deployed" }, "unit"),
    located: byCommand("Member located", { kind: "rescue_progress", stage: "located" }, "unit"),
    extricated: byCommand(
      "Member extricated",
      { kind: "rescue_progress", stage: "extricated" },
      "unit",
    ),
    mayday_cleared: byCommand("MAYDAY cleared", { kind: "mayday_cleared" }, "unit"),
    button_accidental: {
      label: "Button was accidental",
      report: { kind: "button", about: "accidental" },
    },
    evacuation: byCommand("Evacuation ordered", { kind: "evacuation" }),
    all_clear: byCommand("All-clear after evacuation", { kind: "all_clear" }, "strategy"),
  },
  Crews: {
    responding: { label: "Responding", report: { kind: "responding" }, fields: ["personnel"] },
    on_scene: { label: "On scene", report: { kind: "on_scene" } },
    entry: { label: "Entry", report: { kind: "entry" }, fields: crewFields },
    exit: { label: "Exit", report: { kind: "exit" }, fields: ["personnel"] },
    par_request: byCommand("PAR called", { kind: "par_request" }),
    par: { label: "PAR answer", report: { kind: "par" }, fields: crewFields },
    two_out: { label: "Two-out in place", report: { kind: "two_out" } },
    ric: { label: "RIC in place", report: { kind: "ric" }, fields: ["personnel"] },
    available: { label: "Available", report: { kind: "status", status: "available" } },
  },
  Command: {
    command_established: { label: "Command established", report: { kind: "command_established" } },
    command_transferred: { label: "Command assumed", report: { kind: "command_transferred" } },
    strategy: byCommand("Strategy", { kind: "strategy" }, "strategy"),
    command_terminated: byCommand("Command terminated", { kind: "command_terminated" }),
  },
  Benchmarks: Object.fromEntries(
    benchmarkSchema.options.map((name) => [
      name,
      byCommand(words(name), { kind: "benchmark", name }),
    ]),
  ),
};

export const HAND_REPORTS: Record<string, HandReport> = Object.assign(
  {},
  ...Object.values(HAND_REPORT_GROUPS),
);

export const TONES = toneSchema.options.map((tone) => ({ tone, key: `${tone}_tone` }));
export const STRATEGIES = strategySchema.options;

/** The event for a filled-in report form. With no report chosen, the parser reads the words. */
export function reportEvent(value: FormValues): DeskEvent {
  const given = (name: string): string | undefined => value(name).trim() || undefined;
  const where = { talkgroup: value("talkgroup").trim(), incident: given("incident") };
  const tone = TONES.find(({ key }) => key === value("report"))?.tone;
  if (tone) return { type: "tone", ...where, tone };
  const voice = { type: "voice", ...where, from: given("from"), text: given("text") } as const;
  const chosen = HAND_REPORTS[value("report")];
  if (!chosen) return voice;
  const filled = (chosen.fields ?? []).filter(given);
  const entries = filled.map((name) => {
    return [name, name === "personnel" || name === "floor" ? Number(given(name)) : given(name)];
  });
  const details = filled.map((name) => `${name} ${given(name)}`).join(", ");
  // Entered from a MAYDAY's card, it is about that member and no other of the company.
  if (chosen.fields?.includes("unit") && given("maydayNumber"))
    entries.push(["maydayNumber", Number(given("maydayNumber"))]);
  return {
    ...voice,
    text: voice.text ?? joined([chosen.label, details], ": "),
    reports: [reportSchema.parse({ ...chosen.report, ...Object.fromEntries(entries) })],
  };
}
