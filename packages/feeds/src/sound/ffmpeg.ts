import { spawn } from "node:child_process";
import { RATE_HZ } from "./samples.ts";
import { mono16, pcmReader } from "./wav-stream.ts";

const COMPLAINT_CHARS = 2_000;
const OUTPUT = ["-vn", "-ac", "1", "-ar", `${RATE_HZ}`, "-f", "s16le", "-flush_packets", "1", "-"];

export class NoFfmpeg extends Error {}

/** The sound of whatever the `input` arguments open. Throws with ffmpeg's last words if it fails. */
export async function* ffmpegSound(
  input: string[],
  signal?: AbortSignal,
): AsyncGenerator<Float32Array> {
  signal?.throwIfAborted();
  const child = spawn("ffmpeg", ["-nostdin", "-v", "error", "-threads", "1", ...input, ...OUTPUT], {
    stdio: ["ignore", "pipe", "pipe"],
    killSignal: "SIGKILL",
    signal,
  });
  let complaint = "";
  child.stderr.on("data", (text) => {
    complaint = `${complaint}${text}`.slice(-COMPLAINT_CHARS);
  });
  const ended = new Promise<NodeJS.ErrnoException | number | null>((resolve) => {
    child.on("error", resolve).on("close", resolve);
  });
  try {
    const read = pcmReader(mono16(RATE_HZ));
    for await (const chunk of child.stdout) yield read(chunk);
    const outcome = await ended;
    signal?.throwIfAborted();
    if (outcome instanceof Error) {
      throw outcome.code === "ENOENT" ? new NoFfmpeg("ffmpeg is not installed") : outcome;
    }
    if (outcome !== 0) throw new Error(lastWords(complaint) || "ffmpeg was stopped");
  } finally {
    child.kill("SIGKILL");
  }
}

/** The cause alone: what comes before it is the address, which may hold a password. */
function lastWords(complaint: string): string {
  const line = complaint.trim().split("\n").at(-1) ?? "";
  return line.replace(/^.*(?:: |\] )/, "").replace(/\S+:\/\/\S+/g, "the source");
}
