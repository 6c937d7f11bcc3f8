import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import type {
  Finding,
  FiregroundEvent,
  IncidentView,
  StateView,
  StreamMessage,
  Trouble,
} from "@fireground/model";
import { applyPatch } from "fast-json-patch/commonjs/core.js";
import { WebSocket } from "ws";

export interface Client {
  /** Sends text as it is, and anything else as JSON. */
  post(events: unknown, headers?: Record<string, string>): Promise<Response>;
  act(action: unknown, headers?: Record<string, string>): Promise<Response>;
  state(): Promise<StateView>;
  events(): Promise<(FiregroundEvent & { logSeq: number })[]>;
}

export function bearer(secret: string | undefined): Record<string, string> {
  return secret ? { authorization: `Bearer ${secret}` } : {};
}

export function clientOf(url: string, feedKey?: string): Client {
  const send = (path: string, body: unknown, headers: Record<string, string>): Promise<Response> =>
    fetch(url + path, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
  return {
    post: (events, headers = bearer(feedKey)) => send("/api/events", events, headers),
    act: (action, headers = {}) => send("/api/actions", action, headers),
    state: async () => (await fetch(`${url}/api/state`)).json(),
    async events() {
      const lines = (await (await fetch(`${url}/api/events`)).text()).split("\n");
      return lines.filter(Boolean).map((line) => JSON.parse(line));
    },
  };
}

/** Waits for the check to give something truthy, and returns that. A throw counts as not yet. */
export async function until<Value>(
  check: () => Value | Promise<Value>,
  limitMs = 60_000,
): Promise<NonNullable<Value>> {
  const endMs = performance.now() + limitMs;
  let cause: unknown;
  while (performance.now() < endMs) {
    try {
      const value = await check();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
    await pause(20);
  }
  throw new Error(`gave up waiting for ${check}`, { cause });
}

/** A desk that keeps all it is sent. */
export class TestDesk {
  readonly messages: StreamMessage[] = [];
  readonly findings = new Map<string, Finding>();
  readonly incidents = new Map<string, IncidentView>();
  troubles: Trouble[] = [];
  readonly socket: WebSocket;

  private constructor(url: string, headers: Record<string, string>) {
    this.socket = new WebSocket(url.replace(/^http/, "ws"), { headers });
    this.socket.on("error", () => {});
    this.socket.on("message", (data) => this.receive(JSON.parse(String(data))));
  }

  /** Resolves at the first message. */
  static async open(serverUrl: string, query = "", headers = {}): Promise<TestDesk> {
    const desk = new TestDesk(`${serverUrl}/api/stream${query}`, headers);
    await once(desk.socket, "message");
    return desk;
  }

  finding(rule: string): Finding | undefined {
    return [...this.findings.values()].find((finding) => finding.rule === rule);
  }

  trouble(id: string): Trouble | undefined {
    return this.troubles.find((trouble) => trouble.id === id);
  }

  private receive(message: StreamMessage): void {
    this.messages.push(message);
    if (message.type === "heartbeat") return;
    const { findings, incidents } = message.type === "snapshot" ? message.state : message;
    for (const finding of findings) this.findings.set(finding.id, finding);
    for (const view of incidents) this.incidents.set(view.id, structuredClone(view));
    for (const { id, operations } of message.type === "change" ? message.patches : []) {
      // A desk opened to resume has had no snapshot.
      const view = this.incidents.get(id);
      if (view) applyPatch(view, structuredClone(operations), true);
    }
    this.troubles = message.troubles ?? this.troubles;
  }
}
