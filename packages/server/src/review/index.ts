// The routes behind the review page. None of them can submit an event.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { messageOf, nameSchema, type Profile, textSchema } from "@fireground/model";
import { loadProfile, shippedProfiles } from "@fireground/model/profiles";
import {
  annotationDraftSchema,
  caseKeySchema,
  fileNameOf,
  importPreviewSchema,
  importSummarySchema,
  isStanding,
  searchResultSchema,
  searchSchema,
} from "@fireground/review";
import { writeBundle } from "@fireground/review/bundle";
import { z } from "zod";
import type { Extension, ServerContext } from "../context.ts";
import { HttpError } from "../errors.ts";
import { sendAudio } from "../http/send-audio.ts";
import { AUDIO_FOLDER, IMPORT_ID } from "../store/imports.ts";
import { Annotations } from "./annotations.ts";
import { Cases } from "./cases.ts";
import { previewFiles } from "./import-preview.ts";
import { ImportShelf } from "./import-shelf.ts";
import { importFiles, importSettingsSchema, readingOf, STAGING_FOLDER } from "./importer.ts";
import { nameOf, noSuchCase } from "./keys.ts";
import { search } from "./search.ts";
import { logTrends } from "./trends.ts";
import { formOf } from "./upload.ts";

const READ = { access: "read", standby: "serve" } as const;
const WRITE = { access: "annotate" } as const;
const querystring = z.object({ case: caseKeySchema });
const importId = z.string().regex(IMPORT_ID);

interface Parts extends ServerContext {
  shelf: ImportShelf;
  annotations: Annotations;
  cases: Cases;
}

export const mountReview: Extension = async (context) => {
  const shelf = new ImportShelf(context.store.imports, context.dataDir);
  const annotations = new Annotations(context.store.documents);
  const parts = { ...context, shelf, annotations, cases: new Cases(context, shelf, annotations) };
  await rm(join(shelf.root, STAGING_FOLDER), { recursive: true, force: true });
  try {
    await shelf.stored.adopt(context.dataDir, { removeFolders: true });
    await shelf.stored.removeUnfinished();
  } catch (error) {
    // A server on a full disk must still start.
    context.troubles.raise("imports", `Some imports may not be listed: ${messageOf(error)}.`);
  }
  for (const mount of [
    findingRoutes,
    caseRoutes,
    annotationRoutes,
    holdRoutes,
    importRoutes,
    audioRoute,
  ]) {
    mount(parts);
  }
};

function findingRoutes(parts: Parts): void {
  const { app, shelf, annotations, profile } = parts;
  app.get(
    "/api/review/search",
    {
      config: READ,
      schema: {
        summary: "Find incidents in the log and the imports, newest first",
        querystring: searchSchema,
        response: { 200: searchResultSchema },
      },
    },
    ({ query }) => search(parts, shelf, annotations, query),
  );
  app.get(
    "/api/review/trends",
    {
      config: READ,
      schema: {
        summary: "The log's findings by rule and company, and its emergency buttons",
        querystring: searchSchema.pick({ from: true, to: true }),
      },
    },
    ({ query }) => logTrends(parts, query),
  );
  let profiles: Profile[] | undefined;
  app.get(
    "/api/review/profiles",
    { config: READ, schema: { summary: "The profile in force, then the other shipped ones" } },
    () => {
      const others = shippedProfiles().filter((name) => name !== profile.name);
      profiles ??= [profile, ...others.map((name) => loadProfile(name))];
      return profiles;
    },
  );
}

function caseRoutes({ app, cases }: Parts): void {
  app.get(
    "/api/review/case",
    {
      config: { ...READ, audit: "review" },
      schema: { summary: "An incident's events, profile and notes", querystring },
    },
    ({ query }) => cases.open(nameOf(query.case), true),
  );
  app.get(
    "/api/review/bundle",
    {
      config: { ...READ, audit: "export" },
      schema: { summary: "An incident with its audio, as one file", querystring },
    },
    async ({ query, caller }, reply) => {
      const opened = await cases.open(nameOf(query.case), false);
      const { file } = opened;
      const madeAt = new Date().toISOString();
      const audioOf = (name: string): Promise<Uint8Array | undefined> => cases.audio(opened, name);
      const bytes = await writeBundle(file, { madeAt, madeBy: caller.name, audioOf });
      const at = file.events.find((event) => !isStanding(event))?.at ?? madeAt;
      const name = fileNameOf({ ...file, at }, "bundle.zip");
      reply.type("application/zip").header("content-disposition", `attachment; filename="${name}"`);
      return reply.send(bytes);
    },
  );
}

