// One talkgroup of a zone: its assignment, restriction, emergency buttons and patch.
import { assign, setup } from "xstate";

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
  /** Oldest first. Operations talkgroups are shared; a fireground usually has one. */
  incidents: string[];
  /** The incident whose MAYDAY or order restricts it. */
  restrictedBy: string | null;
  emergencies: Emergency[];
  patchedWith: string[];
}

export type TalkgroupEvent =
  | {
      type: "assigned" | "released" | "mayday_declared" | "mayday_over" | "restricted";
      incident: string;
    }
  | { type: "lifted" }
  | { type: "emergency"; emergency: Emergency }
  | { type: "reset"; radio: string }
  | { type: "patched" | "unpatched"; partners: string[] };

/** The state that each region is in. */
export type TalkgroupPhase = {
  assignment: "free" | "assigned";
  restriction: "open" | "for_mayday" | "by_order";
  emergency: "quiet" | "button_up" | "accidental";
  patch: "separate" | "patched";
};

export const IDLE: { value: TalkgroupPhase; context: Talkgroup } = {
  value: { assignment: "free", restriction: "open", emergency: "quiet", patch: "separate" },
  context: { incidents: [], restrictedBy: null, emergencies: [], patchedWith: [] },
};

type Held = { context: Talkgroup };
type ByIncident = Held & { event: { incident: string } };

const without = (list: string[], gone: string[]): string[] =>
  list.filter((id) => !gone.includes(id));
const otherRadios = ({ emergencies }: Talkgroup, radio: string): Emergency[] =>
  emergencies.filter((each) => each.radio !== radio);

const noIncidentLeft = ({ context }: Held): boolean => context.incidents.length === 0;
const itsOwn = ({ context, event }: ByIncident): boolean => context.restrictedBy === event.incident;
const allAccidental = ({ context }: Held): boolean =>
  context.emergencies.every((each) => each.accidental);
const allReset = ({ context }: Held): boolean => context.emergencies.length === 0;
const noPartnerLeft = ({ context }: Held): boolean => context.patchedWith.length === 0;

const talkgroupSetup = setup({ types: { context: {} as Talkgroup, events: {} as TalkgroupEvent } });

const restrict = talkgroupSetup.assign(({ event }) => ({
  restrictedBy: "incident" in event ? event.incident : null,
}));
const lift = { target: "open", actions: talkgroupSetup.assign({ restrictedBy: null }) } as const;
const liftOwn = { ...lift, guard: itsOwn } as const;

export const talkgroupMachine = talkgroupSetup.createMachine({
  id: "talkgroup",
  type: "parallel",
  context: IDLE.context,
  states: {
    assignment: {
      initial: "free",
      on: {
        assigned: {
          target: ".assigned",
          actions: assign(({ context, event: { incident } }) => ({
            incidents: [...without(context.incidents, [incident]), incident],
          })),
        },
        released: {
          actions: assign(({ context, event }) => ({
            incidents: without(context.incidents, [event.incident]),
          })),
        },
      },
      states: { free: {}, assigned: { always: { guard: noIncidentLeft, target: "free" } } },
    },
    // A MAYDAY's restriction ends with it; an ordered one waits for Command.
    restriction: {
      initial: "open",
      on: { restricted: { target: ".by_order", actions: restrict } },
      states: {
        open: { on: { mayday_declared: { target: "for_mayday", actions: restrict } } },
        for_mayday: { on: { lifted: lift, released: liftOwn, mayday_over: liftOwn } },
        by_order: { on: { lifted: lift, released: liftOwn } },
      },
    },
    emergency: {
      initial: "quiet",
      on: {
        emergency: {
          target: ".button_up",
          actions: assign(({ context, event: { emergency } }) => ({
            emergencies: [...otherRadios(context, emergency.radio), emergency],
          })),
        },
        reset: {
          actions: assign(({ context, event }) => ({
            emergencies: otherRadios(context, event.radio),
          })),
        },
      },
      states: {
        quiet: {},
        button_up: {
          always: [
            { guard: allReset, target: "quiet" },
            { guard: allAccidental, target: "accidental" },
          ],
        },
        accidental: { always: { guard: allReset, target: "quiet" } },
      },
    },
    patch: {
      initial: "separate",
      on: {
        patched: {
          target: ".patched",
          actions: assign(({ context, event: { partners } }) => ({
            patchedWith: [...without(context.patchedWith, partners), ...partners],
          })),
        },
        unpatched: {
          actions: assign(({ context, event }) => ({
            patchedWith: without(context.patchedWith, event.partners),
          })),
        },
      },
      states: { separate: {}, patched: { always: { guard: noPartnerLeft, target: "separate" } } },
    },
  },
});
