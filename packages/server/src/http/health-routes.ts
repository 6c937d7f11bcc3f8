import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { App } from "../context.ts";
import { HttpError } from "../errors.ts";
import { openEmergencies } from "../live/refold.ts";
import type { Parts } from "../parts.ts";
import type { Desks } from "./desks.ts";

export function healthRoutes(app: App, parts: Parts, desks: Desks): void {
  const { live, troubles } = parts;
  const config = { access: "public", standby: "serve" } as const;

  app.get("/healthz", { config, schema: { summary: "200 once the log is loaded" } }, () => {
    if (!live.loaded) throw new HttpError(503, "the log is still loading");
    const role = live.term === undefined ? "standby" : "leader";
    return { status: "ok", role, troubles: troubles.list().map(({ id }) => id) };
  });

  app.get("/readyz", { config, schema: { summary: "200 on the leader only" } }, () => {
    if (live.term === undefined) throw new HttpError(503, "this server is not leading");
    return { term: live.term };
  });

  const registry = measure(app, parts, desks);
  app.get(
    "/metrics",
    { config: { ...config, access: "read" }, schema: { summary: "Prometheus metrics" } },
    async (_request, reply) => reply.type(registry.contentType).send(await registry.metrics()),
  );
}

function measure(app: App, { live, troubles }: Parts, desks: Desks): Registry {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  function gauge(name: string, help: string, read: () => number): void {
    const metric: Gauge = new Gauge({
      name: `fireground_${name}`,
      help,
      registers,
      collect: () => metric.set(live.loaded ? read() : 0),
    });
  }
  gauge("leader", "1 on the leader, 0 on a standby", () => Number(live.term !== undefined));
  gauge("log_records", "The number of the last record", () => live.fold.seq);
  gauge("unwritten_records", "Records waiting for the disk", () => live.unwritten);
  gauge("open_incidents", "Open incidents", () => live.fold.indexer.openIncidents().length);
  gauge(
    "open_emergencies",
    "Emergency findings not cleared",
    () => openEmergencies(live.fold.engine).length,
  );
  gauge("desks", "Desks connected to the stream", () => desks.count);
  gauge("troubles", "Troubles shown on the pane", () => troubles.list().length);

  const events = new Counter({
    name: "fireground_events_total",
    help: "Events taken since start-up, clock ticks aside",
    registers,
  });
  live.whileLeading(() => {
    const counting = troubles.listen(
      "the metrics",
      live.fold.steps$,
      ({ line }) => line && events.inc(),
    );
    return () => counting.unsubscribe();
  });

  const requests = new Histogram({
    name: "fireground_request_seconds",
    help: "Time to answer an HTTP request",
    labelNames: ["method", "route", "status"],
    buckets: [0.002, 0.01, 0.05, 0.25, 1, 5],
    registers,
  });
  app.addHook("onResponse", ({ method, routeOptions }, reply, done) => {
    const labels = { method, route: routeOptions.url ?? "", status: reply.statusCode };
    requests.observe(labels, reply.elapsedTime / 1000);
    done();
  });
  return registry;
}
