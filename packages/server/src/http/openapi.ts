import swagger from "@fastify/swagger";
import { jsonSchemaTransform } from "fastify-type-provider-zod";
import type { App } from "../context.ts";

/** Describes every route from its own declaration, so the two cannot drift apart. */
export async function describeRoutes(app: App): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "fireground",
        version: "1",
        description: "`x-access` is the permission that a route needs. Errors are `{error}`.",
      },
      components: { securitySchemes: { bearer: { type: "http", scheme: "bearer" } } },
    },
    transform(route) {
      const { config, websocket } = route.route;
      const access = config?.access ?? "public";
      const declared = { ...route.schema, hide: !route.schema?.summary };
      const { schema, url } = jsonSchemaTransform({ ...route, schema: declared });
      const security = access === "public" ? [] : [{ bearer: [] }];
      return { url, schema: { ...schema, security, "x-access": access, "x-websocket": websocket } };
    },
  });
  app.get(
    "/api/openapi.json",
    { config: { access: "public", standby: "serve" }, schema: { summary: "This description" } },
    () => app.swagger(),
  );
}
