// @ts-check
// Runs sherpa-onnx in a process of its own, because it exits or aborts on a model that it dislikes.
// Plain JavaScript, so that Node starts it as it is, both from source and from the bundle.
import { createRequire } from "node:module";

const sherpa = createRequire(import.meta.url)("sherpa-onnx-node");
const recogniser = new sherpa.OfflineRecognizer({ modelConfig: JSON.parse(process.argv[2] ?? "") });

process.on("message", (/** @type {{ samples: Float32Array, rateHz: number }} */ sound) => {
  const stream = recogniser.createStream();
  // A copy: the addon wants an array that starts where its buffer does.
  stream.acceptWaveform({ sampleRate: sound.rateHz, samples: sound.samples.slice() });
  recogniser.decode(stream);
  process.send?.(recogniser.getResult(stream).text);
});
// Ctrl-C reaches the whole group. This process ends when its parent does.
process.on("SIGINT", () => {});
