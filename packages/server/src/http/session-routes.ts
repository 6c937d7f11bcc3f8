import { LIMITS, type Session, sessionSchema } from "@fireground/model";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { App } from "../context.ts";
import type { Parts } from "../parts.ts";
import { isLocal, SESSION_COOKIE, secretOf } from "./guard.ts";

/** The longest that browsers allow. The server decides when a session ends. */
const COOKIE_SECONDS = 400 * 86_400;
const text = z.string().max(LIMITS.nameChars);

export function sessionRoutes(app: App, parts: Parts): void {
  const { access, peers, options } = parts;
  const config = { access: "public", standby: "serve" } as const;
  const response = { 200: sessionSchema };
  const secure = Boolean(options.tls || options.publicUrl?.startsWith("https:"));
  const cookie = { path: "/", httpOnly: true, sameSite: "strict", secure } as const;

  function sessionOf(request: FastifyRequest, token: string | undefined): Session {
    const user = access.userOf(token);
    return {
      user: user?.name ?? null,
      role: user?.role ?? null,
      can: access.caller(user ?? access.keyOf(token), isLocal(parts, request)).can,
      // Scripts on the page see it only where they may need it for another server.
      token: (user && peers && token) || null,
      servers: peers?.running(),
    };
  }

  app.get(
    "/api/session",
    { config, schema: { summary: "Who the caller is and what they may do", response } },
    (request) => sessionOf(request, secretOf(request)),
  );

  app.post(
    "/api/session",
    {
      config,
      schema: { summary: "Log in", body: z.object({ name: text, password: text }), response },
    },
    async (request, reply) => {
      const { name, password } = request.body;
      const user = await access.checkPassword(name, password, request.ip, "HTTP");
      const token = await access.sessions.open(user);
      request.log.info({ user: user.name, address: request.ip }, "logged in");
      reply.setCookie(SESSION_COOKIE, token, { ...cookie, maxAge: COOKIE_SECONDS });
      return { ...sessionOf(request, token), token };
    },
  );

  app.delete(
    "/api/session",
    { config, schema: { summary: "Log out", response } },
    async (request, reply) => {
      const user = access.userOf(secretOf(request));
      if (user) access.trail.note("logout", user.name, request.ip, "HTTP");
      await access.sessions.close(secretOf(request) ?? "");
      reply.clearCookie(SESSION_COOKIE, cookie);
      return sessionOf(request, undefined);
    },
  );
}
