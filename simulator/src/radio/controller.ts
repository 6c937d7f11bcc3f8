import { follow } from "../core/follow.ts";
import type { Scheduler } from "../core/scheduler.ts";
import type { Settings } from "../settings.ts";
import { ChannelPool, type Claim, type TrunkedCall } from "./channel-pool.ts";
import { callMachine } from "./machines.ts";
import type { CallRequest, ControlMessage, CutReason, DenyReason } from "./signals.ts";
import type { SiteRules } from "./site-rules.ts";

const NEW_CALL = follow(callMachine);

export type Trace = (message: Omit<ControlMessage, "atMs">) => void;

/** The site controller: it grants, queues, denies and preempts. */
export class Controller {
  readonly pool: ChannelPool;
  /** Consoles and emergencies waiting for a talker on their own talkgroup to finish. */
  parked: Claim[] = [];
  readonly #calls = new Map<string, TrunkedCall>();
  readonly #lastUnkeyMs = new Map<string, number>();
  readonly #scheduler: Scheduler;
  readonly #settings: Settings;
  readonly #rules: SiteRules;
  readonly #trace: Trace;

  constructor(scheduler: Scheduler, settings: Settings, rules: SiteRules, trace: Trace) {
    this.pool = new ChannelPool(settings.voiceChannels);
    this.#scheduler = scheduler;
    this.#settings = settings;
    this.#rules = rules;
    this.#trace = trace;
  }

  /** Since when nobody has talked on a talkgroup; undefined while somebody talks or is queued. */
  quietSinceMs(talkgroup: string): number | undefined {
    const call = this.#calls.get(talkgroup);
    if (call && !call.state.is("quiet")) return undefined;
    return this.#lastUnkeyMs.get(talkgroup) ?? Number.NEGATIVE_INFINITY;
  }

  request(request: CallRequest): void {
    const claim = this.#rules.claim(request, this.#scheduler.nowMs);
    this.#note("request", claim);
    if (this.#rules.permits(request)) this.#admit(claim);
    else this.#deny(claim, "not_permitted");
    this.settle();
  }

  /** The switch was let go. A queued request keeps its place, and is called back. */
  unkey(request: CallRequest): void {
    this.parked = this.parked.filter((claim) => claim.request !== request);
    const call = this.#callOf(request);
    if (call?.state.is("talking")) {
      this.#note("unkey", call.claim, { channel: call.channel });
      this.#hang(call);
    }
    this.settle();
  }

  /** Takes a radio off the air, or out of the queue, because its signal has gone. */
  lose(request: CallRequest): void {
    const call = this.#callOf(request);
    const parked = this.parked.find((claim) => claim.request === request);
    this.parked = this.parked.filter((claim) => claim !== parked);
    if (parked) this.#deny(parked, "out_of_range");
    if (call) this.#drop(call, "signal");
    this.settle();
  }

  /** Changes the number of working channels; a call on one that has failed is cut. */
  resize(channels: number): void {
    this.pool.size = channels;
    for (const call of this.pool.calls) {
      if ((call.channel ?? 0) > channels) this.#drop(call, "signal");
    }
    this.settle();
  }

  /** Ends every call that the site carries. */
  dropAll(): void {
    for (const claim of this.parked.splice(0)) this.#deny(claim, "out_of_range");
    for (const call of [...this.pool.queue, ...this.pool.calls]) this.#drop(call, "signal");
  }

  #callOf(request: CallRequest): TrunkedCall | undefined {
    const call = this.#calls.get(request.talkgroups[0] ?? "");
    return call?.claim.request === request ? call : undefined;
  }

