import {
  type AnyStateMachine,
  type EventFromLogic,
  initialTransition,
  type SnapshotFrom,
  type TagsFrom,
  transition,
} from "xstate";

/** One state of a machine. */
export interface Position<Machine extends AnyStateMachine> {
  readonly value: SnapshotFrom<Machine>["value"];
  is(tag: TagsFrom<Machine>): boolean;
  /** Throws when the machine has no such transition: that is a fault in the caller. */
  on(event: EventFromLogic<Machine>["type"]): Position<Machine>;
}

/**
 * The first state of a machine that has no context. XState works out each transition once and
 * it is remembered, so a month of traffic does not pay for an actor per radio and per call.
 */
export function follow<Machine extends AnyStateMachine>(machine: Machine): Position<Machine> {
  const known = new Map<string, Position<Machine>>();
  const anyMachine: AnyStateMachine = machine;

  function positionOf(snapshot: SnapshotFrom<AnyStateMachine>): Position<Machine> {
    const name = JSON.stringify(snapshot.value);
    const exits = new Map<string, Position<Machine>>();
    const position = known.get(name) ?? {
      value: snapshot.value,
      is: (tag) => snapshot.hasTag(tag),
      on(type) {
        const remembered = exits.get(type);
        if (remembered) return remembered;
        if (!snapshot.can({ type })) throw new Error(`${machine.id} in ${name} cannot ${type}`);
        const next = positionOf(transition(anyMachine, snapshot, { type })[0]);
        exits.set(type, next);
        return next;
      },
    };
    known.set(name, position);
    return position;
  }

  return positionOf(initialTransition(anyMachine)[0]);
}
