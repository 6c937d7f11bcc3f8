// The two ways of turning speech into words.
import { z } from "zod";
import { request } from "../../live/api.ts";

const SAMPLE_RATE_HZ = 16_000;
/** Recognisers refuse less, and a radio times out at the other. */
const [SHORTEST_S, LONGEST_S] = [1.2, 70];
const TRANSCRIBER_MS = 45_000;
const RECOGNISER_MS = 10_000;

export interface Listener {
  /** Starts listening. The function returned stops, and gives the words. */
  listen(): () => Promise<string>;
  close(): void;
}

/** Not every transcriber reads what browsers record, but all read this. */
function wavOf(samples: Float32Array): Blob {
  const count = Math.min(
    Math.max(samples.length, SHORTEST_S * SAMPLE_RATE_HZ),
    LONGEST_S * SAMPLE_RATE_HZ,
  );
  const pcm = Int16Array.from({ length: count }, (_, index) =>
    Math.round(Math.max(-1, Math.min(1, samples[index] ?? 0)) * 0x7fff),
  );
  const format = [Uint16Array.of(1, 1), Uint32Array.of(SAMPLE_RATE_HZ, SAMPLE_RATE_HZ * 2)];
  const head = ["RIFF", Uint32Array.of(36 + pcm.byteLength), "WAVEfmt ", Uint32Array.of(16)];
  const data = ["data", Uint32Array.of(pcm.byteLength), pcm];
  return new Blob([...head, ...format, Uint16Array.of(2, 16), ...data], { type: "audio/wav" });
}

async function transcribe(recording: Blob): Promise<string> {
  if (recording.size === 0) return "";
  const decoder = new OfflineAudioContext(1, 1, SAMPLE_RATE_HZ);
  const sound = await decoder.decodeAudioData(await recording.arrayBuffer());
  const { text } = await request("/api/training/transcribe", z.object({ text: z.string() }), {
    method: "POST",
    body: wavOf(sound.getChannelData(0)),
    signal: AbortSignal.timeout(TRANSCRIBER_MS),
  });
  return text;
}

/** Records here, and has the server's transcriber read it. */
export async function openTranscriber(): Promise<Listener> {
  if (!isSecureContext) throw new Error("A browser gives the microphone only to an HTTPS page.");
  const stream = await navigator.mediaDevices.getUserMedia({ audio: true }).catch((cause) => {
    throw new Error("The microphone is blocked or missing. Allow it, or type instead.", { cause });
  });
  return {
    listen() {
      const recorder = new MediaRecorder(stream);
      const recorded = new Promise<Blob>((resolve) => {
        recorder.ondataavailable = ({ data }) => resolve(data);
      });
      recorder.start();
      return () => {
        recorder.stop();
        return recorded.then(transcribe);
      };
    },
    close() {
      for (const track of stream.getTracks()) track.stop();
    },
  };
}

interface Recogniser {
  lang: string;
  continuous: boolean;
  onresult(event: { results: Iterable<ArrayLike<{ transcript: string }>> }): void;
  onerror(event: { error: string }): void;
  onend(): void;
  start(): void;
  stop(): void;
}
type Recognisers = Partial<Record<`${"S" | "webkitS"}peechRecognition`, new () => Recogniser>>;

const { SpeechRecognition, webkitSpeechRecognition } = window as unknown as Recognisers;
const BrowserRecogniser = SpeechRecognition ?? webkitSpeechRecognition;

export const hasRecogniser = BrowserRecogniser !== undefined;

/** The browser's own, which may send the sound to the browser's maker. */
export async function openRecogniser(): Promise<Listener> {
  if (!BrowserRecogniser) throw new Error("This browser has no speech recogniser.");
  return {
    listen() {
      const recogniser = new BrowserRecogniser();
      let [words, fault] = ["", ""];
      const ended = new Promise<void>((resolve) => {
        recogniser.onend = resolve;
      });
      Object.assign(recogniser, { lang: "en-US", continuous: true });
      recogniser.onresult = ({ results }) => {
        words = [...results].map((result) => result[0]?.transcript.trim()).join(" ");
      };
      recogniser.onerror = ({ error }) => {
        if (error !== "no-speech") fault = error;
      };
      recogniser.start();
      return async () => {
        recogniser.stop();
        await Promise.race([ended, new Promise((resolve) => setTimeout(resolve, RECOGNISER_MS))]);
        if (fault) throw new Error(`The browser's recogniser failed (${fault}). Type instead.`);
        return words;
      };
    },
    close() {},
  };
}
