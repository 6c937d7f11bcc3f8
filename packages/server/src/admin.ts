// What the commands need in order to look after a store, without loading the server.
export { Accounts } from "./access/accounts.ts";
export type { AuditAction } from "./store/audit.ts";
export { backUp, moveToPostgres } from "./store/copy.ts";
export { type Opening, openStore, type Store, type StoreLocation } from "./store/store.ts";
export { type Anchor, type Verdict, verifyStore } from "./store/verify.ts";
