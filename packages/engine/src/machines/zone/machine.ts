// One zone of the radio matrix: each talkgroup's assignment, restriction, emergencies and patch.
import { setup } from "xstate";

export interface Restriction {
  /** A MAYDAY's restriction ends with it; an ordered one waits for Command. */
  cause: "mayday" | "order";
  incident: string | null;
}

/** A radio whose emergency button is up. */
export interface Emergency {
  radio: string;
  radioId: string | null;
  unit: string | null;
  talkgroup: string;
  incident: string | null;
  pressedMs: number;
  challenges: number;
  /** Somebody has spoken on that radio, or a MAYDAY is open for its crew. */
  verified: boolean;
  commandTold: boolean;
  /** Called accidental. The radio goes on flagging its calls until it is reset. */
  accidental: boolean;
}

export interface Talkgroup {
  id: string;
  /** Oldest first. Operations talkgroups are shared; a fireground usually has one. */
  incidents: string[];
  restriction: Restriction | null;
  emergencies: Emergency[];
  patchedWith: string[];
}

export type ZoneEvent = { talkgroup: string } & (
  | { type: "assigned"; incident: string }
  | { type: "released"; incident: string }
  | { type: "restricted"; restriction: Restriction }
  | { type: "lifted" }
  | { type: "emergency"; emergency: Emergency }
  | { type: "reset"; radio: string }
  | { type: "patched"; partners: string[] }
);

export interface Zone {
  /** Only the talkgroups with something on them. */
  talkgroups: Talkgroup[];
}

export const idleTalkgroup = (id: string): Talkgroup => ({
  id,
  incidents: [],
  restriction: null,
  emergencies: [],
  patchedWith: [],
});

function changeOf(known: Talkgroup, event: ZoneEvent): Partial<Talkgroup> {
  const others = (radio: string): Emergency[] =>
    known.emergencies.filter((each) => each.radio !== radio);
  switch (event.type) {
    case "assigned":
      return {
        incidents: [...known.incidents.filter((id) => id !== event.incident), event.incident],
      };
    case "released":
      return { incidents: known.incidents.filter((id) => id !== event.incident) };
    case "restricted":
      return { restriction: event.restriction };
    case "lifted":
      return { restriction: null };
    case "emergency":
      return { emergencies: [...others(event.emergency.radio), event.emergency] };
    case "reset":
      return { emergencies: others(event.radio) };
    case "patched":
      return { patchedWith: event.partners };
  }
}

const inUse = ({ incidents, restriction, emergencies, patchedWith }: Talkgroup): boolean =>
  restriction !== null || incidents.length + emergencies.length + patchedWith.length > 0;

const zoneSetup = setup({ types: { context: {} as Zone, events: {} as ZoneEvent } });

const record = zoneSetup.assign(({ context, event }) => {
  const known =
    context.talkgroups.find(({ id }) => id === event.talkgroup) ?? idleTalkgroup(event.talkgroup);
  const others = context.talkgroups.filter((each) => each !== known);
  return { talkgroups: [...others, { ...known, ...changeOf(known, event) }].filter(inUse) };
});

type Held = { context: Zone };
const noneAssigned = ({ context }: Held): boolean =>
  context.talkgroups.every((each) => each.incidents.length === 0);
const noneRestricted = ({ context }: Held): boolean =>
  context.talkgroups.every((each) => each.restriction === null);
const allReset = ({ context }: Held): boolean =>
  context.talkgroups.every((each) => each.emergencies.length === 0);
const nonePatched = ({ context }: Held): boolean =>
  context.talkgroups.every((each) => each.patchedWith.length === 0);

export const zoneMachine = zoneSetup.createMachine({
  id: "zone",
  type: "parallel",
  context: { talkgroups: [] },
  states: {
    assignment: {
      initial: "idle",
      on: { assigned: { target: ".in_use", actions: record } },
      states: {
        idle: {},
        in_use: {
          always: { guard: noneAssigned, target: "idle" },
          on: { released: { actions: record } },
        },
      },
    },
    restriction: {
      initial: "open",
      on: { restricted: { target: ".restricted", actions: record } },
      states: {
        open: {},
        restricted: {
          always: { guard: noneRestricted, target: "open" },
          on: { lifted: { actions: record } },
        },
      },
    },
    emergency: {
      initial: "quiet",
      on: { emergency: { target: ".button_up", actions: record } },
      states: {
        quiet: {},
        button_up: {
          always: { guard: allReset, target: "quiet" },
          on: { reset: { actions: record } },
        },
      },
    },
    patch: {
      initial: "separate",
      on: { patched: { target: ".patched", actions: record } },
      states: { separate: {}, patched: { always: { guard: nonePatched, target: "separate" } } },
    },
  },
});
