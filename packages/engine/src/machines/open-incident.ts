import { Docket, type Registry, type SavedDocket } from "../findings/findings.ts";
import type { Signal } from "../signals.ts";
import { Conversation, type SavedConversation } from "./conversation.ts";
import { type Incident, newIncident } from "./incident/facts.ts";
import { incidentMachine, type Phase } from "./incident/machine.ts";
import { repeatsAlert, repeatsStatus } from "./incident/roster.ts";
import { MachineRunner, type SavedMachine } from "./runner.ts";

export interface SavedIncident {
  machine: SavedMachine<Incident>;
  talk: SavedConversation;
  docket: SavedDocket;
}

const MACHINE_SIGNALS: ReadonlySet<string> = new Set(incidentMachine.events);

/** One incident in memory: its machine, its conversation and its findings. */
export class OpenIncident {
  readonly id: string;
  readonly talk: Conversation;
  readonly docket: Docket;
  private readonly runner: MachineRunner<typeof incidentMachine>;

  constructor(start: SavedIncident | { id: string; openedMs: number }, registry: Registry) {
    const saved = "machine" in start ? start : undefined;
    const state =
      "machine" in start ? start.machine : { context: newIncident(start.id, start.openedMs) };
    this.id = state.context.id;
    this.runner = new MachineRunner(incidentMachine, state);
    this.talk = new Conversation(
      saved?.talk ?? { activeMs: state.context.openedMs, topics: [], exchanges: [], wordless: [] },
    );
    this.docket = new Docket(this.id, registry, saved?.docket);
  }

  get facts(): Incident {
    return this.runner.saved.context;
  }

  get phase(): Phase {
    return this.runner.saved.value as Phase;
  }

  send(signal: Signal): void {
    if (this.concernsMachine(signal)) this.runner.send(signal);
  }

  save(): SavedIncident {
    return { machine: this.runner.saved, talk: this.talk.save(), docket: this.docket.save() };
  }

  /** A transition is the dearest thing that an event does, and most talk tells no region anything. */
  private concernsMachine(signal: Signal): boolean {
    switch (signal.type) {
      case "call_ended": {
        const { command, mayday, par } = this.phase;
        const vacant = command === "none" || command === "passed";
        return signal.call.byCommand && (vacant || mayday === "unanswered" || par === "rolling");
      }
      case "alerted":
        return !repeatsAlert(this.facts, signal);
      case "acknowledgement":
        return signal.report.task !== undefined;
      case "responding":
      case "on_scene":
      case "status":
        return !repeatsStatus(this.facts, signal);
      default:
        return MACHINE_SIGNALS.has(signal.type);
    }
  }
}
