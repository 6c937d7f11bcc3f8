// How many of a drill's transmissions are cut right, by receiver and noise. The voices are synthetic.
import { parseArgs } from "node:util";
import { loadProfile } from "@fireground/model/profiles";
import { simulate } from "@fireground/simulator";
import { soundsOf } from "@fireground/simulator/audio";
import { scoreCuts } from "../test/cut-score.ts";

const { values } = parseArgs({
  strict: false,
  options: {
    drill: { type: "string", default: "basement-fire" },
    seed: { type: "string", default: "7" },
  },
});
const seed = Number(values.seed);
const events = [
  ...simulate({ drill: `${values.drill}`, seed, profile: loadProfile("carroll-2025") }),
];
const fireground = events.find((event) => event.type === "dispatch")?.talkgroup;
const traffic = await soundsOf(
  events.filter((event) => "talkgroup" in event && event.talkgroup === fireground),
);

for (const snrDb of [30, 20, 10, 5]) {
  for (const receiver of ["analog", "open", "digital"] as const) {
    const score = await scoreCuts(traffic, { receiver, snrDb, seed, longestGapMs: 4_000 });
    const counts = Object.entries(score).map(([name, count]) => `${count} ${name}`);
    const share = ((100 * score.right) / score.transmissions).toFixed(1);
    console.log(`${snrDb} dB, ${receiver}: ${share}% (${counts.join(", ")})`);
  }
}
