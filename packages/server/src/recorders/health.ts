// Tells the pane, and the rules that wait on silence, whether each source can be relied on.
import { LIMITS } from "@fireground/model";
import type { ServerContext } from "../context.ts";
import type { Silence } from "./silence.ts";

const NOTICE_MS = 600_000;

export class Health {
  /** The last fault reported for each source; empty when it was up. */
  readonly #reported = new Map<string, string>();
  readonly #notices = new Map<string, NodeJS.Timeout>();

  constructor(
    private readonly context: ServerContext,
    private readonly recorderLatenessMs: number,
    private readonly silence: Silence,
  ) {}

  /** A recorder with no pulse has sent something. */
  heard(source: string): Promise<void> {
    this.silence.hear(source, Date.now());
    return this.recorder(source);
  }

  /** A recorder with no pulse is up unless it has been silent for too long. */
  listen(source: string): Promise<void> {
    return this.recorder(source, this.silence.faultOf(source, Date.now()));
  }

  /** A recorder is up, or down for the reason given. Only a change is logged. Never rejects. */
  recorder(source: string, fault?: string): Promise<void> {
    return this.report(source, fault, this.recorderLatenessMs);
  }

  async report(source: string, fault: string | undefined, latenessMs: number): Promise<void> {
    if (this.#reported.get(source) === (fault ?? "")) return;
    this.#reported.set(source, fault ?? "");
    const status = fault ? "down" : "up";
    const detail = fault?.slice(0, LIMITS.textChars);
    try {
      const at = this.context.now();
      await this.context.submit([{ type: "feed_status", at, source, status, detail, latenessMs }]);
    } catch {
      // The server shows its own failure to store; this status is sent again at the next report.
      this.#reported.delete(source);
    }
  }

  /** Shows a passing fault, such as one unreadable file, for ten minutes. */
  notice(source: string, message: string): void {
    const { log, troubles } = this.context;
    const id = `recorders:${source}`;
    log.warn({ source }, message);
    troubles.raise(id, `${source}: ${message}`);
    clearTimeout(this.#notices.get(id));
    this.#notices.set(id, setTimeout(() => troubles.clear(id), NOTICE_MS).unref());
  }

  /** Another server may report while this one stands by. */
  forget(): void {
    this.#reported.clear();
    this.silence.forget();
  }
}
