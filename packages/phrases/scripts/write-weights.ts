// Trains the learned reader on the corpus. With `--check` it only fails if the weights are stale.
import { asJson, writeGenerated } from "../../../scripts/lib/generated.ts";
import { packed } from "../src/learned/model.ts";
import { readCorpus } from "./corpus.ts";
import { train } from "./trainer.ts";

const lines = readCorpus();
writeGenerated(
  "packages/phrases/src/learned/weights.json",
  asJson({ lines: lines.length, weights: packed(train(lines)) }),
);
