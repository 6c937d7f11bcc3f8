import { IncomingMessage } from "node:http";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import websocket from "@fastify/websocket";
import fastify, { type FastifyBaseLogger, type FastifyError, LogController } from "fastify";
import { validatorCompiler, type ZodTypeProvider } from "fastify-type-provider-zod";
import type { App } from "../context.ts";
import { HttpError } from "../errors.ts";
import { SERVER_LIMITS } from "../limits.ts";
import type { Parts } from "../parts.ts";
import { auditRoutes } from "./audit-routes.ts";
import { watchConnections } from "./connections.ts";
import { guardRoutes, trustedOrigins } from "./guard.ts";
import { describeRoutes } from "./openapi.ts";

/**
 * Node hands any request with an Upgrade header to the WebSocket side, and drops its body.
 * Java clients offer `Upgrade: h2c` on ordinary uploads, so only a WebSocket counts as one here.
 */
class Request extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}

/** The HTTP server with everything that routes have in common. */
export async function createApp(parts: Parts): Promise<App> {
  const { tls } = parts.options;
  const app = fastify({
    http: { IncomingMessage: Request },
    ...(tls && { https: { ...tls, IncomingMessage: Request } }),
    loggerInstance: parts.log as FastifyBaseLogger,
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: SERVER_LIMITS.bodyBytes,
    requestTimeout: SERVER_LIMITS.requestMs,
    routerOptions: { maxParamLength: 1_000 },
    forceCloseConnections: true,
  }).withTypeProvider<ZodTypeProvider>();
  app.setValidatorCompiler(validatorCompiler);
  // Response schemas are for the description only.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  answerErrors(app);

  await app.register(cookie);
  await app.register(websocket, {
    options: {
      maxPayload: SERVER_LIMITS.socketMessageBytes,
      handleProtocols: (offered) => offered.has("fireground") && "fireground",
    },
    preClose() {
      for (const socket of app.websocketServer.clients) socket.terminate();
    },
  });
  if (parts.peers) {
    await app.register(cors, {
      origin: (origin, done) => done(null, trustedOrigins(parts).includes(origin ?? "")),
      methods: ["GET", "POST", "PUT", "PATCH", "DELETE"],
    });
  }
  const headers = securityHeaders(parts);
  app.addHook("onRequest", (_request, reply, done) => {
    reply.headers(headers);
    done();
  });
  guardRoutes(app, parts);
  watchConnections(app, parts);
  auditRoutes(app, parts);
  await describeRoutes(app);
  return app;
}

function answerErrors(app: App): void {
  app.setNotFoundHandler((_request, reply) => reply.code(404).send({ error: "no such route" }));
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const status = error.statusCode ?? 500;
    const route = request.routeOptions.url;
    reply.type("application/json").code(status);
    if (status >= 500 && !(error instanceof HttpError)) {
      request.log.error({ err: error, route }, "request failed");
      return reply.send({ error: "The server failed. Its log has the cause." });
    }
    request.log.debug({ route, status, address: request.ip }, error.message);
    if (status === 401) reply.header("www-authenticate", "Bearer");
    if (status === 429 || status === 503) reply.header("retry-after", status === 429 ? 10 : 1);
    const limit =
      status === 413 && error.code ? `: ${request.routeOptions.bodyLimit} bytes at most` : "";
    return reply.send({ error: error.message + limit });
  });
}

function securityHeaders({ peers, options }: Parts): Record<string, string> {
  // A page must be able to reach a standby that starts after the page was loaded.
  const servers = peers ? " http: https: ws: wss:" : "";
  const policy = [
    "default-src 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    `media-src 'self' data: blob:${servers}`,
    `connect-src 'self' data: blob:${servers}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ];
  return {
    "content-security-policy": policy.join("; "),
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-store",
    ...(options.tls && { "strict-transport-security": "max-age=15552000" }),
  };
}
