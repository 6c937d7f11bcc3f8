import {
  type Actor,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type AnyStateNode,
  type AnyTransitionDefinition,
  type ContextFrom,
  createActor,
  type EventFromLogic,
  type StateValue,
} from "xstate";

/** A machine's state as plain JSON. Contexts are never mutated, so saving one copies nothing. */
export interface SavedMachine<Context> {
  value: Record<string, string>;
  context: Context;
}

const initialStates = new WeakMap<AnyStateMachine, AnyMachineSnapshot>();

/** Resolving a state walks the whole machine, and every new incident starts in the same one. */
function initialState(machine: AnyStateMachine): AnyMachineSnapshot {
  const state = initialStates.get(machine) ?? machine.resolveState({ value: {}, context: {} });
  initialStates.set(machine, state);
  return state;
}

interface Transition {
  region: string | undefined;
  state: string | undefined;
  guard: AnyTransitionDefinition["guard"];
}

const transitions = new WeakMap<AnyStateMachine, Map<string, Transition[]>>();

/** Every transition of a machine by its event, with the state that it belongs to. */
function transitionsOf(machine: AnyStateMachine): Map<string, Transition[]> {
  const known = transitions.get(machine);
  if (known) return known;
  const byEvent = new Map<string, Transition[]>();
  function collect(node: AnyStateNode): void {
    // A state nested deeper than a region's own is always asked.
    const [region, state] = node.path.length === 2 && node.type !== "compound" ? node.path : [];
    for (const [type, list] of node.transitions) {
      const own = list.map(({ guard }) => ({ region, state, guard }));
      byEvent.set(type, [...(byEvent.get(type) ?? []), ...own]);
    }
    for (const child of Object.values(node.states)) collect(child);
  }
  collect(machine.root);
  transitions.set(machine, byEvent);
  return byEvent;
}

/**
 * Runs one parallel machine as an actor, which is several times faster than its pure transition
 * function. An action that throws would stop the actor for good, so it is restarted where it was.
 */
export class MachineRunner<Machine extends AnyStateMachine> {
  saved: SavedMachine<ContextFrom<Machine>>;
  private actor: Actor<AnyStateMachine>;

  constructor(
    private readonly machine: Machine,
    start: { value?: Record<string, string>; context: ContextFrom<Machine> },
  ) {
    this.actor = this.startAt(start.value, start.context);
    const { value, context } = this.actor.getSnapshot();
    this.saved = { value, context };
  }

  send(event: EventFromLogic<Machine>): void {
    if (!this.wouldTake(event)) return;
    this.actor.send(event);
    const { status, error, value, context } = this.actor.getSnapshot();
    if (status === "error") {
      this.actor = this.startAt(this.saved.value, this.saved.context);
      throw error;
    }
    this.saved = { value, context };
  }

  /**
   * Asks the machine's own transitions and guards. Most calls move nothing, and offering each to
   * every region costs a tenth of a replay (`npm run bench -- replay`).
   */
  private wouldTake(event: EventFromLogic<Machine>): boolean {
    const { value, context } = this.saved;
    for (const { region, state, guard } of transitionsOf(this.machine).get(event.type) ?? []) {
      if (region !== undefined && state !== undefined && value[region] !== state) continue;
      if (typeof guard !== "function" || guard({ context, event }, undefined)) return true;
    }
    return false;
  }

  private startAt(
    value: StateValue | undefined,
    context: ContextFrom<Machine>,
  ): Actor<AnyStateMachine> {
    const snapshot = value
      ? this.machine.resolveState({ value, context })
      : { ...initialState(this.machine), context };
    const actor = createActor<AnyStateMachine>(this.machine, { snapshot });
    // Without a listener XState throws the error again outside any caller; `send` reports it.
    actor.subscribe({ error: () => {} });
    return actor.start();
  }
}
