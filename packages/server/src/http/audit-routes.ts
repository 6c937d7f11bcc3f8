import type { FastifyRequest } from "fastify";
import type { App } from "../context.ts";
import type { Parts } from "../parts.ts";

/** Notes each refusal, and each answer of a route that asks for it, as the answer begins. */
export function auditRoutes(app: App, { access }: Parts): void {
  app.addHook("onSend", async (request, { statusCode }) => {
    const { audit, access: needed } = request.routeOptions.config;
    // A login notes its own failures, under the name that was tried.
    const isRefused = statusCode === 403 || (statusCode === 401 && request.url !== "/api/session");
    const action = isRefused ? "refused" : statusCode < 400 && audit;
    if (!action || !needed) return;
    // Another site's request is refused before its caller is known.
    access.trail.note(action, request.caller?.name ?? "", request.ip, subjectOf(request));
  });
}

/** Never the whole query, which may hold a token or a search for someone's name. */
function subjectOf({ method, url }: FastifyRequest): string {
  const [path, query] = url.split("?");
  const subject = new URLSearchParams(query).get("case");
  return [method, path, subject].filter(Boolean).join(" ");
}
