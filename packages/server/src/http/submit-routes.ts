import { eventSchema, type FiregroundEvent, parseEvent } from "@fireground/model";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { App } from "../context.ts";
import { HttpError } from "../errors.ts";
import { SERVER_LIMITS } from "../limits.ts";
import { urgencyCheck } from "../live/urgency.ts";
import type { Parts } from "../parts.ts";
import { readBatch, rejectedSchema } from "../read-batch.ts";
import { tooFast } from "./guard.ts";

const receiptSchema = z.object({
  accepted: z.int(),
  duplicates: z.int(),
  ids: z.array(z.string()),
});
const batchReceiptSchema = receiptSchema.extend({ rejected: rejectedSchema });
const actionSchema = z.looseObject({
  type: z.enum([
    "finding_action",
    "claim_action",
    "move_unit",
    "merge",
    "split",
    "correction",
    "voice",
    "dispatch",
    "tone",
    "mdt",
    "emergency_reset",
  ]),
});

/** Has a scope of its own, since it takes any content type: `curl -d @file` calls it a form. */
export function feedRoute(app: App, { live, options }: Parts): void {
  const mayBeUrgent = urgencyCheck(options.profile);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
  app.post(
    "/api/events",
    {
      config: { access: "submit", standby: "forward" },
      bodyLimit: SERVER_LIMITS.eventBodyBytes,
      // Checked line by line below, so that one bad line does not cost the rest.
      validatorCompiler: () => () => true,
      schema: {
        summary: "Submit one event, an array, or JSON Lines",
        description:
          "2xx only once on disk. 207 means that the lines in `rejected` were not taken.",
        body: z.union([eventSchema, z.array(eventSchema)]),
        response: { 200: batchReceiptSchema, 207: batchReceiptSchema, 400: z.looseObject({}) },
      },
    },
    async (request, reply) => {
      const batch = readBatch(bodyOf(request));
      if (request.overRate && !mayBeUrgent(batch.events)) throw tooFast();
      const rejected = batch.rejected.slice(0, SERVER_LIMITS.rejectionsListed);
      const [first] = rejected;
      if (first && batch.events.length === 0) {
        const error = `line ${first.line}: ${first.reason}`;
        return reply.code(400).send({ error, accepted: 0, rejected });
      }
      const receipt = await live.submit(batch.events);
      return reply.code(rejected.length > 0 ? 207 : 200).send({ ...receipt, rejected });
    },
  );
}

function bodyOf({ body, headers }: FastifyRequest): Buffer {
  if ((headers["content-encoding"] ?? "identity") !== "identity") {
    throw new HttpError(415, "a compressed body is not read: send it without Content-Encoding");
  }
  if (headers["content-type"]?.startsWith("multipart/")) {
    throw new HttpError(415, "send the events as the body, not a form: curl --data-binary @FILE");
  }
  if (Buffer.isBuffer(body) && body.length > 0) return body;
  throw new HttpError(400, "the body holds no events");
}

export function actionRoute(app: App, { live }: Parts): void {
  app.post(
    "/api/actions",
    {
      config: { access: "operate", standby: "forward" },
      schema: {
        summary: "Log a dispatcher's action, or several",
        description:
          "Events without `at` and `user`, which the server sets. All or none are taken.",
        body: z.union([actionSchema, z.array(actionSchema).max(SERVER_LIMITS.actionsPerRequest)], {
          error: `expected events of type ${actionSchema.shape.type.options.join(", ")}`,
        }),
        response: { 200: receiptSchema },
      },
    },
    (request) => {
      const stamp = { at: live.now(), user: request.caller.name };
      const events = [request.body].flat().map((action): FiregroundEvent => {
        const parsed = parseEvent({ ...action, ...stamp, reading: null, reportedAt: null });
        if (!parsed.ok) throw new HttpError(400, parsed.reason);
        return parsed.event;
      });
      return live.submit(events);
    },
  );
}
