// Live recorders: uploads, capture folders, call event logs, the MQTT plugin and live sound.
import {
  createCallMerger,
  type Transcriber,
  tailCallEventLogs,
  watchCaptureFolder,
} from "@fireground/feeds";
import type { Extension, ServerContext } from "../context.ts";
import { Reporter } from "../listening/reporter.ts";
import { LISTEN, type ListenLimits, listenTo, namedSources } from "../listening/source.ts";
import { repeat } from "../timing.ts";
import { CallInbox, DEFAULT_LATENESS_MS } from "./call-inbox.ts";
import { foldersOf, watchFolder } from "./folders.ts";
import { Health } from "./health.ts";
import { mountPlugin } from "./plugin.ts";
import { Silence } from "./silence.ts";
import { noTranscription, queuedTranscription, TRANSCRIBER } from "./transcription.ts";
import { mountUploads, UPLOADS } from "./uploads.ts";

export interface RecorderOptions {
  /** Live sound, each as TALKGROUP=SOURCE. */
  listen?: string[];
  listenLimits?: Partial<ListenLimits>;
  captureFolders?: string[];
  eventLogs?: string[];
  mqttTopics?: string[];
  /** The zone of SDRTrunk's clock. */
  timezone?: string;
  /** How long after a transmission its recording may arrive. */
  latenessMs?: number;
  /** How long uploads or a folder may bring nothing before they are shown as down. */
  silenceMs?: number;
  /** Drops traffic unless the profile knows its talkgroup or one of its radios. */
  knownOnly?: boolean;
  transcriber?: Transcriber;
  /** Requests at a time. */
  transcriberJobs?: number;
}

const DEFAULT_TOPICS = ["trunk-recorder/#"];
const RELEASE_MS = 250;
const LISTEN_MS = 1_000;
const [CAPTURE, EVENT_LOG] = ["capture", "sdrtrunk-log"];

/** Throws if a live source is not well written. */
export function recorders(options: RecorderOptions = {}): Extension {
  const { transcriber, transcriberJobs = 1 } = options;
  const folders = [
    ...foldersOf(CAPTURE, options.captureFolders ?? [], watchCaptureFolder),
    ...foldersOf(EVENT_LOG, options.eventLogs ?? [], tailCallEventLogs),
  ];
  const sounds = namedSources(options.listen ?? []);
  const inUse = [...folders.map(({ source }) => source), ...sounds.map(({ name }) => name)];

  return (context) => {
    const { latenessMs = DEFAULT_LATENESS_MS, knownOnly = false } = options;
    const silence = new Silence(options.silenceMs);
    const health = new Health(context, latenessMs, silence);
    const merger = createCallMerger(context.profile, {
      untranscribed: transcriber ? "pending" : "no_transcriber",
      isWorking: (talkgroup) => Boolean(context.talkgroup(talkgroup)?.incident),
    });
    const transcription = transcriber
      ? queuedTranscription(context, health, merger, transcriber, transcriberJobs)
      : noTranscription(health);
    const inbox = new CallInbox(context, merger, transcription, health, { knownOnly, latenessMs });
    const reporter = new Reporter(context, inbox, health, transcriber);
    const timezone = options.timezone ?? likelyTimezone(context);

    /** With no folder, a server that once took uploads still depends on them after a restart. */
    async function listenForUploads(): Promise<void> {
      const wereTaken =
        folders.length === 0 && context.feeds().some(({ source }) => source === UPLOADS);
      if (wereTaken || silence.knows(UPLOADS)) await health.listen(UPLOADS);
    }

    mountUploads(context, inbox, health);
    mountPlugin(context, options.mqttTopics ?? DEFAULT_TOPICS, inbox, health);
    context.whileLeading(async () => {
      if (!transcriber) await retire(context, health, (source) => source === TRANSCRIBER);
      await retire(context, health, (source) => source === UPLOADS || isDropped(source, inUse));
      const stayHeld = (err: unknown): void => context.log.debug({ err }, "calls are still held");
      const stops = await Promise.all([
        repeat(RELEASE_MS, () => inbox.release(Date.now()), stayHeld),
        repeat(LISTEN_MS, listenForUploads, (error) => context.log.error(error)),
        ...folders.map((folder) => watchFolder(folder, timezone, context, inbox, health)),
        ...sounds.map((sound) => listenTo(sound, context, health, reporter, options.listenLimits)),
      ]);
      return async () => {
        await Promise.all(stops.map((stop) => stop()));
        await inbox.release(Infinity).catch(stayHeld);
        health.forget();
      };
    });
  };
}

/** A recorder usually shares this machine's zone, but a container's UTC says nothing. */
function likelyTimezone({ profile }: ServerContext): string {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return timeZone && !timeZone.endsWith("UTC") ? timeZone : profile.timezone;
}

function isDropped(source: string, inUse: string[]): boolean {
  const isGiven = [CAPTURE, EVENT_LOG, LISTEN].some((kind) => source.startsWith(`${kind}:`));
  return isGiven && !inUse.includes(source);
}

/** A source that was down when it was taken out of use must not hold the rules back for ever. */
async function retire(
  context: ServerContext,
  health: Health,
  isUnused: (source: string) => boolean,
): Promise<void> {
  for (const { source, status } of context.feeds()) {
    if (status === "down" && isUnused(source)) await health.report(source, undefined, 0);
  }
}
