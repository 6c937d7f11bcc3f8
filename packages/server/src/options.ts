import type { Profile } from "@fireground/model";
import type { Logger } from "pino";
import type { Extension } from "./context.ts";
import type { StoreLocation } from "./store/store.ts";

export interface Tls {
  /** PEM text. */
  cert: string;
  key: string;
}

export interface MqttOptions {
  /** An outside broker, with any credentials in the URL. */
  url?: string | undefined;
  /** PEM text of the authority that signed the outside broker's certificate. */
  ca?: string | undefined;
  /** Starts the embedded broker on this port; 0 picks a free one. */
  port?: number | undefined;
  /** The first level of every topic. */
  prefix?: string | undefined;
}

export interface ServerOptions extends StoreLocation {
  profile: Profile;
  /** Loopback by default. */
  host?: string | undefined;
  /** 0, the default, picks a free one. */
  port?: number | undefined;
  /** The address that desks and other servers reach this one by. */
  publicUrl?: string | undefined;
  /** Other names it goes by. */
  allowedHosts?: string[] | undefined;
  /** Treats loopback like any other address. */
  requireLogin?: boolean | undefined;
  feedKey?: string | undefined;
  tls?: Tls | undefined;
  mqtt?: MqttOptions | undefined;
  requestsPerSecond?: number | undefined;
  /** Everything is kept unless this is given. */
  retainDays?: number | undefined;
  /** Marks everything shown as a simulation. */
  simulation?: boolean | undefined;
  /** The built web pages. */
  consoleDir?: string | undefined;
  extensions?: Extension[] | undefined;
  log?: Logger | undefined;
}
