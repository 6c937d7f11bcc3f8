// Imports that hold sound. They may take many minutes, so each is kept on disk until it is done.
import { once } from "node:events";
import { readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { join } from "node:path";
import type { Transcriber } from "@fireground/feeds";
import type { Answers, SoundOptions } from "@fireground/feeds/files";
import { messageOf, nameSchema, type Profile } from "@fireground/model";
import { IMPORT_LIMITS, type RecordingImport, recordingImportSchema } from "@fireground/review";
import { z } from "zod";
import { HttpError } from "../errors.ts";
import type { Annotations } from "./annotations.ts";
import type { ImportShelf } from "./import-shelf.ts";
import { foldersIn, nameFor, newImportId, readingOf, shelveFiles } from "./importer.ts";
import { noSuchCase } from "./keys.ts";
import { receiveFiles } from "./upload.ts";

export interface Recognition {
  transcriber?: Transcriber;
}

const FOLDER = "recordings";
const JOB_FILE = "job.json";
const UNANSWERED = "It is waiting for answers.";

const settingsSchema = z.record(z.string(), nameSchema.optional());
const jobSchema = z.object({
  format: z.literal(1),
  view: recordingImportSchema,
  user: nameSchema,
  paths: z.array(z.string()),
  settings: settingsSchema,
});
type Job = z.infer<typeof jobSchema>;

export class RecordingImports {
  readonly #jobs = new Map<string, Job>();
  readonly #runs = new Map<string, { stopping: AbortController; ended: Promise<void> }>();
  /** One at a time, which is all that live traffic should share the recogniser with. */
  #lastTurn = Promise.resolve();

  constructor(
    private readonly shelf: ImportShelf,
    private readonly annotations: Annotations,
    private readonly profile: Profile,
    private readonly recognition: Recognition,
  ) {}

  /** Those that the last run of the server left come back stopped. Half an upload is removed. */
  async load(): Promise<void> {
    for (const id of await readdir(join(this.shelf.root, FOLDER)).catch(() => [])) {
      const job = await readFile(join(this.#folderOf(id), JOB_FILE), "utf8")
        .then((json) => jobSchema.parse(JSON.parse(json)))
        .catch(() => undefined);
      if (job && !(await this.shelf.get(id))) this.#jobs.set(id, job);
      else await rm(this.#folderOf(id), { recursive: true, force: true });
    }
  }

  list(): RecordingImport[] {
    return [...this.#jobs.values()].map(({ view }) => view);
  }

  async add(
    upload: IncomingMessage,
    user: string,
    settings: Job["settings"],
  ): Promise<RecordingImport> {
    if (this.#jobs.size >= IMPORT_LIMITS.unfinished) {
      throw new HttpError(409, `${this.#jobs.size} imports are unfinished. Remove some first.`);
    }
    const id = await newImportId(this.shelf);
    try {
      const paths = await receiveFiles(upload, foldersIn(this.#folderOf(id)).files);
      const progress = { questions: [], share: 0, transmissions: 0 };
      const view: RecordingImport = { id, name: nameFor(paths), state: "stopped", ...progress };
      const job: Job = { format: 1, view, user, paths, settings };
      this.#jobs.set(id, job);
    } catch (error) {
      await rm(this.#folderOf(id), { recursive: true, force: true });
      throw error;
    }
    return this.resume(id, {});
  }

  resume(id: string, answers: Answers): RecordingImport {
    const job = this.#job(id);
    if (this.#runs.has(id)) return job.view;
    Object.assign(job.settings, answers);
    Object.assign(job.view, { state: "waiting", problem: undefined });
    const stopping = new AbortController();
    const ended = this.#run(job, stopping.signal);
    this.#runs.set(id, { stopping, ended });
    return job.view;
  }

  async stop(id: string): Promise<RecordingImport> {
    const { view } = this.#job(id);
    const run = this.#runs.get(id);
    run?.stopping.abort();
    await run?.ended;
    return view;
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.#runs.keys()].map((id) => this.stop(id).catch(() => {})));
  }

  async remove(id: string): Promise<void> {
    await this.stop(id);
    await this.#forget(id);
  }

  /** Never rejects: the outcome is in the job's view. */
  async #run(job: Job, signal: AbortSignal): Promise<void> {
    const { view } = job;
    const turn = this.#turn(signal);
    try {
      await this.#save(job, { state: "stopped" });
      await turn.begun;
      signal.throwIfAborted();
      view.state = "listening";
      await this.#shelve(job, signal);
      await this.#forget(view.id);
    } catch (error) {
      const outcome = outcomeOf(error, signal);
      await this.#save(job, outcome).catch(() => {});
      // Shown only now, when it can be resumed.
      Object.assign(view, outcome);
    } finally {
      this.#runs.delete(view.id);
      turn.end();
    }
  }

  /** `begun` also resolves when it is stopped, which need not wait for those ahead. */
  #turn(signal: AbortSignal): { begun: Promise<unknown>; end(): void } {
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    const ahead = this.#lastTurn;
    this.#lastTurn = ahead.then(() => ended);
    return { begun: Promise.race([ahead, once(signal, "abort")]), end };
  }

  async #shelve({ view, user, paths, settings }: Job, signal: AbortSignal): Promise<void> {
    const { transcriber } = this.recognition;
    const folder = this.#folderOf(view.id);
    const sound: SoundOptions = {
      transcriber,
      signal,
      resume: { folder: join(folder, "heard"), recogniser: transcriber ? "the server's" : "none" },
      onProgress: ({ share, transmissions }) => Object.assign(view, { share, transmissions }),
      async ask(questions) {
        // Once asked, an answer left blank leaves those recordings out.
        if (view.questions.length > 0) return {};
        view.questions = questions;
        throw new Error(UNANSWERED);
      },
    };
    const reading = readingOf(settings, this.profile);
    const request = { ...reading, user, options: { ...reading.options, sound } };
    const { annotations } = await shelveFiles(this.shelf, view.id, paths, folder, request);
    await this.annotations.addAll({ kind: "import", id: view.id }, annotations);
  }

  #job(id: string): Job {
    const job = this.#jobs.get(id);
    if (!job) throw noSuchCase();
    return job;
  }

  #folderOf(id: string): string {
    return join(this.shelf.root, FOLDER, id);
  }

  /** `found` is how the next run of the server should find it. */
  async #save(job: Job, found: Partial<RecordingImport> = {}): Promise<void> {
    const view = { ...job.view, ...found };
    const path = join(this.#folderOf(view.id), JOB_FILE);
    await writeFile(`${path}.new`, JSON.stringify({ ...job, view }));
    await rename(`${path}.new`, path);
  }

  async #forget(id: string): Promise<void> {
    this.#jobs.delete(id);
    await rm(this.#folderOf(id), { recursive: true, force: true });
  }
}

function outcomeOf(error: unknown, signal: AbortSignal): Partial<RecordingImport> {
  if (signal.aborted) return { state: "stopped" };
  const problem = messageOf(error);
  return problem === UNANSWERED ? { state: "asking" } : { state: "failed", problem };
}
