// The mode of operation. Only Command sets it; a crew's opinion changes nothing.
import { byCommandOrDispatch } from "./lifecycle.ts";
import { type Heard, incidentSetup } from "./setup.ts";

type Declaring = Heard<"strategy" | "all_clear">;

const declared = (heard: Declaring): string | undefined =>
  byCommandOrDispatch(heard) ? heard.event.report.strategy : undefined;

const commandSaysOffensive = (heard: Declaring): boolean => declared(heard) === "offensive";
const commandSaysDefensive = (heard: Declaring): boolean => declared(heard) === "defensive";
const commandSaysTransitional = (heard: Declaring): boolean => declared(heard) === "transitional";

const declaring = [
  { guard: commandSaysOffensive, target: ".offensive" },
  { guard: commandSaysDefensive, target: ".defensive" },
  { guard: commandSaysTransitional, target: ".transitional" },
] as const;

export const strategy = incidentSetup.createStateConfig({
  initial: "undeclared",
  on: { strategy: declaring, all_clear: declaring },
  states: { undeclared: {}, offensive: {}, transitional: {}, defensive: {} },
});
