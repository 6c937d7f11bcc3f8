import { MINUTE_MS, type Permission } from "@fireground/model";
import type { Caller } from "../context.ts";
import { HttpError } from "../errors.ts";
import { SERVER_LIMITS } from "../limits.ts";
import { sha256 } from "../store/chain.ts";
import type { Store } from "../store/store.ts";
import { Accounts, type Key, LOCAL_NAME, nameKey, type User } from "./accounts.ts";
import { AuditTrail } from "./audit-trail.ts";
import { isPassword } from "./passwords.ts";
import { RateLimit } from "./rate-limit.ts";
import { Sessions } from "./sessions.ts";

/** One address may be a whole dispatch room, so it gets several people's worth of mistakes. */
const PEOPLE_PER_ADDRESS = 5;

const GRANTS: Record<NonNullable<Caller["role"]>, Permission[]> = {
  dispatcher: ["read", "operate", "annotate"],
  trainer: ["read", "annotate", "train"],
  viewer: ["read"],
  feed: ["submit"],
};

export type Account = Pick<User, "name" | "role"> | Pick<Key, "name" | "role">;

/**
 * Who someone is and what they may do, for HTTP and MQTT alike. It answers from memory, so that
 * losing the database locks nobody out.
 */
export class Access {
  readonly sessions: Sessions;
  readonly trail: AuditTrail;
  private readonly connections = new Set<() => void>();
  private readonly accounts: Accounts;
  private users = new Map<string, User>();
  private keys = new Map<string, Key>();
  private readonly failures = new RateLimit(SERVER_LIMITS.failedLoginsPerMinute, MINUTE_MS);
  private readonly addressFailures = new RateLimit(
    PEOPLE_PER_ADDRESS * SERVER_LIMITS.failedLoginsPerMinute,
    MINUTE_MS,
  );

  constructor(
    { documents, audit }: Pick<Store, "documents" | "audit">,
    private readonly feedKey: string | undefined,
  ) {
    this.accounts = new Accounts(documents);
    this.sessions = new Sessions(documents);
    this.trail = new AuditTrail(audit);
  }

  get hasUsers(): boolean {
    return this.users.size > 0;
  }

  /** Takes up the changes made by commands and by other servers. */
  async refresh(): Promise<void> {
    const [users, keys] = [await this.accounts.users(), await this.accounts.keys()];
    if (this.feedKey) keys.push({ name: "feed", role: "feed", hash: sha256(this.feedKey) });
    this.users = new Map(users.map((user) => [nameKey(user.name), user]));
    this.keys = new Map(keys.map((key) => [key.hash, key]));
    await this.sessions.sync();
  }

  /**
   * Has `endStaleConnections` call `end` once the account is gone, or has lost a permission.
   * Returns what to call when the connection closes.
   */
  watch(account: () => Account | undefined, end: () => void): () => void {
    const role = account()?.role;
    const check = (): void => {
      const now = account();
      if (role && now && GRANTS[role].every((each) => GRANTS[now.role].includes(each))) return;
      this.connections.delete(check);
      end();
    };
    this.connections.add(check);
    return () => this.connections.delete(check);
  }

  endStaleConnections(): void {
    for (const check of this.connections) check();
  }

  accountOf(secret: string | undefined): Account | undefined {
    return this.keyOf(secret) ?? this.userOf(secret);
  }

  /** Looked up by hash, so the time taken says nothing about the secret. */
  keyOf(secret: string | undefined): Key | undefined {
    return secret ? this.keys.get(sha256(secret)) : undefined;
  }

  userOf(token: string | undefined): User | undefined {
    return token ? this.sessions.userOf(token, this.users) : undefined;
  }

  /** The user as they are now, unless removed or given a new password since. */
  current(user: User): User | undefined {
    const now = this.users.get(nameKey(user.name));
    return now?.password === user.password ? now : undefined;
  }

  async checkPassword(
    name: string,
    password: string,
    address: string,
    via: "HTTP" | "MQTT",
  ): Promise<User> {
    const attempt = `${address} ${nameKey(name)}`;
    if (!this.failures.take(attempt) || !this.addressFailures.take(address)) {
      this.trail.note("login_failed", name, address, `${via}: too many tries`);
      throw new HttpError(429, "Too many wrong passwords. Wait a minute.");
    }
    const user = this.users.get(nameKey(name));
    if (!(await isPassword(password, user?.password)) || !user) {
      this.trail.note("login_failed", name, address, `${via}: wrong name or password`);
      throw new HttpError(401, "Wrong name or password.");
    }
    this.trail.note("login", user.name, address, via);
    this.failures.refund(attempt);
    this.addressFailures.refund(address);
    return user;
  }

  /**
   * Someone at the machine of a loopback server may always read. They may also do whatever there
   * is not yet a user or a key for.
   */
  caller(account: Account | undefined, local: boolean): Caller {
    const can = new Set(account && GRANTS[account.role]);
    if (local) can.add("read");
    if (local && !account) for (const permission of this.unguarded()) can.add(permission);
    const name = account?.name ?? (local ? LOCAL_NAME : "");
    return { name, role: account?.role ?? null, can: [...can] };
  }

  private unguarded(): Permission[] {
    const hasFeedKeys = [...this.keys.values()].some((key) => key.role === "feed");
    const asUser: Permission[] = this.hasUsers ? [] : ["operate", "annotate", "train"];
    return hasFeedKeys ? asUser : [...asUser, "submit"];
  }
}
