// The two ends of the system, each behaving as the manual asks of a feed and of a desk.
import type { FiregroundEvent, StreamMessage } from "@fireground/model";
import type { MqttClient } from "mqtt";
import { WebSocket } from "ws";
import { until } from "../client.ts";

const ANSWER_MS = 5_000;
const SILENCE_MS = 3_000;
const REDIAL_MS = 100;

export type Route = "http" | "mqtt";

/** Sends until it is acknowledged, trying each server in turn. */
export class Feed {
  readonly acknowledged = new Set<string>();
  private attempts = 0;

  constructor(
    private readonly urls: string[],
    private readonly mqtt: MqttClient,
  ) {}

  async send(events: FiregroundEvent[], route: Route): Promise<void> {
    const body = JSON.stringify(events);
    if (route === "mqtt") await this.mqtt.publishAsync("fireground/events", body, { qos: 1 });
    else await this.post("/api/events", body);
    for (const { id } of events) if (id) this.acknowledged.add(id);
  }

  async post(path: string, body: string): Promise<void> {
    await until(() => this.tryToPost(path, body));
  }

  private async tryToPost(path: string, body: string): Promise<boolean> {
    const url = `${this.urls[this.attempts++ % this.urls.length]}${path}`;
    const answer = await fetch(url, {
      method: "POST",
      body,
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    await answer.arrayBuffer();
    return answer.status === 200;
  }
}

/** Finds the leader by itself, resumes where it can, and notes every MAYDAY it is shown. */
export class RoamingDesk {
  /** For each unit, the ids of the MAYDAY findings shown. More than one would sound twice. */
  readonly maydays = new Map<string, Set<string>>();
  readonly rules = new Set<string>();
  /** Changes that did not follow on from the one before. */
  gaps = 0;
  private position = { run: "", seq: 0 };
  private socket: WebSocket | undefined;
  private attempts = 0;
  private closed = false;

  constructor(private readonly urls: string[]) {
    this.dial();
  }

  close(): void {
    this.closed = true;
    this.socket?.terminate();
  }

  private dial(): void {
    if (this.closed) return;
    const { run, seq } = this.position;
    const url = this.urls[this.attempts++ % this.urls.length];
    const socket = new WebSocket(`${url}/api/stream?run=${run}&after=${seq}`);
    const silence = setTimeout(() => socket.terminate(), SILENCE_MS);
    socket.on("error", () => {});
    socket.on("message", (data) => {
      silence.refresh();
      this.receive(JSON.parse(String(data)));
    });
    socket.on("close", () => {
      clearTimeout(silence);
      setTimeout(() => this.dial(), REDIAL_MS);
    });
    this.socket = socket;
  }

  private receive(message: StreamMessage): void {
    const expected = this.position.seq + (message.type === "change" ? 1 : 0);
    if (message.type === "snapshot") this.position.run = message.run;
    else if (message.seq !== expected) this.gaps += 1;
    this.position.seq = message.seq;
    if (message.type === "heartbeat") return;
    const { findings } = message.type === "snapshot" ? message.state : message;
    for (const { id, rule, unit, incident } of findings) {
      this.rules.add(`${incident} ${rule}`);
      if (rule !== "mayday.declared") continue;
      this.maydays.set(unit ?? "", (this.maydays.get(unit ?? "") ?? new Set<string>()).add(id));
    }
  }
}
