// One person in a session, and the page that they have open.
import { randomBytes } from "node:crypto";
import {
  type DrillRun,
  linesOf,
  SESSION_GONE,
  type SeatRole,
  type SessionMessage,
  type SessionState,
  type Trainee,
} from "@fireground/simulator/training";
import type { WebSocket } from "ws";
import { ROOM_LIMITS } from "./limits.ts";

/** A pause in typing longer than this lets the clock run. */
const TYPING_PAUSE_MS = 5_000;

export class Member {
  readonly secret = randomBytes(18).toString("base64url");
  readonly name: string;
  /** Absent for the instructor. */
  readonly role: SeatRole | undefined;
  coach: boolean;
  wasCoached = false;
  /** The prompts whose model words are showing, and how many ever were. */
  readonly revealed = new Set<number>();
  reveals = 0;
  transcribingUntilMs = 0;
  recordId: string | undefined;
  private typing: { sinceMs: number; lastMs: number } | undefined;
  private socket: WebSocket | undefined;
  private shown: { state: string; playing?: object; lines: number } = { state: "", lines: 0 };

  constructor(
    readonly account: string,
    readonly isHost: boolean,
    trainee?: Trainee,
  ) {
    this.name = trainee?.name ?? account;
    this.role = trainee?.role;
    this.coach = trainee?.coach ?? false;
  }

  get isPresent(): boolean {
    return this.socket !== undefined;
  }

  get isTyping(): boolean {
    const { sinceMs = 0, lastMs = 0 } = this.typing ?? {};
    return Date.now() < Math.min(lastMs + TYPING_PAUSE_MS, sinceMs + ROOM_LIMITS.holdMs);
  }

  get aids(): string[] {
    const model = this.reveals > 0 ? [`Model words shown: ${this.reveals}`] : [];
    return [...(this.wasCoached ? ["Coach hints"] : []), ...model];
  }

  noteTyping(): void {
    this.typing = { sinceMs: this.typing?.sinceMs ?? Date.now(), lastMs: Date.now() };
  }

  /** What was being typed or transcribed has been sent, or given up. */
  releaseClock(): void {
    this.typing = undefined;
    this.transcribingUntilMs = 0;
  }

  /** A place is open in one page at a time. */
  attach(socket: WebSocket): void {
    this.dismiss("This seat has been opened in another window.");
    this.socket = socket;
    this.shown = { state: "", lines: 0 };
  }

  /** False if another page has taken over since. */
  detach(socket: WebSocket): boolean {
    if (this.socket !== socket) return false;
    this.socket = undefined;
    return true;
  }

  dismiss(reason: string): void {
    this.socket?.close(SESSION_GONE, reason);
    this.socket = undefined;
  }

  tell(text: string): void {
    this.send({ type: "notice", text });
  }

  /** Sends the state if it has changed, with the captions that the page has not had. */
  show(state: SessionState, run: DrillRun | undefined): void {
    const keep = this.shown.playing === run?.playing ? this.shown.lines : 0;
    const lines = run ? linesOf(run, this.role, keep) : [];
    const text = JSON.stringify(state);
    if (text === this.shown.state && keep === this.shown.lines && lines.length === 0) return;
    this.shown = { state: text, playing: run?.playing, lines: keep + lines.length };
    this.send({ type: "state", state, keep, lines });
  }

  private send(message: SessionMessage): void {
    if ((this.socket?.bufferedAmount ?? 0) > ROOM_LIMITS.backlogBytes) this.socket?.terminate();
    else this.socket?.send(JSON.stringify(message));
  }
}