function annotationRoutes({ app, cases, annotations }: Parts): void {
  app.post(
    "/api/review/annotations",
    {
      config: WRITE,
      schema: {
        summary: "Add a bookmark, note, correction or ruling on a claim",
        querystring,
        body: annotationDraftSchema,
      },
    },
    async ({ query, body, caller }, reply) => {
      const name = nameOf(query.case);
      const { events, incident } = (await cases.open(name, true)).file;
      const target = "target" in body ? body.target : undefined;
      if (target && !events.some(({ id, type }) => id === target && type === "voice")) {
        throw new HttpError(404, "There is no such transmission.");
      }
      return reply
        .code(201)
        .send(await annotations.add(name, { ...body, incident, user: caller.name }));
    },
  );
  app.post(
    "/api/review/annotations/:id/withdraw",
    {
      config: WRITE,
      schema: {
        summary: "Withdraw a bookmark, note, correction or ruling; it stays on file",
        querystring,
        params: z.object({ id: nameSchema }),
      },
    },
    ({ query, params, caller }) => annotations.withdraw(nameOf(query.case), params.id, caller.name),
  );
}

function holdRoutes({ app, incidents, store, log }: Parts): void {
  async function incidentOf(key: string): Promise<string> {
    const name = nameOf(key);
    if (name.kind !== "log") throw new HttpError(400, "Only an incident in the log can be held.");
    const stored = await incidents.get(name.key);
    if (!stored) throw noSuchCase();
    return stored.view.id;
  }
  const body = z.object({ reason: textSchema.trim().min(1) });
  app.put(
    "/api/review/hold",
    {
      config: { ...WRITE, audit: "hold" },
      schema: { summary: "Keep an incident from retention", querystring, body },
    },
    async ({ query, body: { reason }, caller }) => {
      const incident = await incidentOf(query.case);
      await store.holds.place({ incident, reason, user: caller.name });
      return { hold: (await store.holds.list()).find((hold) => hold.incident === incident) };
    },
  );
  app.delete(
    "/api/review/hold",
    {
      config: { ...WRITE, audit: "hold" },
      schema: { summary: "Release the hold on an incident", querystring },
    },
    async ({ query, caller }) => {
      const incident = await incidentOf(query.case);
      if (await store.holds.release(incident))
        log.info({ incident, user: caller.name }, "hold released");
      return { hold: null };
    },
  );
}

function importRoutes({ app, shelf, annotations, profile }: Parts): void {
  // The route streams the body to disk itself.
  app.addContentTypeParser("multipart/form-data", (_request, _body, done) => done(null));
  app.post(
    "/api/review/imports",
    {
      config: WRITE,
      schema: {
        summary: "Import the files of a multipart form for review only",
        querystring: importSettingsSchema(profile),
        response: { 201: importSummarySchema },
      },
    },
    async (request, reply) => {
      const reading = { ...readingOf(request.query, profile), user: request.caller.name };
      const imported = await importFiles(shelf, formOf(request), reading);
      await annotations.addAll({ kind: "import", id: imported.summary.id }, imported.annotations);
      return reply.code(201).send(imported.summary);
    },
  );
  app.post(
    "/api/review/previews",
    {
      config: WRITE,
      schema: {
        summary: "Show how the tables of a multipart form would be imported, keeping nothing",
        querystring: importSettingsSchema(profile),
        response: { 200: importPreviewSchema },
      },
    },
    (request) => previewFiles(shelf, formOf(request), readingOf(request.query, profile).options),
  );
  app.get(
    "/api/review/imports",
    { config: READ, schema: { summary: "The imports, newest first" } },
    async () => (await shelf.list()).map(({ summary }) => summary),
  );
  app.delete(
    "/api/review/imports/:id",
    {
      config: { ...WRITE, audit: "deletion" },
      schema: { summary: "Remove an import and its notes", params: z.object({ id: importId }) },
    },
    async ({ params: { id } }) => {
      if (!(await shelf.get(id))) throw noSuchCase();
      await shelf.stored.remove(id);
      await annotations.removeAll({ kind: "import", id });
      return { removed: true };
    },
  );
}

function audioRoute({ app, shelf }: Parts): void {
  const params = z.object({ id: importId, name: z.string().regex(/^\d+\.[a-z\d]+$/) });
  app.get(
    "/api/audio/imports/:id/:name",
    {
      config: { ...READ, audit: "playback" },
      schema: { summary: "An imported recording", params },
    },
    async ({ params: { id, name } }, reply) => {
      const file = `${AUDIO_FOLDER}/${name}`;
      return sendAudio(reply, name, await shelf.stored.sizeBytes(id, file), (start, end) =>
        Readable.from(shelf.stored.read(id, file, start, end), { objectMode: false }),
      );
    },
  );
}
