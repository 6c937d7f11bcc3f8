// How fast recorder calls are read and merged, beside only parsing the same text.
import { loadProfile } from "@fireground/model/profiles";
import { callJson, LOG_HEADER, logRow, T0 } from "../../../fixtures/support/recordings.ts";
import { readCallEventLog } from "../src/recorders/call-event-log.ts";
import { parseCallJson, readCallJson } from "../src/recorders/call-json.ts";
import { recorderEvents } from "../src/recorders/recorder-events.ts";

const CALLS = 10_000;
const UPDATES = 10;
const profile = loadProfile("carroll-2025");
const indexes = [...Array(CALLS).keys()];

// Two sites each hear a two-radio call every two seconds, on twenty talkgroups.
const files = indexes.flatMap((index) =>
  ["north", "south"].map((site, late) => {
    const fields = { short_name: site, talkgroup: 1 + (index % 20), talkgroup_tag: "" };
    const radio = 7000 + (index % 300);
    const json = callJson(
      [
        [radio, 0, 4],
        [1, 5, 2],
      ],
      fields,
      T0 + index * 2 + late,
    );
    return JSON.stringify(json);
  }),
);
const rows = indexes.flatMap((index) => {
  const time = new Date((T0 + index * 2) * 1000).toISOString().slice(0, 19).replace(/[-T]/g, ":");
  return Array.from({ length: UPDATES }, (_, step) => logRow({ time, ms: `${step * 150}` }));
});
const log = LOG_HEADER + rows.join("");

function report(name: string, items: number, expected: number, run: () => unknown[]): void {
  const before = process.cpuUsage();
  const { length } = run();
  const { user, system } = process.cpuUsage(before);
  if (length !== expected) throw new Error(`${name} gave ${length} of ${expected}`);
  console.log(`${name.padEnd(40)} ${Math.round((items / (user + system)) * 1e6)} per CPU second`);
}

report("call files, baseline: JSON.parse", files.length, files.length, () =>
  files.map((text) => JSON.parse(text)),
);
report("call files: read, split and merge", files.length, CALLS * 2, () =>
  recorderEvents(
    files.map((text) => readCallJson(parseCallJson(text), "call.wav")),
    profile,
  ),
);
report("log rows, baseline: split", rows.length, rows.length, () =>
  rows.map((row) => row.split('","')),
);
report("log rows: read and join", rows.length, CALLS, () => readCallEventLog(log, "UTC").activity);
