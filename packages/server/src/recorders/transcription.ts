// Runs the transcription queue on the server's store while this server leads.
import {
  type CallMerger,
  type Transcriber,
  type TranscriptionJob,
  TranscriptionQueue,
  type Urgency,
} from "@fireground/feeds";
import type { ServerContext } from "../context.ts";
import { HttpError } from "../errors.ts";
import type { Health } from "./health.ts";

export const TRANSCRIBER = "transcriber";
const JOBS = "transcription-job";
const NONE_SET = "No transcriber is set: calls are kept and can be played, but have no words.";
const FIREGROUND_USES = ["fireground", "support", "talk_around"];

export interface Transcription {
  /** Resolves once the job will survive a restart. */
  add(job: TranscriptionJob): Promise<void>;
}

export function noTranscription(health: Health): Transcription {
  return { add: () => health.report(TRANSCRIBER, NONE_SET, 0) };
}

export function queuedTranscription(
  context: ServerContext,
  health: Health,
  merger: CallMerger,
  transcriber: Transcriber,
  concurrency: number,
): Transcription {
  const { audio, documents } = context.store;
  let leadingQueue: Promise<TranscriptionQueue> | undefined;

  async function open(): Promise<TranscriptionQueue> {
    const stored = await documents.list(JOBS);
    return new TranscriptionQueue(
      {
        transcriber,
        profile: context.profile,
        urgencyOf: (talkgroup) => urgencyOf(context, talkgroup),
        saveJob: (job) => documents.put(JOBS, job.id, job),
        removeJob: (id) => documents.remove(JOBS, id),
        readAudio: (name) => audio.get(name),
        wantsWords: merger.wantsWords,
        submit: (transcripts) => context.submit(merger.admitWords(transcripts)),
        onHealth: (fault) => void health.report(TRANSCRIBER, fault, 0),
        onTrouble: (message) => health.notice(TRANSCRIBER, message),
      },
      stored.map(({ value }) => value),
      { concurrency },
    );
  }

  context.whileLeading(async () => {
    leadingQueue = open();
    const queue = await leadingQueue;
    return () => {
      leadingQueue = undefined;
      return queue.stop();
    };
  });

  return {
    async add(job) {
      if (!leadingQueue) throw new HttpError(503, "this server is not leading");
      await (await leadingQueue).add(job);
    },
  };
}

function urgencyOf({ profile, talkgroup }: ServerContext, id: string): Urgency {
  const now = talkgroup(id);
  // A MAYDAY restricts its talkgroup.
  if (now && (now.restricted || now.emergencyRadios.length > 0)) return "emergency";
  const use = profile.talkgroups[id]?.use;
  if (now?.incident || (use && FIREGROUND_USES.includes(use))) return "fireground";
  return use ? "planned" : "other";
}
