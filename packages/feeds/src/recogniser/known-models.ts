// The models that `model add` knows by name: sherpa-onnx's own exports, at its release page.

export interface KnownModel {
  url: string;
  about: string;
}

const RELEASE = "https://github.com/k2-fsa/sherpa-onnx/releases/download/asr-models";

const known = (archive: string, about: string): KnownModel => ({
  url: `${RELEASE}/sherpa-onnx-${archive}.tar.bz2`,
  about,
});

export const KNOWN_MODELS: ReadonlyMap<string, KnownModel> = new Map([
  ["moonshine-tiny", known("moonshine-tiny-en-quantized-2026-02-27", "43 MB; the quickest")],
  ["moonshine-base", known("moonshine-base-en-quantized-2026-02-27", "a size up from tiny")],
  ["whisper-base", known("whisper-base.en", "OpenAI's Whisper base.en")],
  ["whisper-small", known("whisper-small.en", "OpenAI's Whisper small.en")],
  ["parakeet", known("nemo-parakeet-tdt-0.6b-v2-int8", "631 MB; NVIDIA's Parakeet TDT 0.6B v2")],
]);
