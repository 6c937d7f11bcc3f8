// One training session: its people, its drill, and what each of them is shown.
import type { Profile } from "@fireground/model";
import type { Drill } from "@fireground/simulator";
import {
  DrillRun,
  debriefOf,
  type HostCommand,
  type Lobby,
  overviewOf,
  type Plan,
  type SeatRole,
  type SessionState,
  seatViewOf,
  type Trainee,
  type TraineeCommand,
} from "@fireground/simulator/training";
import { HttpError } from "../errors.ts";
import { ROOM_LIMITS } from "./limits.ts";
import { Member } from "./member.ts";
import { Pace } from "./pace.ts";
import type { Records } from "./records.ts";

export interface RoomParts {
  code: string;
  profile: Profile;
  drill: Drill;
  roles: SeatRole[];
  plan: Plan & { seed: number };
  host: Member;
  records: Records;
  onFault(error: unknown): void;
}

export class Room {
  members: Member[];
  run: DrillRun | undefined;
  attendedAtMs = Date.now();
  private phase: Lobby["phase"] = "lobby";
  private readonly pace: Pace;

  constructor(private readonly parts: RoomParts) {
    this.members = [parts.host];
    this.pace = new Pace(parts.plan);
  }

  get isAttended(): boolean {
    return this.members.some(({ isPresent }) => isPresent);
  }

  lobby(): Lobby {
    const { code, drill, roles, host } = this.parts;
    const offered = this.run?.options.roles ?? (host.role ? [host.role] : roles);
    const seats = offered.map((role) => {
      const holder = this.holderOf(role);
      return { role, trainee: holder?.name, present: holder?.isPresent ?? false };
    });
    return { code, title: drill.title, phase: this.phase, seats };
  }

  /** A trainee whose page was closed gets their seat back by asking under the same name. */
  join(account: string, trainee: Trainee): Member {
    const holder = this.holderOf(trainee.role);
    const isBack = holder?.account === account && holder.name === trainee.name;
    if (holder && isBack && !holder.isPresent) return holder;
    if (holder) throw new HttpError(409, `${holder.name} has that seat.`);
    if (this.parts.host.role) throw new HttpError(409, "That drill is for one trainee.");
    if (this.run) throw new HttpError(409, "That drill has started.");
    if (!this.parts.roles.includes(trainee.role)) {
      throw new HttpError(400, "That drill has no such seat.");
    }
    const member = new Member(account, false, trainee);
    this.members.push(member);
    return member;
  }

  /** A dropped page lets go of its switch, and a drill that nobody has open pauses. */
  leave(member: Member): void {
    this.letGo(member);
    if (!this.isAttended && this.phase === "running") this.phase = "paused";
  }

  command(command: HostCommand): void {
    if (command.type === "start") this.start();
    else if (command.type === "speed") this.pace.speed = command.speed;
    else if (command.type === "unseat") this.unseat(command.role);
    else if (command.type === "retry") this.retry(command.atMs);
    else if (command.type === "end") this.end();
    else {
      const run = this.underWay();
      if (command.type === "inject") run.inject(command.trouble);
      else if (command.type === "pause") this.phase = "paused";
      else this.pace.skip(run);
    }
  }

  /** Throws what the trainee should be told. */
  obey(member: Member, role: SeatRole, command: TraineeCommand): void {
    if (command.type === "coach") member.coach = command.on;
    else if (command.type === "typing") member.noteTyping();
    else if (command.type === "reveal") this.reveal(member, role, command.prompt);
    else if (command.type === "correct") this.correct(member, role, command.id, command.text);
    else if (command.type === "act") this.act(member, role, command);
    else if (this.run?.isKeyed(role)) {
      member.transcribingUntilMs ||= Date.now() + ROOM_LIMITS.holdMs;
    }
  }

  tick(): void {
    if (this.isAttended) this.attendedAtMs = Date.now();
    if (this.run && this.phase === "running") {
      for (const member of this.members) member.wasCoached ||= member.coach;
      this.pace.advance(this.run, this.members);
    }
    if (this.run?.ending && this.phase !== "ended") this.end();
    for (const member of this.members.filter(({ isPresent }) => isPresent)) {
      member.show(this.stateFor(member), this.run);
    }
  }

