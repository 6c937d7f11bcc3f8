import { type ActionFunction, assign, setup } from "xstate";
import type { Signal, SignalOf, SignalType } from "../../signals.ts";
import type { Change } from "./edits.ts";
import type { Incident } from "./facts.ts";

export const incidentSetup = setup({ types: { context: {} as Incident, events: {} as Signal } });

/** What a guard is given. */
export type Heard<Type extends SignalType = SignalType> = Given<SignalOf<Type>>;

interface Given<Event> {
  context: Incident;
  event: Event;
}

/** An action that records what a signal says. */
export function record<Said extends Signal>(
  change: (incident: Incident, signal: Said) => Change,
): ActionFunction<Incident, Said, Signal, undefined, never, never, never, never, never> {
  return assign(({ context, event }) => change(context, event));
}
