import type { Logger } from "pino";
import type { Access } from "./access/access.ts";
import type { Live } from "./live/live.ts";
import type { Peers } from "./live/peers.ts";
import type { SteadyClock } from "./live/steady-clock.ts";
import type { Troubles } from "./live/troubles.ts";
import type { ServerOptions } from "./options.ts";
import type { Store } from "./store/store.ts";

/** The core of a server, which its HTTP and MQTT sides share. */
export interface Parts {
  options: ServerOptions;
  host: string;
  /** False only where nothing beyond this machine can reach it. */
  requireLogin: boolean;
  log: Logger;
  store: Store;
  live: Live;
  access: Access;
  troubles: Troubles;
  steadyClock: SteadyClock;
  /** Present when the log is shared. */
  peers: Peers | undefined;
}
