import { hostname } from "node:os";
import type { FastifyRequest } from "fastify";
import { isAddress, isLoopback } from "../access/addresses.ts";
import { RateLimit } from "../access/rate-limit.ts";
import type { App, Caller } from "../context.ts";
import { HttpError } from "../errors.ts";
import { SERVER_LIMITS } from "../limits.ts";
import type { Parts } from "../parts.ts";
import { forwardToLeader } from "./forward.ts";

export const SESSION_COOKIE = "fireground_session";
const RATE_WINDOW_SECONDS = 10;
const PROXY_HEADERS = ["forwarded", "x-forwarded-for", "x-real-ip"];

declare module "fastify" {
  interface FastifyContextConfig {
    /** Copied from the route's options, which a request cannot see. */
    websocket?: boolean;
  }
  interface FastifyRequest {
    /** Set on feed routes, which decide for themselves so as to let an emergency through. */
    overRate: boolean;
  }
}

export function tooFast(): HttpError {
  return new HttpError(429, "too many requests: slow down, or send events in batches");
}

/** The key or session token, from wherever this kind of request is able to carry one. */
export function secretOf(request: FastifyRequest): string | undefined {
  const { authorization = "", "sec-websocket-protocol": protocols = "" } = request.headers;
  // An <audio> element cannot send headers.
  const inQuery =
    request.url.startsWith("/api/audio/") && /[?&]access_token=([\w-]+)/.exec(request.url);
  const given =
    /^Bearer +(.+)$/i.exec(authorization) ?? /\bbearer\.([\w-]+)/.exec(protocols) ?? inQuery;
  return given ? given[1] : request.cookies[SESSION_COOKIE];
}

export function isLocal(parts: Parts, request: FastifyRequest): boolean {
  const proxied = PROXY_HEADERS.some((header) => header in request.headers);
  return !parts.requireLogin && !proxied && isLoopback(request.ip);
}

function callerOf(parts: Parts, request: FastifyRequest): Caller {
  const { access } = parts;
  return access.caller(access.accountOf(secretOf(request)), isLocal(parts, request));
}

/** The origins, besides its own, whose pages may call this server. */
export function trustedOrigins({ options, peers }: Parts): string[] {
  const own = options.publicUrl ? [new URL(options.publicUrl).origin] : [];
  return [...own, ...(peers?.trusted() ?? [])];
}

/** Every request passes through here before its body is read. */
export function guardRoutes(app: App, parts: Parts): void {
  const perSecond = parts.options.requestsPerSecond ?? SERVER_LIMITS.requestsPerSecond;
  const rate = new RateLimit(perSecond * RATE_WINDOW_SECONDS, RATE_WINDOW_SECONDS * 1000);
  const names = knownNames(parts);

  app.decorateRequest("caller");
  app.decorateRequest("overRate", false);
  app.addHook("onRoute", (route) => {
    const { method, url, config, websocket } = route;
    if (websocket) route.config = { ...config, websocket };
    if (method !== "OPTIONS" && !config?.access) throw new Error(`${url} declares no access`);
  });
  app.addHook("onRequest", async (request, reply) => {
    checkHost(request, names);
    checkOrigin(request, parts);
    const caller = callerOf(parts, request);
    request.caller = caller;
    const { access = "public", standby } = request.routeOptions.config;
    const allowed = access === "public" || caller.can.includes(access);
    request.overRate = !rate.take(`${request.ip} ${caller.role} ${caller.name}`);
    if (request.overRate && !(allowed && access === "submit")) throw tooFast();
    if (!allowed) throw refusal(caller, access === "submit");
    if (request.routeOptions.config.websocket && !request.ws) {
      throw new HttpError(426, "this route is a WebSocket");
    }
    if (parts.live.term !== undefined || standby === "serve" || request.is404) return;
    const leader = parts.peers?.leader;
    if (standby === "forward" && leader) {
      return forwardToLeader(request, reply, leader, isLocal(parts, request));
    }
    throw new HttpError(503, `this server is not leading${leader ? `: use ${leader}` : " yet"}`);
  });
}

function refusal({ role }: Caller, feedRoute: boolean): HttpError {
  if (role) return new HttpError(403, `A ${role} may not do this.`);
  const needed = feedRoute ? "send a valid feed key as Authorization: Bearer KEY" : "Log in first.";
  return new HttpError(401, needed);
}

function knownNames({ options, host, requireLogin }: Parts): Set<string> {
  const names = ["localhost", host, ...(options.allowedHosts ?? [])];
  if (requireLogin) names.push(hostname());
  if (options.publicUrl) names.push(new URL(options.publicUrl).hostname);
  return new Set(names.map((name) => name.toLowerCase()));
}

/** Stops another site from pointing a name of its own at this server (DNS rebinding). */
function checkHost(request: FastifyRequest, names: Set<string>): void {
  const name = request.hostname.toLowerCase().replace(/\.$/, "");
  // A proxy's health check may give no name; a browser always does.
  if (!name || isAddress(name) || names.has(name)) return;
  throw new HttpError(403, "this server does not go by that name: see --public-url, --allow-host");
}

/** Browsers name the calling page on every cross-site write and WebSocket; programs name none. */
function checkOrigin(request: FastifyRequest, parts: Parts): void {
  const { origin } = request.headers;
  if (origin === undefined) return;
  if (URL.canParse(origin) && new URL(origin).host === request.host.toLowerCase()) return;
  if (trustedOrigins(parts).includes(origin)) return;
  throw new HttpError(403, "requests from other sites are refused");
}
