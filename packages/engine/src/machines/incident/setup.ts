import { type ActionFunction, assign, setup } from "xstate";
import type { Signal, SignalOf, SignalType } from "../../signals.ts";
import type { Change } from "./edits.ts";
import type { Facts } from "./facts.ts";

export const incidentSetup = setup({ types: { context: {} as Facts, events: {} as Signal } });

/** What a guard is given. */
export type Heard<Type extends SignalType = SignalType> = Given<SignalOf<Type>>;

interface Given<Event> {
  context: Facts;
  event: Event;
}

/** An action that records what a signal says. */
export function record<Said extends Signal>(
  change: (facts: Facts, signal: Said) => Change,
): ActionFunction<Facts, Said, Signal, undefined, never, never, never, never, never> {
  return assign(({ context, event }) => change(context, event));
}
