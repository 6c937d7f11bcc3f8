import type { IncidentView, Strategy } from "@fireground/model";
import { claims } from "./claims.ts";
import { command } from "./command.ts";
import { cover } from "./cover.ts";
import { crews } from "./crews.ts";
import { evacuation } from "./evacuation.ts";
import { newFacts } from "./facts.ts";
import { lifecycle } from "./lifecycle.ts";
import { mayday } from "./mayday.ts";
import { par } from "./par.ts";
import { roster } from "./roster.ts";
import { incidentSetup } from "./setup.ts";
import { sizeUp } from "./size-up.ts";
import { strategy } from "./strategy.ts";

/** Regions record a signal in this order, so the later ones see the crews' new counts. */
export const incidentMachine = incidentSetup.createMachine({
  id: "incident",
  type: "parallel",
  context: newFacts("", 0),
  states: {
    lifecycle,
    roster,
    command,
    sizeUp,
    strategy,
    cover,
    crews,
    mayday,
    evacuation,
    par,
    claims,
  },
});

type StatesOf<Region extends { states: object }> = keyof Region["states"];

/** The state that each region is in. */
export type Phase = {
  lifecycle: IncidentView["status"];
  roster: StatesOf<typeof roster>;
  command: StatesOf<typeof command>;
  sizeUp: StatesOf<typeof sizeUp>;
  strategy: Strategy | "undeclared";
  cover: StatesOf<typeof cover>;
  crews: StatesOf<typeof crews>;
  mayday: StatesOf<typeof mayday>;
  evacuation: StatesOf<typeof evacuation>;
  par: StatesOf<typeof par>;
  claims: StatesOf<typeof claims>;
};
