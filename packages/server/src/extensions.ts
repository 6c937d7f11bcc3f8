import { callSigns } from "@fireground/model";
import type { App, Extension, ServerContext } from "./context.ts";
import { isLocal } from "./http/guard.ts";
import type { MqttBridge } from "./mqtt/bridge.ts";
import type { Parts } from "./parts.ts";

/** Gives the extension a scope of its own, so that its parsers and hooks touch no other route. */
export async function mountExtension(
  app: App,
  parts: Parts,
  mqtt: MqttBridge,
  extension: Extension,
): Promise<void> {
  const { options, live, access, store, troubles, log } = parts;
  const context: Omit<ServerContext, "app"> = {
    profile: options.profile,
    dataDir: options.dataDir,
    simulation: options.simulation ?? false,
    log,
    store,
    troubles,
    mqtt,
    incidents: currentIndex(parts),
    now: () => live.now(),
    feeds: () => (live.loaded ? live.fold.engine.feeds() : []),
    talkgroup: (id) => (live.loaded ? live.fold.engine.talkgroup(id) : undefined),
    submit: (events) => live.submit(events),
    mayFeed: (request, key) =>
      access.caller(access.keyOf(key), isLocal(parts, request)).can.includes("submit"),
    whileLeading: (start) => live.whileLeading(start),
  };
  await app.register(async (scope) => extension({ ...context, app: scope as App }));
}

/** The index is written only now and then, so each query first brings it up to date. */
function currentIndex({ live, store, options }: Parts): ServerContext["incidents"] {
  const { incidents, excerpts } = store;
  const { canonical } = callSigns(options.profile);
  const current = <Result>(query: () => Promise<Result>): Promise<Result> =>
    live.updateIndex().then(query);
  return {
    search: ({ unit, ...query }) =>
      current(() => incidents.search({ ...query, unit: unit && canonical(unit) })),
    get: (key) => current(() => incidents.get(key)),
    events: (key, which) => current(() => excerpts.events(key, which)),
    eventsAround: (id, marginMs) => current(() => excerpts.eventsAround(id, marginMs)),
    findings: (query) => current(() => incidents.findings(query)),
    lines: (ids) => current(() => incidents.lines(ids)),
  };
}
