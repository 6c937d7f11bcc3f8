// Keeps the recogniser's process running, and gives it one stretch of sound at a time.
import { type ChildProcess, fork } from "node:child_process";
import type { Socket } from "node:net";
import { TranscriberError } from "../transcription/transcriber.ts";

const CHILD = new URL("./sherpa-child.js", import.meta.url);
const COMPLAINT_CHARS = 2_000;
/** Only ends a hang: it allows for loading a large model on a busy machine. */
const LONGEST_WAIT_MS = 120_000;
const NOT_INSTALLED =
  "the optional package sherpa-onnx-node is not installed, or has no build for this machine";

export class SherpaProcess {
  readonly #modelConfig: object;
  #child: ChildProcess | undefined;
  #complaint = "";
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(modelConfig: object) {
    this.#modelConfig = modelConfig;
  }

  /** In the order asked. A process that has died is started again for the next caller. */
  recognise(samples: Float32Array, rateHz: number, signal?: AbortSignal): Promise<string> {
    const turn = this.#lastTurn.then(() => {
      signal?.throwIfAborted();
      return this.#ask({ samples, rateHz });
    });
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  stop(): void {
    this.#child?.kill("SIGKILL");
  }

  #ask(sound: object): Promise<string> {
    const child = this.#child ?? this.#start();
    return new Promise((resolve, reject) => {
      // The timer is also what keeps this process alive while the child works.
      const timer = setTimeout(() => {
        this.#complaint = `it took over ${LONGEST_WAIT_MS / 1000} s`;
        this.stop();
      }, LONGEST_WAIT_MS);
      const settle = (text: unknown): void => {
        clearTimeout(timer);
        child.off("message", settle).off("close", settle);
        if (typeof text === "string") resolve(text);
        else reject(new TranscriberError("failed", causeOf(this.#complaint)));
      };
      child.on("message", settle).on("close", settle);
      this.#complaint = "";
      child.send(sound, () => {});
    });
  }

  #start(): ChildProcess {
    const child = fork(CHILD, [JSON.stringify(this.#modelConfig)], {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const note = (text: unknown): void => {
      this.#complaint = `${this.#complaint}${text}`.slice(-COMPLAINT_CHARS);
    };
    child.stderr?.on("data", note);
    child.on("error", note).on("close", () => {
      this.#child = undefined;
    });
    for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.unref();
    this.#child = child;
    return child;
  }
}

/** The line that says why, from among a native library's paths and a stack. */
function causeOf(complaint: string): string {
  if (/(?:Cannot find module '|Could not find )sherpa-onnx-node/.test(complaint)) {
    return NOT_INSTALLED;
  }
  const lines = complaint.split("\n");
  const line =
    lines.findLast((each) => /\.cc:|what\(\)/.test(each)) ??
    lines.find((each) => /^\w*Error|^it /.test(each));
  const cause = line?.replace(/^.*(?:\.cc:\S+|what\(\):)/, "").trim();
  return `the recogniser could not run the model${cause ? ` (${cause.slice(0, 200)})` : ""}`;
}
