import { Findings, type Registry, type SavedFindings } from "../findings/findings.ts";
import type { Signal } from "../signals.ts";
import { Conversation, type SavedConversation } from "./conversation.ts";
import { type Facts, newFacts } from "./incident/facts.ts";
import { incidentMachine, type Phase } from "./incident/machine.ts";
import { repeatsAlert, repeatsStatus } from "./incident/roster.ts";
import { MachineRunner, type SavedMachine } from "./runner.ts";

export interface SavedIncident {
  machine: SavedMachine<Facts>;
  conversation: SavedConversation;
  findings: SavedFindings;
}

const MACHINE_SIGNALS: ReadonlySet<string> = new Set(incidentMachine.events);

/** One incident in memory: its machine, its conversation and its findings. */
export class OpenIncident {
  readonly id: string;
  readonly conversation: Conversation;
  readonly findings: Findings;
  private readonly runner: MachineRunner<typeof incidentMachine>;

  constructor(start: SavedIncident | { id: string; openedMs: number }, registry: Registry) {
    const saved = "machine" in start ? start : undefined;
    const state =
      "machine" in start ? start.machine : { context: newFacts(start.id, start.openedMs) };
    this.id = state.context.id;
    this.runner = new MachineRunner(incidentMachine, state);
    this.conversation = new Conversation(
      saved?.conversation ?? {
        activeMs: state.context.openedMs,
        topics: [],
        exchanges: [],
        wordless: [],
      },
    );
    this.findings = new Findings(this.id, registry, saved?.findings);
  }

  get facts(): Facts {
    return this.runner.saved.context;
  }

  get phase(): Phase {
    return this.runner.saved.value as Phase;
  }

  send(signal: Signal): void {
    if (this.concernsMachine(signal)) this.runner.send(signal);
  }

  save(): SavedIncident {
    return {
      machine: this.runner.saved,
      conversation: this.conversation.save(),
      findings: this.findings.save(),
    };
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
