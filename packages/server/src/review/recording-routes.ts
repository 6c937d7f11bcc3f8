// The review page's routes for recordings that have no transcript.
import {
  recordingAnswersSchema,
  recordingImportSchema,
  recordingImportsSchema,
} from "@fireground/review";
import { z } from "zod";
import type { Extension, ServerContext } from "../context.ts";
import { IMPORT_ID } from "../store/imports.ts";
import { Annotations } from "./annotations.ts";
import { ImportShelf } from "./import-shelf.ts";
import { importSettingsSchema } from "./importer.ts";
import { type Recognition, RecordingImports } from "./recording-imports.ts";
import { formOf } from "./upload.ts";

const READ = { access: "read", standby: "serve" } as const;
const WRITE = { access: "annotate" } as const;
const params = z.object({ id: z.string().regex(IMPORT_ID) });

export function reviewRecordings(recognition: Recognition = {}): Extension {
  return (context) => mountRoutes(context, recognition);
}

async function mountRoutes(
  { app, dataDir, store, profile }: ServerContext,
  recognition: Recognition,
): Promise<void> {
  const shelf = new ImportShelf(store.imports, dataDir);
  const recordings = new RecordingImports(
    shelf,
    new Annotations(store.documents),
    profile,
    recognition,
  );
  await recordings.load();
  app.addHook("onClose", () => recordings.stopAll());
  // The route streams the body to disk itself.
  app.addContentTypeParser("multipart/form-data", (_request, _body, done) => done(null));
  const response = { 200: recordingImportSchema };
  app.post(
    "/api/review/recordings",
    {
      config: WRITE,
      schema: {
        summary: "Import files, listening in the background to recordings that have no transcript",
        querystring: importSettingsSchema(profile),
        response: { 202: recordingImportSchema },
      },
    },
    async (request, reply) =>
      reply
        .code(202)
        .send(await recordings.add(formOf(request), request.caller.name, request.query)),
  );
  app.get(
    "/api/review/recordings",
    {
      config: READ,
      schema: {
        summary: "The unfinished imports. One that is done joins the imports, with the same id",
        response: { 200: recordingImportsSchema },
      },
    },
    () => ({ hasRecogniser: recognition.transcriber !== undefined, imports: recordings.list() }),
  );
  app.post(
    "/api/review/recordings/:id/resume",
    {
      config: WRITE,
      schema: {
        summary: "Go on with an unfinished import, with the answers to its questions",
        body: recordingAnswersSchema,
        params,
        response,
      },
    },
    ({ params: { id }, body }) => recordings.resume(id, body),
  );
  app.post(
    "/api/review/recordings/:id/stop",
    {
      config: WRITE,
      schema: { summary: "Stop an import, keeping its progress", params, response },
    },
    ({ params: { id } }) => recordings.stop(id),
  );
  app.delete(
    "/api/review/recordings/:id",
    { config: WRITE, schema: { summary: "Remove an unfinished import", params } },
    async ({ params: { id } }) => {
      await recordings.remove(id);
      return { removed: true };
    },
  );
}
