import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { CLI } from "../../../fixtures/support/run-cli.ts";
import { endProcess } from "./services.ts";

/** A program that prints its address: by default the built `fireground serve`. */
export class ServeProcess {
  url = "";
  stderr = "";
  private child: ChildProcess | undefined;

  constructor(
    private readonly flags: string[],
    private readonly program = [CLI, "serve"],
    private readonly settings: NodeJS.ProcessEnv = {},
  ) {}

  get pid(): number {
    return this.child?.pid ?? Number.NaN;
  }

  /** Takes a free port the first time, and the same one after that. */
  async start(): Promise<this> {
    const port = this.url ? new URL(this.url).port : "0";
    const child = spawn(process.execPath, [...this.program, "--port", port, ...this.flags], {
      env: { ...process.env, ...this.settings },
    });
    this.child = child;
    // A script that dies must not leave its server running.
    const end = (): boolean => child.kill("SIGKILL");
    process.once("exit", end);
    child.once("exit", () => process.off("exit", end));
    child.stderr.on("data", (text) => {
      this.stderr = (this.stderr + text).slice(-20_000);
    });
    this.url = await new Promise((resolve, reject) => {
      child.stdout.on("data", (text) => {
        const url = /listening on (\S+)/.exec(text)?.[1];
        if (url) resolve(url);
      });
      child.on("close", () => reject(new Error(`the server ended: ${this.stderr}`)));
    });
    return this;
  }

  kill(signal: NodeJS.Signals = "SIGKILL"): Promise<void> {
    return endProcess(this.child, signal);
  }

  freeze(frozen: boolean): void {
    this.child?.kill(frozen ? "SIGSTOP" : "SIGCONT");
  }

  /** Makes the system refuse this process's writes to files, as a full disk does. */
  fillDisk(full: boolean): void {
    execFileSync("prlimit", ["--pid", `${this.pid}`, `--fsize=${full ? 0 : "unlimited"}:`]);
  }

  async isLeading(): Promise<boolean> {
    const answer = fetch(`${this.url}/readyz`, { signal: AbortSignal.timeout(1_000) });
    return answer.then(({ ok }) => ok).catch(() => false);
  }
}
