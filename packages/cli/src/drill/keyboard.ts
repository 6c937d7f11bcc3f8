import { createInterface } from "node:readline";
import { printable } from "../terminal.ts";

export interface Typed {
  text: string;
  /** From the prompt to the first key. Lines from a pipe take no time. */
  thoughtMs: number;
}

/** A trainee's lines in, and the drill's lines out. */
export class Keyboard {
  readonly #output: NodeJS.WriteStream;
  readonly #reader;
  readonly #lines: AsyncIterator<string>;
  #isClosed = false;

  constructor(output: NodeJS.WriteStream) {
    this.#output = output;
    this.#reader = createInterface({ input: process.stdin, output, terminal: process.stdin.isTTY });
    this.#reader.on("close", () => {
      this.#isClosed = true;
    });
    this.#lines = this.#reader[Symbol.asyncIterator]();
  }

  print(lines: string[]): void {
    this.#output.write(lines.map((line) => `${printable(line)}\n`).join(""));
  }

  /** Undefined at the end of the input. */
  async ask(prompt: string): Promise<Typed | undefined> {
    const askedMs = Date.now();
    let thoughtMs = 0;
    const onKey = (): void => {
      thoughtMs = Date.now() - askedMs;
    };
    process.stdin.once("keypress", onKey);
    this.#reader.setPrompt(printable(prompt));
    if (!process.stdin.isTTY) this.print([prompt]);
    else if (!this.#isClosed) this.#reader.prompt();
    const { value, done } = await this.#lines.next();
    process.stdin.off("keypress", onKey);
    return done ? undefined : { text: value.trim(), thoughtMs };
  }

  close(): void {
    this.#reader.close();
  }
}
