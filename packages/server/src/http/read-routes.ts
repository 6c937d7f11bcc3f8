import { Readable } from "node:stream";
import { logLineSchema, nameSchema, stateViewSchema } from "@fireground/model";
import { z } from "zod";
import type { App } from "../context.ts";
import type { Parts } from "../parts.ts";
import type { Log, Span } from "../store/log.ts";
import { sendAudio } from "./send-audio.ts";

const LINES_PER_REQUEST = 200;

const config = { access: "read", standby: "serve" } as const;

export function readRoutes(app: App, { live, store, options }: Parts): void {
  app.get(
    "/api/state",
    {
      config,
      schema: { summary: "Open incidents and findings", response: { 200: stateViewSchema } },
    },
    () => live.fold.engine.state(),
  );

  app.get(
    "/api/profile",
    { config, schema: { summary: "The profile in force" } },
    () => options.profile,
  );

  app.get(
    "/api/events",
    {
      config: { ...config, audit: "export" },
      schema: {
        summary: "The stored log as JSON Lines, in order",
        querystring: z.object({
          after: z.coerce.number().int().min(0).optional().describe("Start after this `logSeq`"),
        }),
      },
    },
    async (request, reply) => {
      const span = { after: request.query.after, through: (await store.log.head()).seq };
      const lines = Readable.from(exported(store.log, span), { objectMode: false });
      return reply.type("application/x-ndjson; charset=utf-8").send(lines);
    },
  );

  app.get(
    "/api/lines",
    {
      config,
      schema: {
        summary: "Lines of the radio log, by event id",
        querystring: z.object({
          id: z.union([nameSchema, z.array(nameSchema).max(LINES_PER_REQUEST)]),
        }),
        response: { 200: z.array(logLineSchema) },
      },
    },
    async (request) => {
      await live.updateIndex();
      return store.incidents.lines([request.query.id].flat());
    },
  );
}

export function audioRoute(app: App, { store }: Parts): void {
  app.get(
    "/api/audio/:name",
    {
      config: { ...config, audit: "playback" },
      schema: { summary: "A recording", params: z.object({ name: z.string() }) },
    },
    async (request, reply) => {
      const { name } = request.params;
      const bytes = (await store.audio.get(name)) ?? Buffer.alloc(0);
      return sendAudio(reply, name, bytes.length, (start, end) => bytes.subarray(start, end + 1));
    },
  );
}

/** `logSeq` tells `replay` to keep this order, which is the one that the dispatcher saw. */
async function* exported(log: Log, span: Span): AsyncGenerator<string> {
  for await (const page of log.read(span)) {
    const events = page.filter((entry) => entry.kind === "event");
    yield events.map(({ body, seq }) => `${body.slice(0, -1)},"logSeq":${seq}}\n`).join("");
  }
}
