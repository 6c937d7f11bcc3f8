// A client for an OpenAI-compatible transcription endpoint or a whisper.cpp server.

import { Buffer } from "node:buffer";
import type { Profile } from "@fireground/model";
import { jsonOrNothing } from "../json-object.ts";
import { withoutEcho } from "./prompt-echo.ts";
import type { SpokenSegment } from "./segments.ts";
import type { AudioClip } from "./wav.ts";
import { readWhisperReply } from "./whisper-reply.ts";

export interface TranscriberOptions {
  /** The server, or its whole endpoint. */
  url: string;
  /** By default whisper.cpp if the address ends in `/inference`, else OpenAI's. */
  api?: "openai" | "whisper-cpp";
  key?: string;
  model?: string;
  language?: string;
  prompt?: string;
  timeoutMs?: number;
}

export interface Transcriber {
  /**
   * Gives no segments for silence, though never drops what is an emergency to `profile`. Rejects
   * with a `TranscriberError`.
   */
  transcribe(clip: AudioClip, signal?: AbortSignal, profile?: Profile): Promise<SpokenSegment[]>;
}

/**
 * `unavailable`: no clip would have fared better. `failed`: this clip may succeed another time.
 * `refused`: this clip never will.
 */
export type TranscriberFault = "unavailable" | "failed" | "refused";

export class TranscriberError extends Error {
  readonly fault: TranscriberFault;

  constructor(fault: TranscriberFault, message: string) {
    super(message);
    this.fault = fault;
  }
}

const DEFAULT_TIMEOUT_MS = 30_000;
const REPLY_BYTES = 2_000_000;
const REFUSALS = [400, 413, 415, 422];
const FAILURES = [408, 500, 504];

/** Throws if an option is unusable. */
export function createTranscriber(options: TranscriberOptions): Transcriber {
  const { endpoint, isWhisperCpp } = endpointOf(options);
  if (/may\W?day/i.test(options.prompt ?? "")) {
    throw new Error("the transcriber's prompt must not say MAYDAY: silence is heard as the prompt");
  }
  let hasTimings = true;

  async function request(
    clip: AudioClip,
    prompt: string | undefined,
    timed: boolean,
    signal?: AbortSignal,
  ): Promise<string> {
    const timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    const body = formOf(
      clip,
      { ...options, prompt },
      isWhisperCpp ? WHISPER_CPP_PARTS : openAiParts(timed),
    );
    const { status, text } = await post(endpoint, body, options.key, timeoutMs, signal);
    if (status >= 200 && status < 300) return text;
    const said = (options.key ? text.replaceAll(options.key, "…") : text).replace(/\s+/g, " ");
    const needsConvert = isWhisperCpp && status === 400 && clip.extension !== ".wav";
    const hint = needsConvert ? ` (whisper.cpp may need --convert for ${clip.extension})` : "";
    const fault = FAILURES.includes(status) ? "failed" : "unavailable";
    throw new TranscriberError(
      REFUSALS.includes(status) ? "refused" : fault,
      `the transcriber answered ${status}: ${said.slice(0, 200).trim()}${hint}`,
    );
  }

  /** Some OpenAI models refuse `verbose_json`; after one such refusal it is not asked for again. */
  async function requestBestFormat(
    clip: AudioClip,
    prompt: string | undefined,
    signal?: AbortSignal,
  ): Promise<string> {
    const timed = hasTimings;
    try {
      return await request(clip, prompt, timed, signal);
    } catch (error) {
      if (isWhisperCpp || !timed || (error as TranscriberError).fault !== "refused") throw error;
      const text = await request(clip, prompt, false, signal);
      hasTimings = false;
      return text;
    }
  }

  return {
    async transcribe(clip, signal, profile) {
      async function hear(prompt?: string): Promise<SpokenSegment[]> {
        const text = await requestBestFormat(clip, prompt, signal);
        const speech = readWhisperReply(jsonOrNothing(text), profile);
        if (speech) return speech;
        const said = JSON.stringify(text.slice(0, 100));
        throw new TranscriberError(
          "failed",
          `the transcriber's reply is not a transcript: ${said}`,
        );
      }
      const speech = await hear(options.prompt);
      return options.prompt ? withoutEcho(speech, options.prompt, clip, hear) : speech;
    },
  };
}

function endpointOf({ url, api }: TranscriberOptions): { endpoint: URL; isWhisperCpp: boolean } {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new Error("the transcriber's address must start with http:// or https://");
  }
  const endpoint = new URL(url);
  if (endpoint.username || endpoint.password) {
    throw new Error("the transcriber's address must not hold a name or password; give it a key");
  }
  const path = endpoint.pathname.replace(/\/$/, "");
  const isWhisperCpp = api ? api === "whisper-cpp" : path.endsWith("/inference");
  if (path === "") endpoint.pathname = isWhisperCpp ? "/inference" : "/v1/audio/transcriptions";
  else if (path.endsWith("/v1")) endpoint.pathname = `${path}/audio/transcriptions`;
  return { endpoint, isWhisperCpp };
}

type Parts = [name: string, value: string][];

/** By default whisper.cpp wraps segments at 60 characters, even inside a word. */
const WHISPER_CPP_PARTS: Parts = [
  ["response_format", "verbose_json"],
  ["max_len", "1000"],
  ["split_on_word", "true"],
  ["no_language_probabilities", "true"],
];

function openAiParts(timed: boolean): Parts {
  if (!timed) return [["response_format", "json"]];
  return [
    ["response_format", "verbose_json"],
    ["timestamp_granularities[]", "segment"],
    ["timestamp_granularities[]", "word"],
  ];
}

function formOf(clip: AudioClip, options: TranscriberOptions, parts: Parts): FormData {
  const form = new FormData();
  form.append("file", new Blob([new Uint8Array(clip.bytes)]), `call${clip.extension}`);
  form.append("model", options.model ?? "whisper-1");
  form.append("language", options.language ?? "en");
  form.append("temperature", "0");
  if (options.prompt) form.append("prompt", options.prompt);
  for (const [name, value] of parts) form.append(name, value);
  return form;
}

async function post(
  endpoint: URL,
  body: FormData,
  key: string | undefined,
  timeoutMs: number,
  signal?: AbortSignal,
): Promise<{ status: number; text: string }> {
  const abort = new AbortController();
  const cancel = (): void => abort.abort();
  const timer = setTimeout(cancel, timeoutMs);
  signal?.addEventListener("abort", cancel);
  try {
    signal?.throwIfAborted();
    const response = await fetch(endpoint, {
      method: "POST",
      body,
      headers: key ? { authorization: `Bearer ${key}` } : {},
      // The audio and the key go to the address that was given, and nowhere else.
      redirect: "manual",
      signal: abort.signal,
    });
    return { status: response.status, text: await boundedText(response) };
  } catch (error) {
    if (error instanceof TranscriberError) throw error;
    if (abort.signal.aborted) {
      throw new TranscriberError("failed", `the transcriber took over ${timeoutMs / 1000} s`);
    }
    const code = ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code;
    const why = code ? ` (${code})` : "";
    throw new TranscriberError("unavailable", `the transcriber cannot be reached${why}`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
  }
}

async function boundedText(response: Response): Promise<string> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    bytes += next.value.length;
    if (bytes > REPLY_BYTES) {
      await reader?.cancel();
      throw new TranscriberError("failed", `the transcriber's reply is over ${REPLY_BYTES} bytes`);
    }
    chunks.push(next.value);
  }
  return Buffer.concat(chunks).toString();
}
