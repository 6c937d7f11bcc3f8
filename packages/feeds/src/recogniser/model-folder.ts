// Tells from a folder's file names what kind of speech model it holds.
import { readdir, stat } from "node:fs/promises";
import { join, resolve } from "node:path";

export interface SpeechModel {
  folder: string;
  kind: string;
  /** Of the files that the recogniser reads. */
  bytes: number;
  /** sherpa-onnx's `modelConfig`. */
  config: object;
}

interface Layout {
  kind: string;
  /** Its key in sherpa-onnx's configuration. */
  family: string;
  /** The name of each file, where `*` is anything. */
  parts: Record<string, string>;
}

const LAYOUTS: Layout[] = [
  {
    kind: "Moonshine",
    family: "moonshine",
    parts: { encoder: "encoder_model.ort", mergedDecoder: "decoder_model_merged.ort" },
  },
  {
    kind: "transducer",
    family: "transducer",
    parts: { encoder: "encoder*.onnx", decoder: "decoder*.onnx", joiner: "joiner*.onnx" },
  },
  {
    kind: "Whisper",
    family: "whisper",
    parts: { encoder: "*-encoder*.onnx", decoder: "*-decoder*.onnx" },
  },
];

/** What people are likely to have instead, and what runs it. */
const OTHER_FORMATS: [file: RegExp, advice: string][] = [
  [/^ggml.*\.bin$|\.gguf$/, "is whisper.cpp's: run its server, and use --transcriber"],
  [/^model\.bin$/, "is faster-whisper's: run a server for it, and use --transcriber"],
  [/\.(?:pt|safetensors|nemo)$|^pytorch_model/, "is PyTorch's: use the model's sherpa-onnx export"],
];

export function adviceOnFormat(names: string[]): string | undefined {
  for (const [file, advice] of OTHER_FORMATS) {
    const name = names.find((each) => file.test(each));
    if (name) return `${name} ${advice}`;
  }
  return undefined;
}

/** Throws with what is wrong, which the caller puts after the model's name. */
export async function readModelFolder(folder: string): Promise<SpeechModel> {
  const isSmall = (name: string): number => Number(name.includes(".int8."));
  // A Mac leaves a hidden twin beside each file that it copies.
  const shown = (await readdir(folder)).filter((name) => !name.startsWith("."));
  const names = shown.sort().sort((a, b) => isSmall(b) - isSmall(a));
  const find = (file: string): string | undefined => {
    const pattern = new RegExp(`^${file.replaceAll(".", "\\.").replaceAll("*", ".*")}$`);
    return names.find((name) => pattern.test(name));
  };
  const layout = LAYOUTS.find(({ parts }) => Object.values(parts).some(find));
  if (!layout) {
    const kinds = "Moonshine, Whisper or transducer model for sherpa-onnx";
    throw new Error(adviceOnFormat(names) ?? `it holds no ${kinds}`);
  }

  let bytes = 0;
  const paths: Record<string, string> = {};
  for (const [part, file] of Object.entries({ ...layout.parts, tokens: "*tokens.txt" })) {
    const name = find(file);
    if (!name) throw new Error(`this ${layout.kind} model lacks ${file}`);
    const { size } = await stat(join(folder, name));
    if (size === 0) throw new Error(`${name} is empty`);
    paths[part] = resolve(folder, name);
    bytes += size;
  }
  const { tokens, ...parts } = paths;
  return { folder, kind: layout.kind, bytes, config: { tokens, [layout.family]: parts } };
}
