import type { Signal } from "../signals.ts";
import { Conversation, type SavedConversation } from "./conversation.ts";
import { type Facts, newFacts } from "./incident/facts.ts";
import { incidentMachine, type Phase } from "./incident/machine.ts";
import { MachineRunner, type SavedMachine } from "./runner.ts";

export interface SavedIncident {
  machine: SavedMachine<Facts>;
  conversation: SavedConversation;
  tookFrom: readonly string[];
}

/** One incident in memory: its machine and its conversation. */
export class OpenIncident {
  readonly id: string;
  readonly conversation: Conversation;
  /** The incidents that some of its traffic first went to. */
  tookFrom: readonly string[];
  private readonly runner: MachineRunner<typeof incidentMachine>;

  constructor(start: SavedIncident | { id: string; openedMs: number }) {
    const saved = "machine" in start ? start : undefined;
    const state =
      "machine" in start ? start.machine : { context: newFacts(start.id, start.openedMs) };
    this.id = state.context.id;
    this.tookFrom = saved?.tookFrom ?? [];
    this.runner = new MachineRunner(incidentMachine, state);
    this.conversation = new Conversation(
      saved?.conversation ?? {
        activeMs: state.context.openedMs,
        topics: [],
        exchanges: [],
        wordless: [],
      },
    );
  }

  get facts(): Facts {
    return this.runner.saved.context;
  }

  get phase(): Phase {
    return this.runner.saved.value as Phase;
  }

  send(signal: Signal): void {
    this.runner.send(signal);
  }

  save(): SavedIncident {
    return {
      machine: this.runner.saved,
      conversation: this.conversation.save(),
      tookFrom: this.tookFrom,
    };
  }
}
