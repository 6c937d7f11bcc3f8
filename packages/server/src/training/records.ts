// Trainees' results and debriefs. They are documents of their own, and never enter the log.
import { randomBytes } from "node:crypto";
import {
  type Debrief,
  type DrillRun,
  RESULT_FORMAT,
  type Result,
  recordSchema,
  resultSchema,
  type TrainingRecord,
} from "@fireground/simulator/training";
import type { Caller, ServerContext } from "../context.ts";
import { HttpError } from "../errors.ts";
import { ROOM_LIMITS } from "./limits.ts";

/** The short results are kept apart, so that a list of them reads no debriefs. */
const [RESULTS, RECORDS] = ["training-result", "training-record"];

const maySee = ({ name, can }: Caller, { account }: Result): boolean =>
  can.includes("train") || account === name;

export class Records {
  constructor(private readonly documents: ServerContext["store"]["documents"]) {}

  async add(
    { name, account }: { name: string; account: string },
    run: DrillRun,
    debrief: Debrief,
  ): Promise<string> {
    const { drill, seed, profile } = run.options;
    const { role, score, verdict, skills } = debrief;
    const at = new Date().toISOString();
    // Ids sort by time.
    const id = `${at.replace(/\D/g, "")}-${randomBytes(4).toString("hex")}`;
    const result: Result = {
      ...{ format: RESULT_FORMAT, id, at, trainee: name, account, role, score, verdict, skills },
      ...{ drill: drill.name, title: drill.title, seed },
      ...{ profile: profile.name, department: profile.department },
    };
    const lines = run.events().map((event) => `${JSON.stringify(event)}\n`);
    await this.documents.put(RECORDS, id, { result, debrief, events: lines.join("") });
    await this.documents.put(RESULTS, id, result);
    const all = await this.documents.list(RESULTS);
    for (const { key } of all.slice(0, -ROOM_LIMITS.records)) await this.remove(key);
    return id;
  }

  /** Oldest first. One in a format that this version does not know is passed over. */
  async list(caller: Caller): Promise<Result[]> {
    const stored = await this.documents.list(RESULTS);
    const results = stored.flatMap(({ value }) => resultSchema.safeParse(value).data ?? []);
    return results.filter((result) => maySee(caller, result));
  }

  async get(caller: Caller, id: string): Promise<TrainingRecord> {
    const record = recordSchema.safeParse(await this.documents.get(RECORDS, id)).data;
    if (record && maySee(caller, record.result)) return record;
    throw new HttpError(404, "There is no such training record.");
  }

  async remove(id: string): Promise<boolean> {
    await this.documents.remove(RECORDS, id);
    return this.documents.remove(RESULTS, id);
  }
}
