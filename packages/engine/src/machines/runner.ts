import {
  type Actor,
  type AnyMachineSnapshot,
  type AnyStateMachine,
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
    // Offering an event to every region is dear, and many reports are only for the rules.
    if (!this.machine.events.includes(event.type)) return;
    this.actor.send(event);
    const { status, error, value, context } = this.actor.getSnapshot();
    if (status === "error") {
      this.actor = this.startAt(this.saved.value, this.saved.context);
      throw error;
    }
    this.saved = { value, context };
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
