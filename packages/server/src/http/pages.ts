import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import fastifyStatic from "@fastify/static";
import type { App } from "../context.ts";
import { HttpError } from "../errors.ts";

const PAGES = ["/", "/review", "/review/*", "/training", "/training/*"];

/** The console's files hold no data, and must load for the login form to show. */
export async function pageRoutes(app: App, consoleDir: string | undefined): Promise<void> {
  const config = { access: "public", standby: "serve" } as const;
  if (!consoleDir || !existsSync(join(consoleDir, "index.html"))) {
    app.get("/", { config }, () => {
      throw new HttpError(404, "the web pages are not built: run npm run build");
    });
    return;
  }
  await app.register(fastifyStatic, {
    root: resolve(consoleDir),
    serve: false,
    dotfiles: "ignore",
  });
  for (const page of PAGES) app.get(page, { config }, (_, reply) => reply.sendFile("index.html"));
  app.get<{ Params: { "*": string } }>("/*", { config }, (request, reply) => {
    const file = request.params["*"];
    // Their names change with their content.
    return reply.sendFile(
      file,
      file.startsWith("assets/") ? { maxAge: "1y", immutable: true } : {},
    );
  });
}
