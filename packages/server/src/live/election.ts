import { messageOf } from "@fireground/model";
import type { Stop } from "../context.ts";
import { LEASE_MS, type Lease } from "../store/lease.ts";
import { endsWithin, repeat } from "../timing.ts";
import type { Live } from "./live.ts";
import type { Peers } from "./peers.ts";
import type { Troubles } from "./troubles.ts";

const FOLLOW_MS = 200;
const RENEW_MS = 500;

export interface ElectionParts {
  live: Live;
  lease: Lease;
  peers: Peers;
  troubles: Troubles;
  origin: string;
}

/** Leads while it holds the lease on a shared log; otherwise follows, ready to take it. */
export class Election {
  /** Held from the claim on, which is before the log has loaded. */
  private term: number | undefined;
  private renewedMs = 0;
  private claimAfterMs = 0;
  private chores: Stop[] = [];

  constructor(private readonly parts: ElectionParts) {}

  /** Resolves once this server leads or follows. */
  async start(): Promise<void> {
    const lost = (error: unknown): void => this.lostDatabase(error);
    this.chores = [
      repeat(RENEW_MS, () => this.renew(), lost),
      repeat(RENEW_MS, () => this.yieldIfReplaced(), lost),
    ];
    await this.followOrClaim();
    this.chores.push(repeat(FOLLOW_MS, () => this.followOrClaim(), lost));
  }

  /** Hands over at once, where a crash would leave the standby to wait out the lease. */
  async stop(): Promise<void> {
    const { live, lease } = this.parts;
    await endsWithin(Promise.all(this.chores.map((stop) => stop())), LEASE_MS);
    await live.stepDown({ tidily: true });
    if (this.term !== undefined)
      await endsWithin(lease.release(this.term), LEASE_MS).catch(() => {});
  }

  private async followOrClaim(): Promise<void> {
    const { live, lease, peers, troubles, origin } = this.parts;
    if (live.term !== undefined) return;
    this.term = Date.now() < this.claimAfterMs ? undefined : await lease.claim(origin);
    if (this.term === undefined) {
      peers.leader = await lease.holder();
      await live.follow();
      troubles.clear("database");
      return;
    }
    this.renewedMs = Date.now();
    peers.leader = undefined;
    try {
      await live.lead(this.term);
    } catch (error) {
      // A server that cannot lead must let the lease lapse.
      this.term = undefined;
      await live.stepDown();
      throw error;
    }
  }

  private async renew(): Promise<void> {
    const { live, lease, troubles } = this.parts;
    const { term } = this;
    if (term === undefined) return;
    if (await lease.renew(term)) this.renewedMs = Date.now();
    else if (live.term === term) await live.stepDown();
    troubles.clear("database");
  }

  /** Without the database a leader carries on, since it can still show a MAYDAY. */
  private async yieldIfReplaced(): Promise<void> {
    const { live, peers } = this.parts;
    const { term } = live;
    if (term === undefined || Date.now() - this.renewedMs < LEASE_MS) return;
    if ((await peers.anyLeadsAfter(term)) && live.term === term) await live.stepDown();
  }

  private lostDatabase(error: unknown): void {
    // When it returns, the old leader gets the first chance: it holds what arrived meanwhile.
    this.claimAfterMs = Date.now() + LEASE_MS;
    this.parts.troubles.raise("database", `The database cannot be reached: ${messageOf(error)}`);
  }
}
