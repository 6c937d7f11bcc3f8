import { expect, it } from "vitest";
import { FAULTS } from "../test/faults/faults.ts";
import { faultRun } from "../test/faults/run.ts";
import { initdb, mosquitto } from "../test/services.ts";

const ROUNDS = Object.keys(FAULTS).length;

it.skipIf(!initdb || !mosquitto).each(["sqlite", "postgres"])(
  "loses no event and shows each MAYDAY once, through one of every fault, on %s",
  async (layout) => {
    const { maydays, faults } = await faultRun(layout, ROUNDS, 1);

    expect([maydays, Object.keys(faults).length]).toEqual([ROUNDS, ROUNDS]);
  },
  300_000,
);
