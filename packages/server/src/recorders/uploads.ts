// The Rdio Scanner upload protocol. Senders match on its exact statuses and words.
import { extname } from "node:path";
import {
  type AudioClip,
  audioExtension,
  CALL_AUDIO_EXTENSIONS,
  EMPTY_AUDIO_BYTES,
  parseCallJson,
  type RecordedCall,
  readCallJson,
  readCallUpload,
} from "@fireground/feeds";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { ServerContext } from "../context.ts";
import { HttpError } from "../errors.ts";
import type { CallInbox } from "./call-inbox.ts";
import type { Health } from "./health.ts";
import { readUploadForm, type UploadForm } from "./multipart.ts";

export const UPLOADS = "call-upload";
/** The key may follow the audio, so this many bodies can be in memory before any is checked. */
const MOST_AT_ONCE = 32;

type ReadCall = (form: UploadForm) => Promise<{ call: RecordedCall; system: string }>;

const incomplete = (missing: string): HttpError =>
  new HttpError(417, `Incomplete call data: no ${missing}\n`);

const readRdioCall: ReadCall = async ({ parts, audio }) => {
  const upload = await readCallUpload(parts, audio);
  if ("missing" in upload) throw incomplete(upload.missing);
  return upload;
};

/** The whole call JSON comes with the audio, so this route alone carries the emergency flag. */
const readTrunkRecorderCall: ReadCall = async ({ parts, audio }) => {
  let call: RecordedCall;
  try {
    call = readCallJson(parseCallJson(parts.get("meta") ?? ""));
  } catch {
    throw new HttpError(417, "Invalid call data");
  }
  if (audio.length <= EMPTY_AUDIO_BYTES) throw incomplete("audio");
  return { call, system: parts.get("system") ?? "0" };
};

export function mountUploads(context: ServerContext, inbox: CallInbox, health: Health): void {
  const { app } = context;
  let inFlight = 0;

  async function receive(request: FastifyRequest, readCall: ReadCall): Promise<void> {
    if (inFlight >= MOST_AT_ONCE) throw new HttpError(503, "Too many uploads at once");
    inFlight += 1;
    try {
      const form = await readUploadForm(request.headers, request.raw);
      // Completeness comes before the key, as SDRTrunk's connection test expects.
      const { call, system } = await readCall(form);
      if (!context.mayFeed(request, form.parts.get("key"))) {
        const what = `system ${Number(system) || 0} talkgroup ${call.talkgroup}`;
        throw new HttpError(401, `Invalid API key for ${what}.`);
      }
      await health.heard(UPLOADS);
      await inbox.take(call, UPLOADS, clipOf(form));
    } finally {
      inFlight -= 1;
    }
  }

  function route(url: string, summary: string, readCall: ReadCall): void {
    const config = { access: "public", standby: "forward" } as const;
    app.post(url, { config, schema: { summary } }, async (request, reply) => {
      await receive(request, readCall);
      return answer(reply, 200, "Call imported successfully.");
    });
    app.route({
      url,
      method: ["GET", "PUT", "PATCH", "DELETE"],
      config: { access: "public", standby: "serve" },
      handler: (_request, reply) =>
        answer(reply.header("allow", "POST"), 405, "Unsupported method"),
    });
  }

  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
  app.setErrorHandler((error: Error & { statusCode?: number }, request, reply) => {
    // The rest of a refused body is not worth reading.
    if (!request.raw.complete) reply.header("connection", "close");
    if (error.statusCode === 415) return answer(reply, 400, "Invalid content-type");
    if (error.statusCode) return answer(reply, error.statusCode, error.message);
    request.log.error(error);
    return answer(reply, 500, "The call could not be stored");
  });
  route("/api/call-upload", "Take a call by the Rdio Scanner upload protocol", readRdioCall);
  route("/api/trunk-recorder-call-upload", "Take a call with its JSON", readTrunkRecorderCall);
}

function answer(reply: FastifyReply, status: number, words: string): FastifyReply {
  return reply.code(status).type("text/plain; charset=utf-8").send(`${words}\n`);
}

function clipOf({ audio, audioName, parts }: UploadForm): AudioClip {
  const named = extname(parts.get("audioName") ?? audioName ?? "").toLowerCase();
  const byName = CALL_AUDIO_EXTENSIONS.includes(named) ? named : ".mp3";
  return { bytes: audio, extension: audioExtension(audio) ?? byName };
}
