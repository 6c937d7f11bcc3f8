import { randomUUID } from "node:crypto";
import { DAY_MS, type StreamMessage } from "@fireground/model";
import { map, merge } from "rxjs";
import type { WebSocket } from "ws";
import { z } from "zod";
import type { App, Stop } from "../context.ts";
import { SERVER_LIMITS } from "../limits.ts";
import { NO_UPDATE, type Update } from "../live/update.ts";
import type { Parts } from "../parts.ts";
import { ShownIncidents } from "./shown-incidents.ts";

const HEARTBEAT_MS = 1_000;
const TRY_AGAIN = 1013;

const resumeSchema = z.object({
  run: z.string().optional().describe("From the last snapshot"),
  after: z.coerce.number().optional().describe("The last `seq` received"),
});
type Resume = z.infer<typeof resumeSchema>;

interface Desk {
  socket: WebSocket;
  /** How much may wait for it: the limit, on top of what it was greeted with. */
  allowanceBytes: number;
}

const encode = (message: StreamMessage): Buffer => Buffer.from(JSON.stringify(message));

/** The stream: each change is numbered and encoded once, and no desk is ever waited for. */
export class Desks {
  private readonly desks = new Set<Desk>();
  private run = "";
  private seq = 0;
  /** The latest changes, for a desk that reconnects. */
  private recent: Buffer[] = [];
  private recentBytes = 0;
  private recentSinceMs = 0;
  private shown = new ShownIncidents();

  constructor(private readonly parts: Parts) {
    parts.live.whileLeading(() => this.start());
  }

  get count(): number {
    return this.desks.size;
  }

  mount(app: App): void {
    app.get(
      "/api/stream",
      {
        websocket: true,
        config: { access: "read" },
        schema: {
          summary: "WebSocket: a snapshot, then numbered changes",
          querystring: resumeSchema,
        },
      },
      (socket, { query }) =>
        this.join({ socket, allowanceBytes: SERVER_LIMITS.deskBacklogBytes }, query),
    );
  }

  private start(): Stop {
    const { live, troubles } = this.parts;
    this.newRun();
    const heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS);
    const troubles$ = troubles.changed$.pipe(
      map(() => ({ ...NO_UPDATE, troubles: troubles.list() })),
    );
    const changes$ = merge(live.updates$, troubles$);
    const subscription = troubles.listen("the desks", changes$, (update) => {
      try {
        this.change(update);
      } catch (error) {
        // What they missed may be a MAYDAY, and a snapshot will have it.
        for (const desk of this.desks) this.dismiss(desk, "missed a change");
        this.newRun();
        throw error;
      }
    });
    return () => {
      clearInterval(heartbeat);
      subscription.unsubscribe();
      this.run = "";
      for (const desk of this.desks) this.dismiss(desk, "no longer leading");
    };
  }

  private newRun(): void {
    this.run = randomUUID();
    this.forgetChanges();
    this.shown = new ShownIncidents(this.parts.live.fold.engine.state().incidents);
  }

  private forgetChanges(): void {
    this.recent = [];
    this.recentBytes = 0;
    this.recentSinceMs = performance.now();
  }

  private join(desk: Desk, { run, after = -1 }: Resume): void {
    if (!this.run || this.desks.size >= SERVER_LIMITS.desks) {
      this.dismiss(desk, this.run ? "too many desks" : "not leading");
      return;
    }
    const missed = this.seq - after;
    const resumable =
      run === this.run && Number.isInteger(missed) && missed >= 0 && missed <= this.recent.length;
    const greeting = resumable
      ? [...this.recent.slice(this.recent.length - missed), this.heartbeat()]
      : [this.snapshot()];
    this.desks.add(desk);
    desk.socket.on("close", () => this.desks.delete(desk));
    for (const message of greeting) {
      desk.allowanceBytes += message.length;
      this.send(desk, message);
    }
  }

  private change(update: Update): void {
    this.seq += 1;
    const message = encode({
      type: "change",
      seq: this.seq,
      now: this.parts.live.now(),
      ...update,
      ...this.shown.update(update.incidents),
    });
    for (const desk of this.desks) this.send(desk, message);
    this.recent.push(message);
    this.recentBytes += message.length;
    while (this.recentBytes > SERVER_LIMITS.resumeBytes) {
      this.recentBytes -= this.recent.shift()?.length ?? 0;
    }
  }

  private beat(): void {
    const message = this.heartbeat();
    for (const desk of this.desks) this.send(desk, message);
    // On a quiet server the changes would outlast their retention.
    if (performance.now() - this.recentSinceMs > DAY_MS) this.forgetChanges();
  }

  private send(desk: Desk, message: Buffer): void {
    if (desk.socket.bufferedAmount <= desk.allowanceBytes) {
      desk.socket.send(message, { binary: false });
      return;
    }
    this.parts.log.warn("dropped a desk that had stopped reading");
    this.desks.delete(desk);
    desk.socket.terminate();
  }

  private dismiss(desk: Desk, reason: string): void {
    this.desks.delete(desk);
    desk.socket.close(TRY_AGAIN, reason);
  }

  private heartbeat(): Buffer {
    const { live, peers } = this.parts;
    return encode({ type: "heartbeat", seq: this.seq, now: live.now(), servers: peers?.running() });
  }

  private snapshot(): Buffer {
    const { live, peers, troubles, options } = this.parts;
    return encode({
      type: "snapshot",
      run: this.run,
      seq: this.seq,
      now: live.now(),
      simulation: options.simulation ?? false,
      department: options.profile.department,
      timezone: options.profile.timezone,
      state: { ...live.fold.engine.state(), incidents: this.shown.all() },
      lines: live.fold.lines.all(),
      troubles: troubles.list(),
      servers: peers?.running(),
    });
  }
}
