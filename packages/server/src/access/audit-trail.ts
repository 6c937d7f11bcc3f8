import { MINUTE_MS } from "@fireground/model";
import type { Audit, AuditAction, AuditEntry } from "../store/audit.ts";
import { oneAtATime } from "../timing.ts";
import { RateLimit } from "./rate-limit.ts";

const MOST_WAITING = 10_000;
const FAILURES_PER_MINUTE = { fromOneAddress: 60, inAll: 600 };
/** A player asks for one recording in several ranges, and a feed with a bad key never gives up. */
const ONCE_A_MINUTE: AuditAction[] = ["playback", "review", "refused"];
const FAILURES: AuditAction[] = ["login_failed", "refused"];

/** A server's entries for the audit trail. Nobody waits for them, or is refused for want of one. */
export class AuditTrail {
  private readonly waiting: AuditEntry[] = [];
  private readonly inTurn = oneAtATime();
  private readonly repeats = new RateLimit(1, MINUTE_MS);
  private readonly failures = new RateLimit(FAILURES_PER_MINUTE.inAll, MINUTE_MS);
  private readonly addressFailures = new RateLimit(FAILURES_PER_MINUTE.fromOneAddress, MINUTE_MS);

  constructor(private readonly audit: Audit) {}

  note(action: AuditAction, who: string, address: string, detail: string): void {
    const whole = [action, who, address, detail].join("\n");
    if (ONCE_A_MINUTE.includes(action) && !this.repeats.take(whole)) return;
    const isFailure = FAILURES.includes(action);
    if (isFailure && !(this.addressFailures.take(address) && this.failures.take(""))) return;
    if (this.waiting.length >= MOST_WAITING) return;
    this.waiting.push({ atMs: Date.now(), action, who, address, detail });
    // The first is saved at once. Those behind it, or behind a failure, wait for the next `save`.
    if (this.waiting.length === 1) this.save().catch(() => {});
  }

  save(): Promise<void> {
    return this.inTurn(async () => {
      const entries = [...this.waiting];
      if (entries.length > 0) await this.audit.add(entries);
      this.waiting.splice(0, entries.length);
    });
  }
}
