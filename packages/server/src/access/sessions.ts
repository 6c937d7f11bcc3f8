import { DAY_MS } from "@fireground/model";
import { z } from "zod";
import { sha256 } from "../store/chain.ts";
import type { Documents } from "../store/documents.ts";
import { endsWithin } from "../timing.ts";
import { nameKey, newSecret, type User } from "./accounts.ts";

/** Counted from the last use, so that a desk is never logged out in the middle of a shift. */
const IDLE_MS = 14 * DAY_MS;
const SAVE_WITHIN_MS = 1_000;

const storedSchema = z.object({
  user: z.string(),
  /** Ties the session to the password that opened it. */
  stamp: z.string(),
  usedMs: z.number(),
});
type StoredSession = z.infer<typeof storedSchema>;

/** Logins. They are stored so that they outlast a restart and a takeover, but work unstored too. */
export class Sessions {
  private known = new Map<string, StoredSession>();
  /** Changes that the store has yet to take; null is a logout. */
  private readonly unsaved = new Map<string, StoredSession | null>();
  private syncing: Promise<unknown> = Promise.resolve();

  constructor(private readonly documents: Documents) {}

  async open(user: User): Promise<string> {
    const token = newSecret();
    const session = { user: nameKey(user.name), stamp: sha256(user.password), usedMs: Date.now() };
    await this.change(sha256(token), session);
    return token;
  }

  async close(token: string): Promise<void> {
    if (this.find(sha256(token))) await this.change(sha256(token), null);
  }

  userOf(token: string, users: Map<string, User>): User | undefined {
    const id = sha256(token);
    const session = this.find(id);
    const user = session && users.get(session.user);
    if (!session || !user || session.stamp !== sha256(user.password)) return undefined;
    const idleMs = Date.now() - session.usedMs;
    if (idleMs > IDLE_MS) return undefined;
    if (idleMs > DAY_MS) this.unsaved.set(id, { ...session, usedMs: Date.now() });
    return user;
  }

  /** Reads the other servers' logins, and saves this one's. */
  sync(): Promise<void> {
    const synced = this.syncing.then(async () => {
      const stored = await this.documents.list("session");
      this.known = new Map(stored.map(({ key, value }) => [key, storedSchema.parse(value)]));
      for (const [id, { usedMs }] of this.known) {
        if (Date.now() - usedMs > IDLE_MS && !this.unsaved.has(id)) this.unsaved.set(id, null);
      }
      for (const [id, session] of [...this.unsaved]) await this.save(id, session);
    });
    this.syncing = synced.catch(() => {});
    return synced;
  }

  private async save(id: string, session: StoredSession | null): Promise<void> {
    if (session) {
      await this.documents.put("session", id, session);
      this.known.set(id, session);
    } else {
      await this.documents.remove("session", id);
      this.known.delete(id);
    }
    if (this.unsaved.get(id) === session) this.unsaved.delete(id);
  }

  private find(id: string): StoredSession | null | undefined {
    return this.unsaved.has(id) ? this.unsaved.get(id) : this.known.get(id);
  }

  private async change(id: string, session: StoredSession | null): Promise<void> {
    this.unsaved.set(id, session);
    await endsWithin(this.sync(), SAVE_WITHIN_MS).catch(() => {});
  }
}
