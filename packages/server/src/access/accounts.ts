import { randomBytes } from "node:crypto";
import { type Role, roleSchema } from "@fireground/model";
import { z } from "zod";
import { sha256 } from "../store/chain.ts";
import type { Documents } from "../store/documents.ts";
import { hashPassword } from "./passwords.ts";

const PASSWORD_CHARS = { least: 8, most: 200 };
const NAME = /^[\p{L}\p{N}][\p{L}\p{N} ._@'-]{0,63}$/u;
/** The log's name for someone at the machine who did not log in. */
export const LOCAL_NAME = "local";

const userSchema = z.object({ name: z.string(), role: roleSchema, password: z.string() });
export type User = z.infer<typeof userSchema>;

const keySchema = z.object({
  name: z.string(),
  role: z.enum(["feed", "viewer"]),
  hash: z.string(),
});
export type Key = z.infer<typeof keySchema>;

/** Names are matched without regard to case. */
export function nameKey(name: string): string {
  return name.trim().normalize("NFKC").toLowerCase();
}

export function newSecret(): string {
  return `fg_${randomBytes(32).toString("base64url")}`;
}

/** The stored users and keys. Only hashes of passwords and keys are kept. */
export class Accounts {
  constructor(private readonly documents: Documents) {}

  async users(): Promise<User[]> {
    return (await this.documents.list("user")).map(({ value }) => userSchema.parse(value));
  }

  async keys(): Promise<Key[]> {
    return (await this.documents.list("key")).map(({ value }) => keySchema.parse(value));
  }

  async addUser(name: string, role: Role, password: string): Promise<void> {
    await this.checkNew("user", name);
    await this.documents.put("user", nameKey(name), {
      name,
      role,
      password: await hashed(password),
    });
  }

  /** A new password also ends the user's sessions. */
  async changeUser(name: string, change: { role?: Role; password?: string }): Promise<void> {
    const user = userSchema.safeParse(await this.documents.get("user", nameKey(name))).data;
    if (!user) throw new Error(`there is no user "${name}"`);
    const password = change.password === undefined ? user.password : await hashed(change.password);
    const changed = { ...user, role: change.role ?? user.role, password };
    await this.documents.put("user", nameKey(name), changed);
  }

  /** Returns the key itself, which cannot be had again. */
  async addKey(name: string, role: Key["role"]): Promise<string> {
    await this.checkNew("key", name);
    const secret = newSecret();
    await this.documents.put("key", nameKey(name), { name, role, hash: sha256(secret) });
    return secret;
  }

  async remove(kind: "user" | "key", name: string): Promise<void> {
    const removed = await this.documents.remove(kind, nameKey(name));
    if (!removed) throw new Error(`there is no ${kind} "${name}"`);
  }

  private async checkNew(kind: "user" | "key", name: string): Promise<void> {
    if (!NAME.test(name)) {
      throw new Error("a name is up to 64 letters, digits, spaces and . _ @ ' -");
    }
    if (nameKey(name) === LOCAL_NAME) throw new Error(`the name "${LOCAL_NAME}" is reserved`);
    if (await this.documents.get(kind, nameKey(name))) {
      throw new Error(`there is already a ${kind} "${name}"`);
    }
  }
}

function hashed(password: string): Promise<string> {
  const { least, most } = PASSWORD_CHARS;
  if (password.length < least || password.length > most) {
    throw new Error(`a password is ${least} to ${most} characters`);
  }
  return hashPassword(password);
}