  close(reason: string): void {
    for (const member of this.members) member.dismiss(reason);
  }

  private holderOf(role: SeatRole): Member | undefined {
    return this.members.find((member) => member.role === role);
  }

  private underWay(): DrillRun {
    if (this.phase === "ended") throw new Error("The drill is over.");
    if (!this.run) throw new Error("The drill has not started.");
    return this.run;
  }

  private start(): void {
    const { profile, drill, plan } = this.parts;
    const roles = this.parts.roles.filter((role) => this.holderOf(role));
    if (roles.length === 0) throw new Error("Nobody has taken a seat yet.");
    this.run ??= new DrillRun({ profile, drill, roles, seed: plan.seed, start: new Date() });
    this.underWay();
    this.phase = "running";
  }

  private unseat(role: SeatRole): void {
    const holder = this.holderOf(role);
    if (this.run || holder?.isHost) throw new Error("Seats are fixed once the drill has started.");
    holder?.dismiss("The instructor has freed your seat.");
    this.members = this.members.filter((member) => member !== holder);
  }

  private act(
    member: Member,
    role: SeatRole,
    { action }: Extract<TraineeCommand, { type: "act" }>,
  ): void {
    const run = this.underWay();
    if (this.phase === "paused" && action.type !== "unkey") throw new Error("The drill is paused.");
    member.releaseClock();
    this.pace.afterAction();
    const isTaken = run.act(role, action);
    if (!isTaken && action.type !== "unkey") throw new Error("Your radio is still keyed.");
  }

  private letGo(member: Member): void {
    const { role } = member;
    member.releaseClock();
    if (role && this.phase !== "ended" && this.run) this.run.letGo(role);
  }

  private reveal(member: Member, role: SeatRole, id: number): void {
    const { prompts } = seatViewOf(this.underWay(), role, member);
    if (member.revealed.has(id) || !prompts.some((prompt) => prompt.id === id)) return;
    member.revealed.add(id);
    member.reveals++;
  }

  private correct(member: Member, role: SeatRole, id: string, text: string): void {
    this.underWay().correct(role, id, text);
    for (const other of this.members) {
      other.releaseClock();
      if (other !== member) other.tell(`The drill went back: ${member.name} was misheard.`);
    }
  }

  private retry(atMs: number): void {
    if (!this.run) throw new Error("The drill has not started.");
    this.run.retry(atMs);
    this.phase = "paused";
    for (const member of this.members) {
      member.recordId = undefined;
      member.revealed.clear();
      member.releaseClock();
    }
  }

  /** Asked again, it stores only the records that could not be stored before. */
  private end(): void {
    const { run } = this;
    const { records, onFault } = this.parts;
    if (!run) throw new Error("The drill has not started.");
    const { playing } = run;
    this.phase = "ended";
    for (const member of this.members) {
      if (!member.role || member.recordId !== undefined) continue;
      const options = { isTimed: !this.pace.unhurried, aids: member.aids };
      member.recordId = "";
      records.add(member, run, debriefOf(run, member.role, options)).then(
        (id) => {
          if (run.playing === playing) member.recordId = id;
        },
        (error) => {
          member.recordId = undefined;
          onFault(error);
          for (const each of this.members) each.tell("The record could not be stored.");
        },
      );
    }
  }

  private stateFor(member: Member): SessionState {
    const { run, phase, pace } = this;
    const { role, isHost, coach } = member;
    const records = this.members.flatMap((each) =>
      each.role && each.recordId && (isHost || each === member)
        ? [{ role: each.role, trainee: each.name, id: each.recordId }]
        : [],
    );
    const shown = phase === "ended" ? undefined : run;
    return {
      ...this.lobby(),
      isHost,
      led: !this.parts.host.role,
      role,
      coach,
      unhurried: pace.unhurried,
      speed: pace.speed,
      nowMs: Math.floor((run?.nowMs ?? 0) / 1000) * 1000,
      waiting: run && phase === "running" ? pace.waitingFor(run, this.members) : undefined,
      seat: shown && role && seatViewOf(shown, role, member),
      overview: shown && !role ? overviewOf(shown) : undefined,
      zones: shown && role ? shown.talkgroups.zones() : [],
      records,
    };
  }
}
