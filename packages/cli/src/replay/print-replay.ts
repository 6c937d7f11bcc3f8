import { createEngine, createRecord, type Step } from "@fireground/engine";
import type { StateView } from "@fireground/model";
import { printable, writeOut } from "../terminal.ts";
import type { ReadTraffic } from "../traffic-options.ts";
import { plainReplay } from "./plain-replay.ts";

interface PrintOptions {
  json?: boolean;
  events?: boolean;
  reparse?: boolean;
}

const PROGRESS_EVERY_EVENTS = 100_000;

export async function printReplay(read: ReadTraffic, options: PrintOptions): Promise<void> {
  const { profile, traffic } = read;
  const engine = createEngine(profile, { reparse: options.reparse });
  const record = createRecord(engine);
  const state = (): StateView => ({ ...record.state(), rejected: traffic.rejected });

  function* steps(): Generator<Step> {
    let count = 0;
    for (const event of traffic.events) {
      const step = engine.apply(event);
      record.add(step);
      for (const fault of step.faults) console.error(printable(`${event.id}: ${fault}`));
      if (++count % PROGRESS_EVERY_EVENTS === 0 && options.json) {
        console.error(`replaying: ${count} of ${traffic.count} events`);
      }
      yield step;
    }
  }

  function* eventLines(): Generator<string> {
    for (const event of traffic.events) yield `${JSON.stringify(event)}\n`;
  }

  if (options.events) await writeOut(eventLines());
  else if (options.json) {
    for (const _ of steps());
    await writeOut(jsonPieces({ ...state(), assumptions: traffic.assumptions }));
  } else await writeOut(plainReplay(steps(), state, read));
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