  #admit(claim: Claim): void {
    const reach = this.#rules.reach(claim.request.talkgroups);
    const inTheWay = [...new Set(reach.flatMap((id) => this.#calls.get(id) ?? []))];
    if (reach.length === 0) this.#deny(claim, "out_of_range");
    else if (inTheWay.every((call) => this.#givesWay(call, claim)))
      this.#take(claim, reach, inTheWay);
    else if (claim.rank === 0) this.#deny(claim, "talkgroup_busy");
    else this.#park(claim);
  }

  #givesWay(call: TrunkedCall, claim: Claim): boolean {
    if (call.state.is("quiet")) return true;
    if (call.state.is("talking"))
      return this.#rules.mayBump(claim, call.claim, this.#scheduler.nowMs);
    // A talkgroup has one place in the queue. An emergency keeps it, then a console.
    const { rank, request } = call.claim;
    return !request.held || (rank === 0 && claim.rank > 0) || (rank === 2 && claim.rank === 1);
  }

  #take(claim: Claim, reach: string[], inTheWay: TrunkedCall[]): void {
    const reason = claim.rank === 2 ? "console" : "preempted";
    const [first] = inTheWay;
    const same =
      first?.reach.length === reach.length && reach.every((id) => first.reach.includes(id));
    if (first && same) {
      this.#evict(first, reason, claim);
      // Keying again while queued does not lose a radio its place.
      const again = first.state.is("queued") && first.claim.request.radio === claim.request.radio;
      first.claim = again ? { ...claim, receivedAtMs: first.claim.receivedAtMs } : claim;
      if (first.state.is("queued")) this.#seekChannel(first);
      else this.#talk(first);
      return;
    }
    for (const call of inTheWay) this.#drop(call, reason, claim);
    const since = this.#scheduler.nowMs - this.#settings.recentUserMs;
    const recentUser = reach.some((id) => (this.#lastUnkeyMs.get(id) ?? since) > since);
    const call: TrunkedCall = { reach, state: NEW_CALL, claim, recentUser, emergency: false };
    for (const id of reach) this.#calls.set(id, call);
    if (reach.some((id) => this.#rules.isDirect(id))) {
      this.#grant(call);
    } else {
      this.pool.enqueue(call);
      this.#seekChannel(call);
    }
  }

  #seekChannel(call: TrunkedCall): void {
    this.#serveQueue();
    if (!call.state.is("queued")) return;
    if (call.claim.rank === 0 && this.pool.queue.length > this.#settings.queueLimit) {
      this.#deny(call.claim, "queue_full");
      this.#release(call);
    } else {
      this.#note("queue", call.claim, { detail: "no_channel" });
      call.claim.request.wait();
    }
  }

  #park(claim: Claim): void {
    this.parked.push(claim);
    if (claim.receivedAtMs < this.#scheduler.nowMs) return;
    this.#note("queue", claim, { detail: "talkgroup_busy" });
    claim.request.wait();
  }

  /** After any change, gives those who wait whatever has come free. Emergencies go first. */
  settle(): void {
    const waiting = this.parked.splice(0).sort((a, b) => a.priority - b.priority);
    for (const claim of waiting) this.#admit(claim);
    this.#serveQueue();
  }

  #serveQueue(): void {
    for (let [call] = this.pool.queue; call; [call] = this.pool.queue) {
      if (this.pool.assign(call)) {
        this.#grant(call);
        continue;
      }
      const victim = call.claim.rank === 1 ? this.#victim() : undefined;
      if (!victim) return;
      this.#drop(victim, "preempted", call.claim);
    }
  }

  #victim(): TrunkedCall | undefined {
    if (this.#settings.preemption === "ruthless") return this.pool.victim();
    // At the top of the queue an emergency cuts nobody off, but does not wait out a hang time.
    return this.pool.calls.find((call) => call.state.is("quiet"));
  }

  #grant(call: TrunkedCall): void {
    call.state = call.state.on("grant");
    if (call.claim.request.held) {
      this.#talk(call);
      return;
    }
    this.#note("callback", call.claim, this.#served(call));
    this.#releaseAfter(call, this.#settings.callbackMs);
    call.claim.request.callBack();
  }

  #talk(call: TrunkedCall): void {
    const { request, rank } = call.claim;
    call.timer?.cancel();
    call.state = call.state.on("talk");
    call.emergency ||= rank === 1;
    if (!request.isConsole && this.#settings.timeOutMs > 0) {
      call.timer = this.#scheduler.after(this.#settings.timeOutMs, () => {
        this.#evict(call, "time_out");
        this.settle();
      });
    }
    this.#note("grant", call.claim, this.#served(call));
    request.permit(call.reach);
  }

  #served(call: TrunkedCall): Pick<ControlMessage, "channel" | "waitedMs"> {
    return { channel: call.channel, waitedMs: this.#scheduler.nowMs - call.claim.receivedAtMs };
  }

  #hang(call: TrunkedCall): void {
    const { emergencyHangTimeMs, hangTimeMs } = this.#settings;
    call.state = call.state.on("unkey");
    for (const id of call.reach) this.#lastUnkeyMs.set(id, this.#scheduler.nowMs);
    this.#releaseAfter(call, call.emergency ? emergencyHangTimeMs : hangTimeMs);
  }

  #releaseAfter(call: TrunkedCall, delayMs: number): void {
    call.timer?.cancel();
    call.timer = this.#scheduler.after(delayMs, () => {
      this.#release(call);
      this.settle();
    });
  }

  /** Puts out whoever is talking on a call or queued for it. */
  #evict(call: TrunkedCall, reason: CutReason, by?: Claim): void {
    const { claim } = call;
    if (call.state.is("talking")) {
      this.#note("cut", claim, { channel: call.channel, detail: reason, by: by?.request.radio });
      this.#hang(call);
      claim.request.cut(reason);
    } else if (call.state.is("queued") && claim.request.held) {
      if (by && claim.rank > 0) this.parked.push(claim);
      else this.#deny(claim, by ? "talkgroup_busy" : "out_of_range");
    }
  }

  #drop(call: TrunkedCall, reason: CutReason, by?: Claim): void {
    this.#evict(call, reason, by);
    this.#release(call);
  }

  #release(call: TrunkedCall): void {
    call.timer?.cancel();
    call.state = call.state.on("release");
    this.pool.remove(call);
    for (const id of call.reach) this.#calls.delete(id);
    if (call.channel === undefined) return;
    this.#trace({ kind: "release", talkgroups: call.reach, channel: call.channel });
  }

  #deny(claim: Claim, reason: DenyReason): void {
    this.#note("deny", claim, { detail: reason });
    claim.request.deny(reason);
  }

  #note(kind: ControlMessage["kind"], { request }: Claim, more?: Partial<ControlMessage>): void {
    const { radio, talkgroups, emergency } = request;
    if (talkgroups.some((id) => this.#rules.isDirect(id))) return;
    this.#trace({ kind, radio, talkgroups, emergency, ...more });
  }
}
