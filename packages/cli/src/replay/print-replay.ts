import { createEngine, createRecord, type Step } from "@fireground/engine";
import type { FiregroundEvent, StateView } from "@fireground/model";
import { printable, writeOut } from "../terminal.ts";
import type { ReadTraffic } from "../traffic-options.ts";
import { plainReplay } from "./plain-replay.ts";

interface PrintOptions {
  json?: boolean;
  events?: boolean;
  reparse?: boolean;
}

const PROGRESS_EVERY_EVENTS = 100_000;

export interface ReplayPrinter {
  /** Prints events ahead of the rest, which an open pipe has yet to bring. */
  add(events: Iterable<FiregroundEvent>): Promise<void>;
  finish(traffic: ReadTraffic["traffic"]): Promise<void>;
}

export function replayPrinter(
  read: Omit<ReadTraffic, "traffic">,
  options: PrintOptions,
): ReplayPrinter {
  const engine = createEngine(read.profile, { reparse: options.reparse });
  const record = createRecord(engine);
  const plain = plainReplay(read);

  function* steps(events: Iterable<FiregroundEvent>): Generator<Step> {
    for (const event of events) {
      const step = engine.apply(event);
      record.add(step);
      for (const fault of step.faults) console.error(printable(`${event.id}: ${fault}`));
      yield step;
    }
  }

  const add: ReplayPrinter["add"] = (events) =>
    writeOut(options.events ? eventLines(events) : plain.timeline(steps(events)));

  async function finish({
    events,
    count,
    rejected,
    assumptions,
  }: ReadTraffic["traffic"]): Promise<void> {
    const state = (): StateView => ({ ...record.state(), rejected });
    if (!options.json) {
      await add(events);
      if (!options.events) await writeOut(plain.summary(state(), count));
      return;
    }
    let done = 0;
    for (const _ of steps(events)) {
      if (++done % PROGRESS_EVERY_EVENTS === 0)
        console.error(`replaying: ${done} of ${count} events`);
    }
    await writeOut(jsonPieces({ ...state(), assumptions }));
  }
  return { add, finish };
}

function* eventLines(events: Iterable<FiregroundEvent>): Generator<string> {
  for (const event of events) yield `${JSON.stringify(event)}\n`;
}

/** One record to a line, so that a year of incidents never has to be one string. */
function* jsonPieces(lists: Record<string, unknown[]>): Generator<string> {
  let opening = "{";
  for (const [key, list] of Object.entries(lists)) {
    yield `${opening}\n  "${key}": [`;
    for (const [index, item] of list.entries())
      yield `${index ? "," : ""}\n    ${JSON.stringify(item)}`;
    yield list.length > 0 ? "\n  ]" : "]";
    opening = ",";
  }
  yield "\n}\n";
}
