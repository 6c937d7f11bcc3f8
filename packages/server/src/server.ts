import type { AddressInfo } from "node:net";
import { hostname } from "node:os";
import { messageOf } from "@fireground/model";
import { pino } from "pino";
import { Access } from "./access/access.ts";
import { isLoopback, urlOf } from "./access/addresses.ts";
import type { App, Stop } from "./context.ts";
import { mountExtension } from "./extensions.ts";
import { createApp } from "./http/app.ts";
import { Desks } from "./http/desks.ts";
import { healthRoutes } from "./http/health-routes.ts";
import { pageRoutes } from "./http/pages.ts";
import { audioRoute, readRoutes } from "./http/read-routes.ts";
import { sessionRoutes } from "./http/session-routes.ts";
import { actionRoute, feedRoute } from "./http/submit-routes.ts";
import { Election } from "./live/election.ts";
import { Live } from "./live/live.ts";
import { Peers } from "./live/peers.ts";
import { SteadyClock } from "./live/steady-clock.ts";
import { Troubles } from "./live/troubles.ts";
import { MqttBridge } from "./mqtt/bridge.ts";
import type { ServerOptions } from "./options.ts";
import type { Parts } from "./parts.ts";
import { markAsServed } from "./store/data-folder.ts";
import { Lease } from "./store/lease.ts";
import { shareDrills } from "./store/shared-drills.ts";
import { lockDataFolder, openStore, type Store } from "./store/store.ts";
import { endsWithin, repeat } from "./timing.ts";

const REFRESH_MS = 1_000;
const SHARE_DRILLS_MS = 2_000;
const STOP_STEP_MS = 15_000;
const EVERY_ADDRESS = ["0.0.0.0", "::"];

export interface RunningServer {
  url: string;
  /** The embedded broker's address. */
  mqttUrl: string | undefined;
  isLeading(): boolean;
  close(): Promise<void>;
}

/** Resolves once the log is loaded and the server leads or stands by. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  // Whatever has been started is stopped in reverse, also when a later step fails.
  const stops: Stop[] = [];
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= stopAll(stops));
  try {
    const store = await openStore(options);
    stops.push(store.close);
    if (options.database === undefined) {
      stops.push(lockDataFolder(options.dataDir));
      markAsServed(options.dataDir);
    }
    const parts = await assemble(options, store);
    stops.push(() => parts.access.trail.save().catch(() => {}));
    stops.push(await keepSharingDrills(parts));
    const mqtt = new MqttBridge(parts);
    const app = await createApp(parts);
    stops.push(
      () => mqtt.close(),
      () => app.close(),
    );
    await mountRoutes(app, parts, mqtt);
    const mqttUrl = await mqtt.start();
    const url = await listen(app, parts);
    await takePart(parts, url, stops);
    return { url, mqttUrl, close, isLeading: () => parts.live.term !== undefined };
  } catch (error) {
    await close();
    throw error;
  }
}

async function stopAll(stops: Stop[]): Promise<void> {
  for (const stop of stops.toReversed()) await endsWithin(Promise.resolve(stop()), STOP_STEP_MS);
}

async function assemble(options: ServerOptions, store: Store): Promise<Parts> {
  const { host = "127.0.0.1", profile, retainDays, publicUrl, allowedHosts = [] } = options;
  const log = options.log ?? pino({ level: "silent" });
  const names = [host, ...allowedHosts, ...(publicUrl ? [new URL(publicUrl).hostname] : [])];
  const requireLogin = Boolean(options.requireLogin) || !names.every(isLoopback);
  const access = new Access(store, options.feedKey);
  await access.refresh();
  if (requireLogin && !access.hasUsers) {
    throw new Error(
      "beyond loopback the server needs logins, and there are no users. Add one with: " +
        "fireground user add NAME --role dispatcher (and the same --data or --database)",
    );
  }
  if (!isLoopback(host) && !options.tls) {
    log.warn("no TLS: passwords and keys cross the network in the clear");
  }
  const troubles = new Troubles(log);
  const steadyClock = new SteadyClock(options.dataDir, () => store.log.lastReceivedMs());
  // Before this run has logged anything under a clock that may be wrong.
  await steadyClock.read();
  const live = new Live({ store, profile, troubles, log, steadyClock, retainDays });
  const peers = options.database === undefined ? undefined : new Peers(store.documents);
  return { options, host, requireLogin, log, store, live, access, troubles, steadyClock, peers };
}

async function keepSharingDrills({ store, options, log }: Parts): Promise<Stop> {
  let lastFault = "";
  const share = (): Promise<void> => shareDrills(store.documents, options.dataDir);
  function warn(error: unknown): void {
    const fault = (error as NodeJS.ErrnoException).code ?? messageOf(error);
    if (fault !== lastFault) log.warn(`drill files are not being shared: ${messageOf(error)}`);
    lastFault = fault;
  }
  await share().catch(warn);
  return repeat(SHARE_DRILLS_MS, share, warn);
}

async function mountRoutes(app: App, parts: Parts, mqtt: MqttBridge): Promise<void> {
  const desks = new Desks(parts);
  healthRoutes(app, parts, desks);
  desks.mount(app);
  for (const routes of [sessionRoutes, readRoutes, audioRoute, actionRoute, feedRoute]) {
    await app.register(async (scope) => routes(scope as App, parts));
  }
  await pageRoutes(app, parts.options.consoleDir);
  for (const extension of parts.options.extensions ?? []) {
    await mountExtension(app, parts, mqtt, extension);
  }
}

async function listen(app: App, { host, options }: Parts): Promise<string> {
  await app.listen({ host, port: options.port ?? 0 });
  const { port } = app.server.address() as AddressInfo;
  const name = EVERY_ADDRESS.includes(host) ? hostname() : host;
  return urlOf(options.tls ? "https" : "http", name, port);
}

/** Leads at once on a log of its own; on a shared one, as the election decides. */
async function takePart(parts: Parts, url: string, stops: Stop[]): Promise<void> {
  const { options, store, live, access, peers, troubles, log } = parts;
  const { origin } = new URL(options.publicUrl ?? url);
  const refresh = async (): Promise<void> => {
    await parts.steadyClock.read();
    await access.refresh().finally(() => access.endStaleConnections());
    await peers?.refresh(origin);
    await access.trail.save();
  };
  stops.push(repeat(REFRESH_MS, refresh, (error) => log.debug(`no refresh: ${messageOf(error)}`)));
  if (!peers) {
    stops.push(() => live.stepDown({ tidily: true }));
    return live.lead((await store.log.head()).term);
  }
  await peers.refresh(origin);
  const election = new Election({
    live,
    peers,
    troubles,
    origin,
    lease: new Lease(store.database),
  });
  stops.push(() => election.stop());
  await election.start();
}
