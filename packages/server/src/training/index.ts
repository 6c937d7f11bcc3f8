// Training: drills, short practice and progress. Nothing here is given a way to the live log.
import type { Transcriber } from "@fireground/feeds";
import {
  Practice,
  planSchema,
  practiceKindSchema,
  seedSchema,
  type Ticket,
  traineeSchema,
  wordsSchema,
} from "@fireground/simulator/training";
import { z } from "zod";
import type { App, Extension, ServerContext } from "../context.ts";
import { HttpError } from "../errors.ts";
import { Drills } from "./drills.ts";
import { ROOM_LIMITS } from "./limits.ts";
import { Member } from "./member.ts";
import { Recent } from "./recent.ts";
import { Records } from "./records.ts";
import { Rooms } from "./rooms.ts";
import { mountMicrophone, mountVoices } from "./speech.ts";

/** Anyone who may read may drill. Leading others, and seeing their records, needs `train`. */
const [ANYONE, TRAINER] = [{ access: "read" }, { access: "train" }] as const;
const byCode = z.object({ code: z.string() });
const byId = z.object({ id: z.string() });

export function training({ transcriber }: { transcriber?: Transcriber } = {}): Extension {
  return (context) => {
    const { app, profile, dataDir, store } = context;
    const drills = new Drills(profile, dataDir);
    const records = new Records(store.documents);
    const rooms = new Rooms(context, drills, records);
    context.whileLeading(() => rooms.start());
    app.get(
      "/api/training/drills",
      { config: ANYONE, schema: { summary: "The drills that can be run, and their seats" } },
      () => ({ ...drills.list(), transcriber: transcriber !== undefined }),
    );
    mountSessions(app, rooms);
    mountPractice(context, rooms);
    mountRecords(app, records);
    mountVoices(app, rooms);
    mountMicrophone(app, transcriber);
  };
}

function mountSessions(app: App, rooms: Rooms): void {
  app.post(
    "/api/training/solo",
    {
      config: ANYONE,
      schema: {
        summary: "Opens a drill for one trainee",
        body: planSchema.extend({ trainee: traineeSchema }),
      },
    },
    ({ body, caller }): Ticket => {
      const host = new Member(caller.name, true, body.trainee);
      return { code: rooms.open(body, host), member: host.secret };
    },
  );
  app.post(
    "/api/training/sessions",
    {
      config: TRAINER,
      schema: { summary: "Opens a drill for trainees to join", body: planSchema },
    },
    ({ body, caller }): Ticket => {
      const host = new Member(caller.name, true);
      return { code: rooms.open(body, host), member: host.secret };
    },
  );
  app.get(
    "/api/training/sessions/:code",
    { config: ANYONE, schema: { summary: "A drill's seats, and who has them", params: byCode } },
    ({ params }) => rooms.get(params.code).lobby(),
  );
  app.post(
    "/api/training/sessions/:code/seats",
    { config: ANYONE, schema: { summary: "Takes a seat", params: byCode, body: traineeSchema } },
    ({ params, body, caller }): Ticket => {
      const room = rooms.get(params.code);
      return { code: room.lobby().code, member: room.join(caller.name, body).secret };
    },
  );
  app.get(
    "/api/training/sessions/:code/stream",
    {
      websocket: true,
      config: ANYONE,
      schema: {
        summary: "WebSocket: one member's view of a drill, and their controls",
        params: byCode,
        querystring: z.object({ member: z.string().default("") }),
      },
    },
    (socket, { params, query }) => rooms.connect(socket, params.code, query.member),
  );
}

function mountPractice({ app, profile }: ServerContext, rooms: Rooms): void {
  const practices = new Recent<Practice>(ROOM_LIMITS.practicesKept);
  const params = z.object({ kind: practiceKindSchema, seed: z.coerce.number().pipe(seedSchema) });
  const practiceOf = ({ kind, seed }: z.infer<typeof params>): Practice =>
    practices.get(`${kind} ${seed}`, () => {
      rooms.takeOpening();
      return new Practice(profile, kind, seed);
    });
  app.get(
    "/api/training/practice/:kind/:seed",
    { config: ANYONE, schema: { summary: "A scene that calls for one report", params } },
    (request) => practiceOf(request.params).exercise(),
  );
  app.post(
    "/api/training/practice/:kind/:seed",
    {
      config: ANYONE,
      schema: { summary: "Marks that report", params, body: z.object({ text: wordsSchema }) },
    },
    (request) => practiceOf(request.params).judge(request.body.text),
  );
}

function mountRecords(app: App, records: Records): void {
  app.get(
    "/api/training/records",
    { config: ANYONE, schema: { summary: "The caller's results; everyone's for a trainer" } },
    ({ caller }) => records.list(caller),
  );
  app.get(
    "/api/training/records/:id",
    {
      config: ANYONE,
      schema: { summary: "One result, with its debrief and events", params: byId },
    },
    ({ caller, params }) => records.get(caller, params.id),
  );
  app.delete(
    "/api/training/records/:id",
    { config: TRAINER, schema: { summary: "Deletes one result", params: byId } },
    async ({ params }) => {
      if (await records.remove(params.id)) return {};
      throw new HttpError(404, "There is no such training record.");
    },
  );
}
