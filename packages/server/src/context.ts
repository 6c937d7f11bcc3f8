// What the server offers to the parts mounted on it: recorders, review and training.
import type { Server } from "node:http";
import type {
  FeedView,
  FiregroundEvent,
  Permission,
  Profile,
  Role,
  TalkgroupView,
} from "@fireground/model";
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import type { AuditAction } from "./store/audit.ts";
import type { Excerpts } from "./store/excerpts.ts";
import type { IncidentIndex } from "./store/incident-index.ts";
import type { Store } from "./store/store.ts";
import "@fastify/swagger";
import "@fastify/websocket";

export interface Caller {
  /** The user or feed key; "local" for someone at this machine who gave neither. */
  name: string;
  role: Role | "feed" | null;
  can: Permission[];
}

declare module "fastify" {
  interface FastifyContextConfig {
    /** Who may call the route. A route that does not say stops the server from starting. */
    access?: Permission | "public";
    /** What a standby does with it: answer, or pass it to the leader. By default it refuses. */
    standby?: "serve" | "forward";
    /** How the audit trail names a call that succeeds. By default it leaves it out. */
    audit?: AuditAction;
  }
  interface FastifyRequest {
    caller: Caller;
  }
}

export type App = FastifyInstance<
  Server,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export interface Receipt {
  accepted: number;
  duplicates: number;
  /** The id of each event, in the order given. */
  ids: string[];
}

export type Stop = () => void | Promise<void>;
export type MqttHandler = (
  topic: string,
  payload: Buffer,
  retained: boolean,
) => Promise<void> | void;

export interface ServerContext {
  /** Each extension has its own scope, for its own body parsers and hooks. */
  app: App;
  profile: Profile;
  dataDir: string;
  simulation: boolean;
  log: FastifyBaseLogger;
  store: Pick<Store, "audio" | "documents" | "holds" | "imports">;
  /** Up to date with every acknowledged event. */
  incidents: Pick<IncidentIndex, "search" | "get" | "findings" | "lines"> &
    Pick<Excerpts, "events" | "eventsAround">;
  /** The time to put on an event made here: the wall clock, unless past traffic is playing. */
  now(): string;
  feeds(): FeedView[];
  talkgroup(id: string): TalkgroupView | undefined;
  /** Resolves once the events are on disk; rejects with a 503 `HttpError` if they are not. */
  submit(events: FiregroundEvent[]): Promise<Receipt>;
  /** For protocols that carry the feed key in the body. */
  mayFeed(request: FastifyRequest, key: string | undefined): boolean;
  /** Shown on the pane until cleared, or for `forMs`. */
  troubles: { raise(id: string, message: string, forMs?: number): void; clear(id: string): void };
  /** A message is acknowledged once its handler resolves. Subscribe while mounting. */
  mqtt: { subscribe(filter: string, handler: MqttHandler): void };
  /** Runs `start` each time this server takes the lead, and what it returns when that ends. */
  whileLeading(start: () => Stop | Promise<Stop>): void;
}

export type Extension = (context: ServerContext) => void | Promise<void>;
