// Scripted trainees in every seat of every drill. `--seeds N` changes the number of seeds.
import { parseArgs } from "node:util";
import { loadProfile } from "@fireground/model/profiles";
import { SEAT_ROLES } from "../src/happenings.ts";
import { listDrills, loadDrill } from "../src/index.ts";
import { listingOf } from "../src/training/index.ts";
import { debriefAfter, TRAINEES, type TraineeName } from "../test/trainees.ts";

const { values } = parseArgs({ options: { seeds: { type: "string", default: "5" } } });
const profile = loadProfile("carroll-2025");
const drills = listDrills().map((name) => listingOf(profile, loadDrill(name)));

const rows = (Object.keys(TRAINEES) as TraineeName[]).flatMap((trainee) =>
  SEAT_ROLES.map((seat) => {
    const offered = drills.filter(({ roles }) => roles.includes(seat));
    // Each drill has seeds of its own, so that no two runs share their wording.
    const debriefs = offered.flatMap(({ name }, place) =>
      Array.from({ length: Number(values.seeds) }, (_, index) =>
        debriefAfter(trainee, profile, name, seat, place * 1000 + index),
      ),
    );
    const scores = debriefs.map(({ score }) => score).sort((a, b) => a - b);
    return {
      trainee,
      seat,
      runs: scores.length,
      passed: debriefs.filter(({ verdict }) => verdict === "passed").length,
      "95 or more": scores.filter((score) => score >= 95).length,
      lowest: scores[0],
      median: scores[scores.length >> 1],
      highest: scores.at(-1),
    };
  }),
);
console.table(rows);
