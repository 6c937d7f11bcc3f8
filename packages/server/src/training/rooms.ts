// The open sessions, and each page's stream.
import { randomInt } from "node:crypto";
import { messageOf } from "@fireground/model";
import {
  commandSchema,
  listingOf,
  type Plan,
  SESSION_GONE,
  TRAINING_LIMITS,
} from "@fireground/simulator/training";
import type { RawData, WebSocket } from "ws";
import { RateLimit } from "../access/rate-limit.ts";
import type { ServerContext, Stop } from "../context.ts";
import { HttpError } from "../errors.ts";
import { repeat } from "../timing.ts";
import type { Drills } from "./drills.ts";
import { ROOM_LIMITS } from "./limits.ts";
import type { Member } from "./member.ts";
import type { Records } from "./records.ts";
import { Room } from "./room.ts";

const TICK_MS = 100;
const WINDOW_MS = 10_000;
/** No vowels, and nothing that is misread across a room. */
const CODE_LETTERS = "BCDFGHJKMNPRTWXZ34679";
const CODE_LENGTH = 5;
const REPLAYING = ["retry", "correct", "end"];
const BUSY = "Training is busy. Try again in a few seconds.";

export class Rooms {
  private readonly rooms = new Map<string, Room>();
  private readonly messages = new RateLimit(ROOM_LIMITS.messagesPerTenSeconds, WINDOW_MS);
  private readonly openings = new RateLimit(ROOM_LIMITS.openingsPerTenSeconds, WINDOW_MS);
  private readonly replays = new RateLimit(ROOM_LIMITS.replaysPerTenSeconds, WINDOW_MS);

  constructor(
    private readonly context: ServerContext,
    private readonly drills: Drills,
    private readonly records: Records,
  ) {}

  /** Sessions live in memory, so they end with this server's lead. */
  start(): Stop {
    const onError = (err: unknown): void => this.fault(err);
    const stop = repeat(TICK_MS, () => this.tick(), onError);
    return () => {
      for (const code of this.rooms.keys()) this.drop(code, "The server has stopped.");
      return stop();
    };
  }

  takeOpening(): void {
    if (!this.openings.take("")) throw new HttpError(429, BUSY);
  }

  open(plan: Plan, host: Member): string {
    const { profile } = this.context;
    this.takeOpening();
    const drill = this.drills.get(plan.drill);
    const { roles } = listingOf(profile, drill);
    if (host.role && !roles.includes(host.role)) {
      throw new HttpError(400, "That drill has no such seat.");
    }
    this.makeRoom();
    const code = this.freeCode();
    const seeded = { ...plan, seed: plan.seed ?? randomInt(TRAINING_LIMITS.seed) };
    const onFault = (error: unknown): void => this.fault(error);
    const { records } = this;
    this.rooms.set(
      code,
      new Room({ code, profile, drill, roles, plan: seeded, host, records, onFault }),
    );
    return code;
  }

  get(code: string): Room {
    const room = this.rooms.get(code.trim().toUpperCase());
    if (room) return room;
    throw new HttpError(404, "No drill has that code. Check it with your instructor.");
  }

  connect(socket: WebSocket, code: string, secret: string): void {
    const room = this.rooms.get(code);
    const member = room?.members.find((each) => each.secret === secret);
    if (!room || !member) {
      socket.close(SESSION_GONE, "This drill is no longer open.");
      return;
    }
    member.attach(socket);
    socket.on("close", () => member.detach(socket) && room.leave(member));
    socket.on("message", (data) => {
      if (socket.readyState !== socket.OPEN) return;
      try {
        this.receive(room, member, data);
      } catch (error) {
        member.tell(messageOf(error));
      }
    });
  }

  private receive(room: Room, member: Member, data: RawData): void {
    if (!this.messages.take(member.secret)) throw new Error("Too many actions at once.");
    const command = commandSchema.safeParse(jsonOf(data)).data;
    if (!command) throw new Error("That was not understood. Reload the page.");
    const { type } = "host" in command ? command.host : command.trainee;
    if ("host" in command && !member.isHost) throw new Error("Only the instructor can do that.");
    if (REPLAYING.includes(type) && !this.replays.take("")) throw new Error(BUSY);
    if ("host" in command) room.command(command.host);
    else if (member.role) room.obey(member, member.role, command.trainee);
    else throw new Error("The instructor has no radio.");
  }

  /** A fault in one drill ends that drill alone. */
  private tick(): void {
    for (const [code, room] of this.rooms) {
      try {
        room.tick();
      } catch (error) {
        this.fault(error);
        this.drop(code, "The drill failed. The server's log has the cause.");
      }
      if (Date.now() > room.attendedAtMs + ROOM_LIMITS.unattendedMs) this.drop(code, "");
    }
  }

  private fault(err: unknown): void {
    this.context.log.error({ err }, "a drill failed");
  }

  private drop(code: string, reason: string): void {
    this.rooms.get(code)?.close(reason);
    this.rooms.delete(code);
  }

  private makeRoom(): void {
    if (this.rooms.size < ROOM_LIMITS.sessions) return;
    const [stalest] = [...this.rooms]
      .filter(([, room]) => !room.isAttended)
      .sort(([, a], [, b]) => a.attendedAtMs - b.attendedAtMs);
    if (!stalest) throw new HttpError(429, `${ROOM_LIMITS.sessions} drills are already open.`);
    this.drop(stalest[0], "");
  }

  private freeCode(): string {
    const letter = (): string => CODE_LETTERS.charAt(randomInt(CODE_LETTERS.length));
    const code = Array.from({ length: CODE_LENGTH }, letter).join("");
    return this.rooms.has(code) ? this.freeCode() : code;
  }
}

function jsonOf(data: RawData): unknown {
  try {
    return JSON.parse(String(data));
  } catch {
    return undefined;
  }
}
