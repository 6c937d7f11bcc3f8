// Ends a WebSocket, a download or an upload once the login or key that began it has ended.
import type { IncomingMessage } from "node:http";
import type { App } from "../context.ts";
import type { Parts } from "../parts.ts";
import { secretOf } from "./guard.ts";

const LOGIN_ENDED = 4401;
/** How long the other end has to answer a close. */
const CLOSING_MS = 1_000;

export function watchConnections(app: App, { access }: Parts): void {
  const upgrading = new WeakMap<IncomingMessage, string | undefined>();
  app.addHook("onRequest", async (request, reply) => {
    const secret = secretOf(request);
    if (request.caller.role === null || request.routeOptions.config.access === "public") return;
    if (request.ws) return void upgrading.set(request.raw, secret);
    const end = (): void => void reply.raw.destroy();
    reply.raw.once(
      "close",
      access.watch(() => access.accountOf(secret), end),
    );
  });
  app.websocketServer.on("connection", (socket, request) => {
    if (!upgrading.has(request)) return;
    const secret = upgrading.get(request);
    function end(): void {
      socket.close(LOGIN_ENDED, "login ended");
      setTimeout(() => socket.terminate(), CLOSING_MS).unref();
    }
    socket.once(
      "close",
      access.watch(() => access.accountOf(secret), end),
    );
  });
}
