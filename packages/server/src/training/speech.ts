// Voices for the simulated crews, and words for a trainee's recording. Neither is stored.
import { joinWords, type Transcriber } from "@fireground/feeds";
import { messageOf } from "@fireground/model";
import { speechOf, TRAINING_LIMITS } from "@fireground/simulator/training";
import { z } from "zod";
import type { App } from "../context.ts";
import { HttpError } from "../errors.ts";
import { ROOM_LIMITS } from "./limits.ts";
import { Recent } from "./recent.ts";
import type { Rooms } from "./rooms.ts";

/** Runs work unless `most` are already running, in which case it refuses at once. */
function atMost(
  most: number,
  refusal: string,
): <Value>(work: () => Promise<Value>) => Promise<Value> {
  let running = 0;
  return (work) => {
    if (running >= most) throw new HttpError(429, refusal);
    running++;
    return work().finally(() => running--);
  };
}

export function mountVoices(app: App, rooms: Rooms): void {
  const clips = new Recent<Promise<Uint8Array>>(ROOM_LIMITS.clipsKept);
  const synthesising = atMost(ROOM_LIMITS.clipsAtOnce, "Too many voices are being made.");
  app.get(
    "/api/audio/training/:code/:id",
    {
      config: { access: "read" },
      schema: {
        summary: "One transmission of a drill, spoken, as a WAV file",
        params: z.object({ code: z.string(), id: z.string() }),
      },
    },
    async ({ params }, reply) => {
      const { run } = rooms.get(params.code);
      const speech = run && speechOf(run, params.id);
      if (!speech) throw new HttpError(404, "There is no such transmission.");
      const { speechWav } = await import("@fireground/simulator/audio");
      const { text, radio } = speech;
      const wav = await clips.get(`${radio} ${text}`, () =>
        synthesising(() => speechWav(text, radio)),
      );
      return reply.type("audio/wav").send(Buffer.from(wav));
    },
  );
}

export function mountMicrophone(app: App, transcriber: Transcriber | undefined): void {
  const transcribing = atMost(ROOM_LIMITS.transcriptionsAtOnce, "The transcriber is busy.");
  app.addContentTypeParser("audio/wav", { parseAs: "buffer" }, (_request, body, done) =>
    done(null, body),
  );
  app.post(
    "/api/training/transcribe",
    {
      config: { access: "read" },
      bodyLimit: TRAINING_LIMITS.recordingBytes,
      schema: { summary: "The words in a trainee's recording (audio/wav)" },
    },
    async ({ body: bytes }) => {
      if (!transcriber) throw new HttpError(409, "This server has no transcriber.");
      if (!Buffer.isBuffer(bytes) || bytes.toString("latin1", 8, 12) !== "WAVE") {
        throw new HttpError(415, "Send a WAV file, as audio/wav.");
      }
      const segments = await transcribing(() =>
        transcriber.transcribe({ bytes, extension: ".wav" }).catch((error) => {
          throw new HttpError(502, `Nothing was sent: ${messageOf(error)}.`);
        }),
      );
      return { text: joinWords(segments).slice(0, TRAINING_LIMITS.textChars) };
    },
  );
}
