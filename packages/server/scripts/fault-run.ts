// The long fault run, over the built command: tsx fault-run.ts [--rounds N] [--seed N] [--on STORE]
import { parseArgs } from "node:util";
import { z } from "zod";
import { faultRun } from "../test/faults/run.ts";

const text = { type: "string" } as const;
const { rounds, seed, on } = z
  .object({
    rounds: z.coerce.number().int().min(1).max(800).default(200),
    seed: z.coerce.number().int().default(1),
    on: z.enum(["sqlite", "postgres"]).optional(),
  })
  .parse(parseArgs({ options: { rounds: text, seed: text, on: text } }).values);

for (const layout of on ? [on] : (["sqlite", "postgres"] as const)) {
  const { acknowledged, maydays, faults, takeoversMs } = await faultRun(
    layout,
    rounds,
    seed,
    console.error,
  );
  console.log(`${layout}, seed ${seed}, ${rounds} rounds: ${JSON.stringify(faults)}`);
  console.log(
    `  ${acknowledged} events acknowledged, none lost; ${rounds} pages, each one incident; ${maydays} MAYDAYs, each shown once`,
  );
  if (takeoversMs.length === 0) continue;
  console.log(
    `  slowest of ${takeoversMs.length} takeovers: ${Math.round(Math.max(...takeoversMs))} ms`,
  );
}
